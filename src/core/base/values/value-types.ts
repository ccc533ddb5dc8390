import { DAY_SECONDS } from './calendar.js';
import { compareDecimals, decimalText, exactNumber, floatText, parseDecimal } from './decimal.js';
import { MICROS, parseDate, parseTime, readInstant, wallDay, wallTime } from './iso.js';
import { UTC, type Zone } from './zone.js';

export type ScalarType = 'text' | 'integer' | 'decimal' | 'float' | 'boolean' | 'date' | 'datetime' | 'time';

export const isNumeric = (type: ScalarType): boolean =>
  type === 'integer' || type === 'decimal' || type === 'float';

/** A value in the one form its type gives it, so that `===` and `Set` find equal ones. */
export type Key = string | number | bigint;

export interface ValueType {
  /** Ends the sentence "Write …" in an error. */
  expects: string;
  /** Reads a row's value or a rule's argument. Undefined means that it is not of this type. */
  read(value: unknown, zone: Zone): Key | undefined;
  compare(a: Key, b: Key): number;
  /** What text lookups see. A type without it has no text lookups. */
  text?(value: unknown): string | undefined;
}

const compareNative = (a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0);

/** By code point, as PostgreSQL's C collation. `<` would put emoji before U+E000 to U+FFFF. */
function compareText(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

function readText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return typeof value === 'bigint' || Number.isFinite(value) ? String(value) : undefined;
}

// Up to 15 digits survive a double, so these need no exact reading.
const SHORT_NUMBER = /^-?\d{1,9}(?:\.\d{1,6})?$/;

function readDecimal(value: unknown): number | string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  const text = readText(value) ?? '';
  if (SHORT_NUMBER.test(text)) return Number(text);
  const decimal = parseDecimal(text);
  return decimal && exactNumber(decimal);
}

function readInteger(value: unknown): number | string | undefined {
  const key = readDecimal(value);
  return (typeof key === 'string' ? !key.includes('.') : Number.isInteger(key)) ? key : undefined;
}

function readFloat(value: unknown): number | undefined {
  const number = Number(readDecimal(value));
  return Number.isFinite(number) ? number : undefined;
}

function plainDigits(key: number | string | undefined): string | undefined {
  const text = key?.toString();
  return text?.includes('e') ? decimalText(parseDecimal(text)!) : text;
}

function readBoolean(value: unknown): number | undefined {
  if (value === true || value === 1 || value === '1' || value === 1n) return 1;
  return value === false || value === 0 || value === '0' || value === 0n ? 0 : undefined;
}

// Database drivers and `new Date('2024-04-24')` write a day as its midnight in UTC, and a time on 1970-01-01.
function readDate(value: unknown, zone: Zone): number | undefined {
  if (typeof value === 'string') return parseDate(value);
  const instant = readInstant(value, zone);
  return instant && wallDay(instant, instant.seconds % DAY_SECONDS === 0 ? UTC : zone);
}

function readTime(value: unknown, zone: Zone): number | undefined {
  if (typeof value === 'string') return parseTime(value);
  const instant = readInstant(value, zone);
  return instant && wallTime(instant, wallDay(instant, UTC) === 0 ? UTC : zone);
}

function readDatetime(value: unknown, zone: Zone): Key | undefined {
  const instant = readInstant(value, zone);
  if (!instant) return undefined;
  const micros = instant.seconds * MICROS + instant.micros;
  // A double counts microseconds exactly only from 1685 to 2255.
  return Math.abs(instant.seconds) < 9e9
    ? micros
    : BigInt(instant.seconds) * BigInt(MICROS) + BigInt(instant.micros);
}

export const valueTypes: Record<ScalarType, ValueType> = {
  text: { expects: 'text', read: readText, compare: compareText, text: readText },
  integer: {
    expects: 'a whole number, such as 42',
    read: readInteger,
    compare: compareDecimals,
    text: (value) => plainDigits(readInteger(value)),
  },
  decimal: {
    expects: 'a number, such as 9.99',
    read: readDecimal,
    compare: compareDecimals,
    // The row's own spelling has the column's scale: "10.00" ends with "00".
    text(value) {
      const key = readDecimal(value);
      return key !== undefined && typeof value === 'string' ? value : plainDigits(key);
    },
  },
  float: {
    expects: 'a number, such as 7.5',
    read: readFloat,
    compare: compareNative,
    text(value) {
      const number = readFloat(value);
      return number === undefined ? undefined : floatText(number);
    },
  },
  boolean: { expects: 'true or false', read: readBoolean, compare: compareNative },
  date: { expects: 'a day that exists, as YYYY-MM-DD', read: readDate, compare: compareNative },
  datetime: {
    expects: 'a date and time that exist, as YYYY-MM-DDTHH:MM, with an optional offset',
    read: readDatetime,
    compare: compareNative,
  },
  time: { expects: 'a time of day, as HH:MM or HH:MM:SS', read: readTime, compare: compareNative },
};
