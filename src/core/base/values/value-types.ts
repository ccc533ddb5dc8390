import { DAY_SECONDS } from './calendar.js';
import { exactNumber, parseDecimal } from './decimal.js';
import { MICROS, parseDate, parseTime, readInstant, wallDay, wallTime } from './iso.js';
import { UTC, type Zone } from './zone.js';

export type ScalarType = 'text' | 'integer' | 'decimal' | 'float' | 'boolean' | 'date' | 'datetime' | 'time';

export const isNumeric = (type: ScalarType): boolean =>
  type === 'integer' || type === 'decimal' || type === 'float';

/** Whether text lookups can read it. */
export const hasText = (type: ScalarType): boolean => type === 'text' || isNumeric(type);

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

export type ValueReader = Pick<ValueType, 'expects' | 'read'>;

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

/** All that checking a spec needs. `comparable-types.ts` adds what running one does. */
export const valueTypes: Record<ScalarType, ValueReader> = {
  text: { expects: 'text', read: readText },
  integer: { expects: 'a whole number, such as 42', read: readInteger },
  decimal: { expects: 'a number, such as 9.99', read: readDecimal },
  float: { expects: 'a number, such as 7.5', read: readFloat },
  boolean: { expects: 'true or false', read: readBoolean },
  date: { expects: 'a day that exists, as YYYY-MM-DD', read: readDate },
  datetime: {
    expects: 'a date and time that exist, as YYYY-MM-DDTHH:MM, with an optional offset',
    read: readDatetime,
  },
  time: { expects: 'a time of day, as HH:MM or HH:MM:SS', read: readTime },
};
