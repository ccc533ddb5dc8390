import { decimalText, exactNumber, parseDecimal } from './decimal.js';
import { GROUPED, plainNumber } from './written-number.js';

export type NumberReading =
  /** A string where a double would lose digits. */
  | { value: number | string }
  | { problem: 'notANumber' }
  /** `mark` could be a decimal mark or a group mark. `decimal` is the locale's. */
  | { problem: 'ambiguous'; mark: string; decimal: string };

interface Marks {
  decimal: string;
  group: string;
}

const marksByLocale = new Map<string, Marks>();

export function marksOf(locale: string): Marks {
  if (!marksByLocale.has(locale)) {
    const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
    const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
    marksByLocale.set(locale, { decimal: mark('decimal'), group: mark('group') });
  }
  return marksByLocale.get(locale)!;
}

/** Reads a number as a person typed or pasted it, and refuses to guess. */
export function readNumber(text: string, locale: string): NumberReading {
  const marks = marksOf(locale);
  const [, sign = '', body = '', exponent = ''] =
    /^([+-]?) ?([\d., ]+)(e[+-]?\d+)?$/i.exec(plainNumber(text, marks.decimal)) ?? [];
  const cut = Math.max(body.lastIndexOf('.'), body.lastIndexOf(','));
  const mark = body[cut];
  const before = body.slice(0, cut);
  const isLast = mark !== undefined && !before.includes(mark);

  let hasFraction = isLast;
  // A lone mark that is not the locale's decimal mark. After a zero, or after other marks, it can only be one.
  if (isLast && mark !== marks.decimal && /^[1-9]\d*$/.test(before)) {
    const isOwnGroup = mark === marks.group;
    if (isOwnGroup !== GROUPED.test(body)) return { problem: 'ambiguous', mark, decimal: marks.decimal };
    hasFraction = !isOwnGroup;
  }
  const whole = hasFraction ? before : body;
  if (/\D/.test(whole) && !GROUPED.test(whole)) return { problem: 'notANumber' };
  const fraction = hasFraction ? `.${body.slice(cut + 1)}` : '';
  const decimal = fraction.includes(' ')
    ? undefined
    : parseDecimal(sign + whole.replace(/\D/g, '') + fraction + exponent);
  if (!decimal) return { problem: 'notANumber' };
  const value = exactNumber(decimal);
  return { value: Math.abs(Number(value)) > Number.MAX_SAFE_INTEGER ? decimalText(decimal) : value };
}

/** A number as `readNumber` reads it back. */
export function writeNumber(value: number | string, locale: string): string {
  return String(value).replace('.', marksOf(locale).decimal);
}
