import { dayOfMonth, isoWeek, isoWeekDay, isoYear, monthOf, yearOf } from './calendar.js';
import type { DatePart } from './date-parts.js';
import { MICROS } from './iso.js';

/** Each part's value, from the half of a datetime that it reads. */
export const partValues: Record<DatePart, (half: number) => number> = {
  date: (days) => days,
  year: yearOf,
  quarter: (days) => Math.ceil(monthOf(days) / 3),
  month: monthOf,
  day: dayOfMonth,
  week_day: (days) => (isoWeekDay(days) % 7) + 1,
  week: isoWeek,
  iso_year: isoYear,
  iso_week_day: isoWeekDay,
  time: (time) => time,
  hour: (time) => Math.floor(time / (3600 * MICROS)),
  minute: (time) => Math.floor(time / (60 * MICROS)) % 60,
  second: (time) => Math.floor(time / MICROS) % 60,
};
