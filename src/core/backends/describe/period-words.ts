import type { Period, PeriodUnit } from '../../spec/format/period.js';

export interface PeriodWords {
  /** For a period of several units that ends, or starts, with the current one. `length` is such as "7 days", in the locale. */
  lastPeriod(length: string, count: number, unit: PeriodUnit): string;
  nextPeriod(length: string, count: number, unit: PeriodUnit): string;
  /** For any other, between ends such as "3 months ago" and "last month". */
  periodBetween(from: string, to: string): string;
  /** Intl has no unit for it. */
  quarters(count: number): string;
}

/** Not the locale's `length`, which would give "the last 7 Tage". */
const inEnglish = (length: string, count: number, unit: PeriodUnit): string =>
  unit === 'quarter' ? length : `${count.toLocaleString('en')} ${unit}s`;

export const periodWords: PeriodWords = {
  lastPeriod: (...period) => `the last ${inEnglish(...period)}`,
  nextPeriod: (...period) => `the next ${inEnglish(...period)}`,
  periodBetween: (from, to) => `${from} to ${to}`,
  quarters: (count) => `${count} quarters`,
};

export function lengthText(count: number, unit: PeriodUnit, locale: string, words: PeriodWords): string {
  return unit === 'quarter'
    ? words.quarters(count)
    : count.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' });
}

/** "today", "last month", "the last 7 days". */
export function periodText([unit, from, to]: Period, locale: string, words: PeriodWords): string {
  const end = (offset: number): string =>
    new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(offset, unit);
  if (from === to) return end(from);
  if (from !== 0 && to !== 0) return words.periodBetween(end(from), end(to));
  const count = to - from + 1;
  return words[to === 0 ? 'lastPeriod' : 'nextPeriod'](lengthText(count, unit, locale, words), count, unit);
}
