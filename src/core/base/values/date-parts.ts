import type { ScalarType } from './value-types.js';

interface DatePartRule {
  /** The half of a datetime that it reads: days since 1970, or microseconds since midnight. */
  of: 'date' | 'time';
  gives: ScalarType;
}

export const dateParts = {
  date: { of: 'date', gives: 'date' },
  year: { of: 'date', gives: 'integer' },
  quarter: { of: 'date', gives: 'integer' },
  month: { of: 'date', gives: 'integer' },
  day: { of: 'date', gives: 'integer' },
  week_day: { of: 'date', gives: 'integer' },
  week: { of: 'date', gives: 'integer' },
  iso_year: { of: 'date', gives: 'integer' },
  iso_week_day: { of: 'date', gives: 'integer' },
  time: { of: 'time', gives: 'time' },
  hour: { of: 'time', gives: 'integer' },
  minute: { of: 'time', gives: 'integer' },
  second: { of: 'time', gives: 'integer' },
} as const satisfies Record<string, DatePartRule>;

export type DatePart = keyof typeof dateParts;

export const isDatePart = (name: string): name is DatePart => Object.hasOwn(dateParts, name);

export function hasPart(type: ScalarType, part: DatePart): boolean {
  return type === 'datetime' || (type === dateParts[part].of && type !== part);
}

export function partsOf(type: ScalarType): DatePart[] {
  return (Object.keys(dateParts) as DatePart[]).filter((part) => hasPart(type, part));
}
