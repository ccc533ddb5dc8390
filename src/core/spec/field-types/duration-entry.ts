import { decimalText, parseDecimal } from '../../base/values/decimal.js';
import { readNumber } from '../../base/values/typed-number.js';
import type { Typing, TypingMessages } from '../schema/special.js';
import { typeDuration, typeLocalDuration, unitNamed } from './duration-units.js';
import { formatDuration, isInRange, parseDuration, type Micros } from './timedelta.js';

const EXAMPLE = '1h 30min';

export const typingMessages: Required<Omit<TypingMessages, 'notOfType'>> = {
  durationExample: EXAMPLE,
  notADuration: (text) => `“${text}” is not a length of time, such as 90 min, 1h 30m, 2 days or 1:30:00.`,
  durationWithoutUnit: (text) => `“${text}” needs a unit, such as ${text} min or ${text} days.`,
  ambiguousDuration: (text, asHours, asMinutes) =>
    `“${text}” could be hours or minutes. Write ${asHours} or ${asMinutes}.`,
};

// No minus before days: Django reads "-1 23:00:00" as minus one hour, and people as minus 47.
const CLOCK = /^(?:\d+ (?:days?,? )?|-)?\d+:[0-5]\d:[0-5]\d(?:[.,]\d{1,6})?$/;
const AMOUNT_AND_UNIT = /([.,]?\p{Nd}(?:[\p{Nd}.,٫٬'’ ]*\p{Nd})?) ?(\p{L}[\p{L}\p{M}]*)\.?,? ?/guy;

/** Undefined where that is not a whole number of microseconds. */
function times(amount: number | string, unit: Micros): Micros | undefined {
  const [whole, fraction = ''] = decimalText(parseDecimal(String(amount))!).split('.');
  const product = BigInt(whole + fraction) * unit;
  const scale = 10n ** BigInt(fraction.length);
  return product % scale ? undefined : product / scale;
}

/** Amounts with their units, the largest first. A minus in front is for the whole. */
function readUnits(text: string, locale: string): Micros | undefined {
  const body = text.replace(/^[-+] ?/, '');
  const parts = [...body.matchAll(AMOUNT_AND_UNIT)];
  if (!body || parts.map(([part]) => part).join('') !== body) return undefined;
  let total = 0n;
  let before: Micros | undefined;
  for (const [, digits, name] of parts) {
    const amount = readNumber(digits!, locale);
    const unit = unitNamed(name!, locale);
    if (!unit || (before && unit >= before) || !('value' in amount)) return undefined;
    const length = times(amount.value, unit);
    if (length === undefined) return undefined;
    total += length;
    before = unit;
  }
  return text.startsWith('-') ? -total : total;
}

const tidy = (typed: string): string =>
  typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();

function readLength(text: string, locale: string): Micros | undefined {
  if (CLOCK.test(text)) return parseDuration(text.replace(/days?,? /, ''));
  if (/^[-+]?P[\dT]/i.test(text)) return parseDuration(text.toUpperCase());
  return text === '0' ? 0n : readUnits(text, locale);
}

/** Unlike Django, it does not take `90` for seconds or `1:30` for minutes: people often mean something else. */
export const durationTyping: Typing = {
  example: EXAMPLE,
  read(typed, locale, given) {
    const text = tidy(typed);
    const length = readLength(text, locale);
    if (length !== undefined && isInRange(length)) return { value: formatDuration(length) };
    const [, sign, first, second] = /^(-?)(\d+):([0-5]\d)$/.exec(text) ?? [];
    if (first) {
      const write = (clock: string): string => durationTyping.write(sign + clock, locale);
      const ask = given.ambiguousDuration ?? typingMessages.ambiguousDuration;
      return { message: ask(typed, write(`${first}:${second}:00`), write(`${first}:${second}`)) };
    }
    const fault = 'value' in readNumber(text, locale) ? 'durationWithoutUnit' : 'notADuration';
    return { message: (given[fault] ?? typingMessages[fault])(typed) };
  },
  write(value, locale) {
    const length = parseDuration(value);
    if (length === undefined) return String(value);
    // The short form is English's own. Elsewhere it serves where the locale's words would not be read back.
    const local = /^en\b/i.test(locale) ? undefined : typeLocalDuration(length, locale);
    return local && readUnits(tidy(local), locale) === length ? local : typeDuration(length, locale);
  },
};
