import { vocabulary, type Vocabulary } from '../../backends/describe/vocabulary.js';
import { fold } from '../../base/text/fold.js';
import { mergeMessages, type Overrides } from '../../base/text/messages.js';
import { attempt } from '../../spec/format/error.js';
import { fullPathOf } from '../../spec/schema/path.js';
import { valueIn } from './comparisons.js';
import type { Span } from './error.js';
import { offersFor, type Offer } from './offers.js';
import type { QueryScope } from './parse-rule.js';
import { readQuery, scopeOf, type ParseQueryOptions } from './parse.js';
import type { Expected } from './reader.js';
import { segmentsOf, tokenAt, tokensOf, type Token } from './tokens.js';
import { writeValue } from './values.js';
import { withClearPoint } from './written-values.js';

/** A way to go on from the caret: put `text` in place of what lies between `start` and `end`. */
export interface QueryCompletion extends Offer, Span {}

export interface CompleteQueryOptions extends ParseQueryOptions {
  /** For the names of months and weekdays. @default 'en' */
  locale?: string;
  /** Replacements for the words in hints. */
  messages?: Overrides<Vocabulary>;
}

const MOST = 50;
// No phrase on offer is longer, so nothing further back can be the start of one.
const LONGEST_PHRASE = 20;
const LONGEST_WORD = 1000;
const NO_MATCH = 4;

const nameIn = (token: Token): string =>
  segmentsOf(token)
    .map(({ name }) => name)
    .join('.');

/** Best first: what was typed is the whole offer, starts it, starts a word of it or of its hint, or is inside a name. */
function rank({ kind, text, hint = '' }: Offer, typed: string, isOneToken: boolean): number {
  const first = tokenAt(kind === 'field' ? text.replace(/^field\(/, '') : text, 0);
  const isName = isOneToken && (kind === 'field' || first.kind === 'string');
  const own = fold(isName ? nameIn(first) : text);
  if (own.startsWith(typed)) return typed && own.trimEnd() === typed ? 0 : 1;
  if (!isOneToken || kind === 'keyword') return NO_MATCH;
  const last = kind === 'field' ? typed.slice(typed.lastIndexOf('.') + 1) : typed;
  const all = ` ${own.replace(/[._]/g, ' ')} ${fold(hint)}`;
  return all.includes(` ${last}`) ? 2 : isName && last.length > 1 && all.includes(last) ? 3 : NO_MATCH;
}

/** A word that is a value as it stands goes before the fields that look like it, so that Enter keeps its meaning. */
function withOwnValue(
  found: QueryCompletion[],
  word: Token,
  { target, lookup }: Expected & { kind: 'other' },
): QueryCompletion[] {
  const value = found[0]?.kind === 'field' ? valueIn(word.text, target, lookup) : undefined;
  if (value === undefined) return found;
  // A day is the whole day, and `writeValue` would make it midnight.
  const type = target.type === 'datetime' ? 'date' : target.type;
  const text = `${writeValue(withClearPoint(value, target), type, target.special?.typing)} `;
  const own = found.find((each) => each.text === text);
  return [
    own ?? { ...found[0]!, kind: 'value', text, hint: undefined },
    ...found.filter((each) => each !== own),
  ];
}

/** What the grammar allows at a caret, and the word there that a completion would replace. */
interface Caret extends Span {
  before: string;
  current: Token | undefined;
  places: [Expected, number][];
  /** From the root to the rows that the rule at the caret is about. */
  prefix: string;
}

function readCaret(text: string, caret: number, scope: QueryScope): Caret | undefined {
  const before = text.slice(0, caret);
  let last: Token | undefined;
  for (const token of tokensOf(before)) last = token;
  const touched = last?.end === before.length ? last : undefined;
  if (touched?.kind === 'string' && !touched.isOpen) return undefined;
  // A bracket or comma is finished as soon as it is typed.
  const current = touched?.kind === 'symbol' && '([,'.includes(touched.text) ? undefined : touched;
  const start = current?.start ?? before.length;
  if (before.length - start > LONGEST_WORD) return undefined;

  const places: [Expected, number][] = [];
  let prefix = '';
  attempt(() =>
    readQuery(before, scope, undefined, (expected, at) => {
      if (expected.kind === 'term' && at < start) prefix = expected.prefix ?? prefix;
      const canBePhrase = expected.kind === 'operator' || expected.kind === 'period';
      if (at === start || (canBePhrase && at < start && start - at < LONGEST_PHRASE))
        places.push([expected, at]);
    }),
  );

  // The rest of the word under the caret goes too, unless an open quote has run on into the rules after it.
  const whole = current && tokenAt(text, start);
  const end =
    whole && !whole.isOpen && /^[\s,)\]=<>!~]?$/.test(text.charAt(whole.end)) ? whole.end : before.length;
  return { before, current, start, end, places, prefix };
}

/** A whole text value that is being typed. */
export interface ValueAtCaret {
  /** The field's, from the root. */
  path: string;
  typed: string;
  /** The completion that puts a value there. */
  complete(value: string): QueryCompletion;
}

const TAKES_WHOLE_VALUES: readonly string[] = ['exact', 'iexact', 'in'];

export function valueAtCaret(
  text: string,
  caret: number,
  options: ParseQueryOptions,
): ValueAtCaret | undefined {
  const found = readCaret(text, caret, scopeOf(options));
  const expected = found?.places.map(([each]) => each).find((each) => each.kind === 'value');
  if (!found || expected?.target.type !== 'text' || !TAKES_WHOLE_VALUES.includes(expected.lookup))
    return undefined;
  const { current, start, end, prefix } = found;
  return {
    path: prefix + fullPathOf(expected.target),
    typed: current ? nameIn(current) : '',
    complete: (value) => ({
      kind: 'value',
      text: writeValue(value, 'text') + (expected.isInList ? '' : ' '),
      start,
      end,
    }),
  };
}

/** The fields, operators, values and keywords that could come at the caret, best first. */
export function completeQuery(text: string, caret: number, options: CompleteQueryOptions): QueryCompletion[] {
  const scope = scopeOf(options);
  const atCaret = readCaret(text, caret, scope);
  if (!atCaret) return [];
  const { before, current, start, end, places } = atCaret;

  // Values come before the fields that could stand in their place, and a quote starts a value.
  const other = places.find(([{ kind }]) => kind === 'other');
  const ordered = places.filter((place) => place !== other);
  if (other && current?.kind !== 'string') ordered.push(other);

  const words = mergeMessages(vocabulary, options.messages);
  const ranks: QueryCompletion[][] = [[], [], [], []];
  const seen = new Set<string>();
  for (const [expected, at] of ordered) {
    const isOneToken = at === start;
    const written = before.slice(at);
    const isName = isOneToken && current && expected.kind !== 'keyword';
    const typed = fold(isName ? nameIn(current) : written);
    const names = isName ? segmentsOf(current).map(({ name }) => name) : [];
    for (const offer of offersFor(expected, names, { scope, words, locale: options.locale ?? 'en' })) {
      // After `in `, the bracket that ends the phrase is also the one that starts the list.
      const key = !isOneToken && offer.text === `${written}(` ? '(' : offer.text;
      // What is already there, with its space, has nothing to add.
      if (seen.has(key) || fold(offer.text) === fold(written)) continue;
      const list = ranks[rank(offer, typed, isOneToken)];
      if (list) seen.add(key);
      // An offer that closes its bracket takes the place of a closing one that is there.
      const isClosed = expected.kind !== 'other' && offer.text.endsWith(') ') && text[end] === ')';
      list?.push({ ...offer, start: at, end: isClosed ? end + 1 : end });
    }
  }
  const found = ranks.flat();
  const isWord = current?.kind === 'word';
  return (isWord && other?.[0].kind === 'other' ? withOwnValue(found, current, other[0]) : found).slice(
    0,
    MOST,
  );
}
