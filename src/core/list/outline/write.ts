import { kindOf, NO_VALUE } from './keys.js';
import type { OutlineContext, SectionKey } from './types.js';

/** Words for the values that have no text of their own. */
export interface KeyWords {
  /** For null and undefined. */
  none: string;
  /** For text that is empty or all spaces. */
  blank: string;
  notANumber: string;
  invalidDate: string;
  yes: string;
  no: string;
}

/** Writes keys and figures for people. */
export function createWriter(
  words: KeyWords,
  { locale, timeZone }: OutlineContext,
): (value: unknown, format?: Intl.NumberFormatOptions) => string {
  // A formatter is costly to make. Formats written inline come and go, so they are held weakly.
  const formats = new WeakMap<object, Intl.NumberFormat>();
  // A year takes no separator, and two keys never round to one heading.
  const exact: Intl.NumberFormatOptions = { useGrouping: 'min2', maximumSignificantDigits: 21 };
  return (value = null, format = exact) => {
    const word = [words.notANumber, words.invalidDate, words.none][kindOf(value as SectionKey) - NO_VALUE];
    if (word !== undefined) return word;
    if (typeof value === 'boolean') return value ? words.yes : words.no;
    if (value instanceof Date) {
      // Midnight in UTC is how a day is sent.
      const shown = +value % 86_400_000 ? ({ timeZone, timeStyle: 'medium' } as const) : { timeZone: 'UTC' };
      return value.toLocaleString(locale, { dateStyle: 'medium', ...shown });
    }
    if (typeof value !== 'number' && typeof value !== 'bigint') return String(value).trim() || words.blank;
    if (!formats.has(format)) formats.set(format, new Intl.NumberFormat(locale, format));
    return formats.get(format)!.format(value);
  };
}
