import { fold } from '../base/text/fold.js';
import type { SearchLookup } from './search-spec.js';
import { splitTerms } from './terms.js';

export interface RankField<Item> {
  lookup: SearchLookup;
  /** A value, or an array of them, of which any may match. */
  read(item: Item): unknown;
}

export interface Ranker<Item> {
  search(query: string): readonly Item[];
  /** Folds the text of some more items, ahead of the first search. It says whether all are done. */
  prepare(count: number): boolean;
}

const AFTER_LETTER = /(?<=[\p{L}\p{N}\p{M}])/uy;

function isAfterLetter(text: string, at: number): boolean {
  // A first key meets nearly every item, and the pattern is slow to start.
  const code = text.charCodeAt(at - 1);
  if (code >= 0x61 && code <= 0x7a) return true;
  if (code < 0x30) return false;
  AFTER_LETTER.lastIndex = at;
  return AFTER_LETTER.test(text);
}

export function startsWord(text: string, term: string): boolean {
  for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1))
    if (!isAfterLetter(text, at)) return true;
  return false;
}

const foldValue = (value: unknown): string =>
  Array.isArray(value) ? value.map(foldValue).join('\n') : fold(String(value ?? '')).trim();

const needleOf = (term: string, lookup: SearchLookup): string =>
  lookup === 'icontains' ? term : lookup === 'istartswith' ? `\n${term}` : `\n${term}\n`;

/** The first field whose needle is in an item's text, or -1. */
function fieldWith(columns: string[][], needles: string[], item: number): number {
  for (let field = 0; field < columns.length; field++)
    if (columns[field]![item]!.includes(needles[field]!)) return field;
  return -1;
}

/** Whether each term starts a word in some field of an item. */
function startsWords(columns: string[][], terms: string[], item: number): boolean {
  for (let term = 0; term < terms.length; term++) {
    let field = 0;
    while (field < columns.length && !startsWord(columns[field]![item]!, terms[term]!)) field++;
    if (field === columns.length) return false;
  }
  return true;
}

/**
 * Gives a search of the items in which each word, or "quoted phrase", must match some field.
 * Whole values come first, then starts of values, starts of words, and the rest; within each,
 * earlier fields, then the given order.
 */
export function createRanker<Item>(items: readonly Item[], fields: readonly RankField<Item>[]): Ranker<Item> {
  // An item's values, folded, each between line breaks, which no folded term holds.
  const columns = fields.map((): string[] => []);
  let done = 0;

  function prepare(count: number): boolean {
    for (const end = Math.min(done + count, items.length); done < end; done++) {
      // Joined and not added, which would leave the first search a rope to flatten.
      fields.forEach(({ read }, field) => {
        columns[field]![done] = ['', foldValue(read(items[done]!)), ''].join('\n');
      });
    }
    return done === items.length;
  }

  function search(query: string): readonly Item[] {
    const terms = splitTerms(query).map(foldValue).filter(Boolean);
    if (!terms.length) return items;
    prepare(Infinity);
    const needles = [...new Set(terms)].map((term) => fields.map(({ lookup }) => needleOf(term, lookup)));
    const phrase = terms.join(' ');
    const wholes = fields.map(() => needleOf(phrase, 'iexact'));
    const starts = fields.map(({ lookup }) => needleOf(phrase, lookup === 'iexact' ? lookup : 'istartswith'));

    function rankOf(item: number, lastField: number): number {
      // From the worst rank up, since most matches of a short text are inside words.
      if (!startsWords(columns, terms, item)) return 3 * fields.length + lastField;
      const start = fieldWith(columns, starts, item);
      if (start < 0) return 2 * fields.length + lastField;
      const whole = fieldWith(columns, wholes, item);
      return whole < 0 ? fields.length + start : whole;
    }

    const ranks = Array.from({ length: 4 * fields.length }, (): Item[] => []);
    for (let item = 0; item < items.length; item++) {
      let field = 0;
      for (let term = 0; term < needles.length && field >= 0; term++)
        field = fieldWith(columns, needles[term]!, item);
      if (field >= 0) ranks[rankOf(item, field)]!.push(items[item]!);
    }
    return ([] as Item[]).concat(...ranks);
  }

  return { search, prepare };
}

interface Labelled {
  label: string;
  context?: string;
}

const rankers = new WeakMap<object, Ranker<Labelled>>();

/** Ranks items by their label, and then by their label after its context. */
export function searchLabels<Item extends Labelled>(items: readonly Item[], query: string): readonly Item[] {
  if (!rankers.has(items)) {
    const ranker = createRanker<Labelled>(items, [
      { lookup: 'icontains', read: ({ label }) => label },
      { lookup: 'icontains', read: ({ label, context }) => context && `${context} ${label}` },
    ]);
    rankers.set(items, ranker);
  }
  return rankers.get(items)!.search(query) as readonly Item[];
}
