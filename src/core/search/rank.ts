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

export function startsWord(text: string, term: string): boolean {
  for (let at = text.indexOf(term); at >= 0; at = text.indexOf(term, at + 1)) {
    AFTER_LETTER.lastIndex = at;
    if (!AFTER_LETTER.test(text)) return true;
  }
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

    function rankOf(item: number): number {
      const whole = fieldWith(columns, wholes, item);
      if (whole >= 0) return whole;
      const start = fieldWith(columns, starts, item);
      if (start >= 0) return fields.length + start;
      const startsWords = terms.every((term) => columns.some((texts) => startsWord(texts[item]!, term)));
      return (startsWords ? 2 : 3) * fields.length + fieldWith(columns, needles.at(-1)!, item);
    }

    const ranks: Item[][] = [];
    for (let item = 0; item < items.length; item++) {
      let met = 0;
      while (met < needles.length && fieldWith(columns, needles[met]!, item) >= 0) met++;
      if (met === needles.length) (ranks[rankOf(item)] ??= []).push(items[item]!);
    }
    return ([] as Item[]).concat(...ranks.filter(Boolean));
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
