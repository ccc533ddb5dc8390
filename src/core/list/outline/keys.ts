import { quote } from '../../base/text/quote.js';
import type { OutlineContext, SectionKey } from './types.js';

/** A level's distinct keys, and for each item its key's index among them. `~n` stands for all of `lists[n]`. */
type KeyIndex = [keys: SectionKey[], codes: Int32Array, lists: number[][]];

/** Reads each item once, in one pass, however many sections of the level above it is in. */
export function indexKeys<Item>(
  items: readonly Item[],
  read: (item: Item, context: OutlineContext, items: readonly Item[]) => unknown,
  context: OutlineContext,
): KeyIndex {
  const keys: SectionKey[] = [];
  const lists: number[][] = [];
  const known = new Map<unknown, number>();
  const dates = new Map<number, Date>();

  function codeOf(value: unknown = null): number {
    if (value instanceof Date) value = dates.get(+value) ?? (dates.set(+value, value) && value);
    // Equal objects from JSON are never identical, so each would get a section of its own.
    else if (Object(value) === value || typeof value === 'symbol') {
      throw new TypeError(`${quote(value)} cannot be a section's key. Use a field of it.`);
    }
    if (!known.has(value)) known.set(value, keys.push((value === 0 ? 0 : value) as SectionKey) - 1);
    return known.get(value)!;
  }

  function codesOf(value: unknown): number {
    if (!Array.isArray(value) && !(value instanceof Set)) return codeOf(value);
    const several = [...new Set([...value].map(codeOf))];
    return several.length ? -lists.push(several) : codeOf();
  }

  const codes = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) {
    const value = read(items[i]!, context, items);
    codes[i] = known.get(value) ?? codesOf(value);
  }
  return [keys, codes, lists];
}

/** The kinds of key from here on have no value to be ordered by. */
export const NO_VALUE = 4;

/** Booleans, numbers, dates and strings, then NaN, invalid dates and null. */
export function kindOf(key: SectionKey): number {
  if (key === null) return 6;
  if (typeof key === 'string') return 3;
  if (key instanceof Date) return Number.isNaN(+key) ? 5 : 2;
  return Number.isNaN(key) ? NO_VALUE : Number(typeof key !== 'boolean');
}

/** Orders distinct keys. With a `sign` of -1 it descends, but keys with no value stay last. */
export function keyComparator(locale: string, sign: number): (a: SectionKey, b: SectionKey) => number {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (a, b) =>
    (kindOf(a) < NO_VALUE && kindOf(b) < NO_VALUE ? sign : 1) *
    (kindOf(a) - kindOf(b) ||
      (typeof a === 'string' && compare(a, b as string)) ||
      // "01" and "1" collate as equals, and so do 1 and 1n. Their order must not depend on the items.
      (a! < b! ? -1 : a! > b! || typeof a === 'bigint' ? 1 : -1));
}

/** Text that no other key has. */
export function keyToken(key: SectionKey): string {
  if (typeof key === 'string') return JSON.stringify(key);
  return key instanceof Date ? `@${+key}` : `${key}${typeof key === 'bigint' ? 'n' : ''}`;
}
