import { DAY_SECONDS, dayNumber } from './calendar.js';
import type { Zone } from './zone.js';

export const MICROS = 1_000_000;

/** Seconds since 1970, and the microseconds that a `Date` would drop. */
export interface Instant {
  seconds: number;
  micros: number;
}

const DATE = /^\d{4}-\d\d?-\d\d?$/;
const TIME = /^(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d{1,12}))?)?$/;
const DATETIME = /^([\d-]{8,10})(?:[T ]([\d:.,]+) ?(Z|([+-])(\d\d)(?::?(\d\d))?)?)?$/i;

const pairAt = (text: string, at: number): number =>
  text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 48 * 11;

/** For text that starts with YYYY-MM-DD. */
const dayAtStart = (text: string): number | undefined =>
  dayNumber(pairAt(text, 0) * 100 + pairAt(text, 2), pairAt(text, 5), pairAt(text, 8));

/** Days since 1970. */
export function parseDate(text: string): number | undefined {
  if (!DATE.test(text)) return undefined;
  if (text.length === 10) return dayAtStart(text);
  const [year, month, day] = text.split('-');
  return dayNumber(+year!, +month!, +day!);
}

/** Microseconds since midnight. */
export function parseTime(text: string): number | undefined {
  const match = TIME.exec(text);
  if (!match) return undefined;
  const [, hour = '', minute = '', second = '0', fraction = ''] = match;
  if (+hour > 23 || +minute > 59 || +second > 59) return undefined;
  return (+hour * 3600 + +minute * 60 + +second) * MICROS + +fraction.slice(0, 6).padEnd(6, '0');
}

// What servers send, whose digits are at fixed places.
const USUAL =
  /^\d{4}-\d\d-\d\dT(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,6})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** Makes no substrings, which matters over 200,000 rows. */
function parseUsual(text: string): Instant | undefined {
  const days = dayAtStart(text);
  if (days === undefined) return undefined;
  const isUtc = text[text.length - 1] === 'Z';
  const end = text.length - (isUtc ? 1 : 6);
  let micros = 0;
  for (let at = 20; at < 26; at++) micros = micros * 10 + (at < end ? text.charCodeAt(at) - 48 : 0);
  const ahead = isUtc
    ? 0
    : (text[end] === '-' ? -60 : 60) * (pairAt(text, end + 1) * 60 + pairAt(text, end + 4));
  return {
    seconds: days * DAY_SECONDS + pairAt(text, 11) * 3600 + pairAt(text, 14) * 60 + pairAt(text, 17) - ahead,
    micros,
  };
}

/** A datetime with no offset is read in `zone`, and a bare date is its midnight. */
export function parseInstant(text: string, zone: Zone): Instant | undefined {
  if (USUAL.test(text)) return parseUsual(text);
  const [, date = '', clock, offset, sign, hours = '0', minutes = '0'] = DATETIME.exec(text) ?? [];
  const days = parseDate(date);
  const time = clock ? parseTime(clock) : 0;
  if (days === undefined || time === undefined || +hours > 23 || +minutes > 59) return undefined;
  const wall = days * DAY_SECONDS + Math.floor(time / MICROS);
  const ahead = (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60);
  return { seconds: offset ? wall - ahead : zone.fromWall(wall), micros: time % MICROS };
}

export function readInstant(value: unknown, zone: Zone): Instant | undefined {
  if (typeof value === 'string') return parseInstant(value, zone);
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return undefined;
  const seconds = Math.floor(value.getTime() / 1000);
  return { seconds, micros: (value.getTime() - seconds * 1000) * 1000 };
}

export function wallDay({ seconds }: Instant, zone: Zone): number {
  return Math.floor(zone.toWall(seconds) / DAY_SECONDS);
}

export function wallTime(instant: Instant, zone: Zone): number {
  return (zone.toWall(instant.seconds) - wallDay(instant, zone) * DAY_SECONDS) * MICROS + instant.micros;
}

export function formatDate(days: number): string {
  return new Date(days * DAY_SECONDS * 1000).toISOString().split('T')[0]!;
}

/** `09:30`, with seconds and their fraction only where there are some. */
export function formatTime(time: number): string {
  const clock = new Date(Math.floor(time / 1000)).toISOString().slice(11, 19);
  const micros = time % MICROS;
  return micros ? `${clock}.${String(micros).padStart(6, '0')}` : clock.replace(/:00$/, '');
}

/** Microseconds since 1970, as ISO in UTC. */
export function formatInstant(micros: bigint): string {
  const perDay = BigInt(DAY_SECONDS * MICROS);
  const time = ((micros % perDay) + perDay) % perDay;
  return `${formatDate(Number((micros - time) / perDay))}T${formatTime(Number(time))}Z`;
}
