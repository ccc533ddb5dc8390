import { decimalText, exactNumber, parseDecimal } from './decimal.js';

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

function marksOf(locale: string): Marks {
  if (!marksByLocale.has(locale)) {
    const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567.5);
    const mark = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
    marksByLocale.set(locale, { decimal: mark('decimal'), group: mark('group') });
  }
  return marksByLocale.get(locale)!;
}

/** Unicode keeps each script's digits in a run from 0 to 9, and some runs side by side. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

function plainForm(text: string, { decimal }: Marks): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff0b-\uff0e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit)
    .replace(/[\u2010-\u2014\u2212\ufe63]/g, '-')
    .replace(/\u066b/g, decimal)
    .trim()
    .replace(/[\s'’\u066c]/g, ' ');
}

// In thousands, or in India's lakhs and crores, with one mark throughout.
const GROUPED = /^[1-9]\d{0,2}([., ])(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;

/** Reads a number as a person typed or pasted it, and refuses to guess. */
export function readNumber(text: string, locale: string): NumberReading {
  const marks = marksOf(locale);
  const [, sign = '', body = '', exponent = ''] =
    /^([+-]?) ?([\d., ]+)(e[+-]?\d+)?$/i.exec(plainForm(text, marks)) ?? [];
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
