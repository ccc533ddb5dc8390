import { dayOfMonth, isoWeek, isoWeekDay, isoYear, monthOf, yearOf } from './calendar.js';
import { MICROS } from './iso.js';
import type { ScalarType } from './value-types.js';

interface DatePartRule {
  /** The half of a datetime that it reads: days since 1970, or microseconds since midnight. */
  of: 'date' | 'time';
  gives: ScalarType;
  get(half: number): number;
}

export const dateParts = {
  date: { of: 'date', gives: 'date', get: (days) => days },
  year: { of: 'date', gives: 'integer', get: yearOf },
  quarter: { of: 'date', gives: 'integer', get: (days) => Math.ceil(monthOf(days) / 3) },
  month: { of: 'date', gives: 'integer', get: monthOf },
  day: { of: 'date', gives: 'integer', get: dayOfMonth },
  week_day: { of: 'date', gives: 'integer', get: (days) => (isoWeekDay(days) % 7) + 1 },
  week: { of: 'date', gives: 'integer', get: isoWeek },
  iso_year: { of: 'date', gives: 'integer', get: isoYear },
  iso_week_day: { of: 'date', gives: 'integer', get: isoWeekDay },
  time: { of: 'time', gives: 'time', get: (time) => time },
  hour: { of: 'time', gives: 'integer', get: (time) => Math.floor(time / (3600 * MICROS)) },
  minute: { of: 'time', gives: 'integer', get: (time) => Math.floor(time / (60 * MICROS)) % 60 },
  second: { of: 'time', gives: 'integer', get: (time) => Math.floor(time / MICROS) % 60 },
} as const satisfies Record<string, DatePartRule>;

export type DatePart = keyof typeof dateParts;

export const isDatePart = (name: string): name is DatePart => Object.hasOwn(dateParts, name);

export function hasPart(type: ScalarType, part: DatePart): boolean {
  return type === 'datetime' || (type === dateParts[part].of && type !== part);
}

export function partsOf(type: ScalarType): DatePart[] {
  return (Object.keys(dateParts) as DatePart[]).filter((part) => hasPart(type, part));
}
