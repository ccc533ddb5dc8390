// Days are counted from 1970-01-01 in the proleptic Gregorian calendar.

export const DAY_SECONDS = 86_400;

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

const isLeap = (year: number): boolean => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);

function daysBeforeMonth(year: number, month: number): number {
  return DAYS_BEFORE_MONTH[month - 1]! + (month > 2 && isLeap(year) ? 1 : 0);
}

function newYear(year: number): number {
  const past = year - 1;
  return past * 365 + Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) - 719_162;
}

/** The day's number, or undefined where there is no such day. */
export function dayNumber(year: number, month: number, day: number): number | undefined {
  if (year < 1 || month < 1 || month > 12 || day < 1) return undefined;
  const inYear = daysBeforeMonth(year, month) + day;
  return inYear > daysBeforeMonth(year, month + 1) ? undefined : newYear(year) + inYear - 1;
}

export function yearOf(days: number): number {
  const year = 1970 + Math.floor(days / 365.2425);
  return days < newYear(year) ? year - 1 : days >= newYear(year + 1) ? year + 1 : year;
}

export function monthOf(days: number): number {
  const year = yearOf(days);
  const inYear = days - newYear(year);
  const month = Math.floor(inYear / 31) + 1;
  return inYear >= daysBeforeMonth(year, month + 1) ? month + 1 : month;
}

export function dayOfMonth(days: number): number {
  const year = yearOf(days);
  return days - newYear(year) - daysBeforeMonth(year, monthOf(days)) + 1;
}

/** Monday is 1. */
export const isoWeekDay = (days: number): number => ((((days + 3) % 7) + 7) % 7) + 1;

// An ISO week belongs to the year of its Thursday.
const thursday = (days: number): number => days - isoWeekDay(days) + 4;

export const isoYear = (days: number): number => yearOf(thursday(days));

export const isoWeek = (days: number): number =>
  Math.floor((thursday(days) - newYear(isoYear(days))) / 7) + 1;
