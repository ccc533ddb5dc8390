import { DAY_SECONDS, dayNumber, isoWeekDay, monthOf, yearOf } from '../../base/values/calendar.js';
import { formatDate } from '../../base/values/iso.js';
import { getZone } from '../../base/values/zone.js';

export const PERIOD_UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const;

export type PeriodUnit = (typeof PERIOD_UNITS)[number];

/** Whole units, counted from the current one, with both ends included: `["day", -6, 0]` is the last 7 days. */
export type Period = readonly [unit: PeriodUnit, from: number, to: number];

/** Each relative lookup, and the lookup that it becomes. */
export const FIXED_LOOKUP = { during: 'range', before: 'lt', after: 'gt' } as const;

export type RelativeLookup = keyof typeof FIXED_LOOKUP;

export const isRelative = (lookup: string): lookup is RelativeLookup => Object.hasOwn(FIXED_LOOKUP, lookup);

export interface NowOptions {
  /** The IANA zone that says which day it is. @default 'UTC' */
  timeZone?: string;
  /** The moment that relative dates count from. @default the clock's */
  now?: Date | number;
}

const MONTHS = { month: 1, quarter: 3, year: 12 };

export function periodFault(argument: unknown): string | undefined {
  const [unit, from, to, ...rest] = Array.isArray(argument) ? argument : [];
  // A thousand years either way stays inside the calendar.
  const isOffset = (value: unknown): boolean =>
    Number.isInteger(value) && Math.abs(value as number) <= (unit === 'year' ? 1000 : 4000);
  if (PERIOD_UNITS.includes(unit) && isOffset(from) && isOffset(to) && from <= to && !rest.length)
    return undefined;
  return `Write [unit, from, to], such as ["day", -6, 0], with one of ${PERIOD_UNITS.join(', ')} and whole numbers in order, up to 4000 (1000 years).`;
}

/** Today's day number in a zone. */
export function todayIn({ timeZone, now = Date.now() }: NowOptions): number {
  if (Number.isNaN(+now)) throw new RangeError('now is not a valid date.');
  return Math.floor(getZone(timeZone).toWall(Math.floor(+now / 1000)) / DAY_SECONDS);
}

/** The first day of the unit that lies `offset` units from today's. Weeks start on Monday. */
function startOf(unit: PeriodUnit, offset: number, today: number): number {
  if (unit === 'day') return today + offset;
  if (unit === 'week') return today - isoWeekDay(today) + 1 + offset * 7;
  const months =
    (Math.floor((yearOf(today) * 12 + monthOf(today) - 1) / MONTHS[unit]) + offset) * MONTHS[unit];
  return dayNumber(Math.floor(months / 12), (months % 12) + 1, 1)!;
}

/** A relative rule's fixed argument. Counting in calendar days makes daylight saving no concern. */
export function fixedArgument(
  lookup: RelativeLookup,
  [unit, from, to]: Period,
  today: number,
): string | [string, string] {
  const first = formatDate(startOf(unit, from, today));
  const last = formatDate(startOf(unit, to + 1, today) - 1);
  return lookup === 'during' ? [first, last] : lookup === 'before' ? first : last;
}
