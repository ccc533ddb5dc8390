import { toGetter, type Accessor } from '../../base/data/accessor.js';
import { quote } from '../../base/text/quote.js';
import { dateParts } from '../../base/values/date-parts.js';
import { formatDate, parseDate, parseTime, readInstant, wallDay, wallTime } from '../../base/values/iso.js';
import { partValues } from '../../base/values/part-values.js';
import { getZone, UTC, type Zone } from '../../base/values/zone.js';
import { derived, fieldOf, labelOfPath, type SectionizerOptions } from './by-field.js';
import type { SectionPart } from './recipe.js';
import type { HeadingContext, NumberedParts, Sectionizer } from './types.js';

export interface ByDateOptions<Item> extends SectionizerOptions<Item> {
  /** The IANA zone that datetimes are read in. @default the outline's */
  timeZone?: string;
}

/** How to write a part: a moment that has it, and what to show of that moment. */
const NAMED: Partial<Record<SectionPart, [(key: never) => number, Intl.DateTimeFormatOptions]>> = {
  date: [Date.parse, { dateStyle: 'long' }],
  year_month: [Date.parse, { year: 'numeric', month: 'long' }],
  month: [(month: number) => Date.UTC(2001, month - 1), { month: 'long' }],
  // 2001 began on a Monday, and Django's week begins on a Sunday.
  week_day: [(day: number) => Date.UTC(2001, 0, day - 1), { weekday: 'long' }],
  iso_week_day: [(day: number) => Date.UTC(2001, 0, day), { weekday: 'long' }],
  hour: [(hour: number) => Date.UTC(2001, 0, 1, hour), { timeStyle: 'short' }],
};

export const numberedParts: Required<NumberedParts> = {
  quarter: (key) => `Q${key}`,
  week: (key) => `W${key}`,
};

/** A bare day or time of day is the same in every zone. */
function readHalf(value: unknown, half: 'date' | 'time', zone: Zone): number | undefined {
  const bare = typeof value === 'string' ? (half === 'date' ? parseDate : parseTime)(value) : undefined;
  if (bare !== undefined) return bare;
  const instant = readInstant(typeof value === 'number' ? new Date(value) : value, zone);
  return instant && (half === 'date' ? wallDay : wallTime)(instant, zone);
}

/** Database drivers and `new Date('2024-04-24')` write a day as its midnight in UTC. */
const isMidnight = (value: unknown): boolean => value instanceof Date && +value % 86_400_000 === 0;

/** Whether the items' `Date`s are all days. One midnight among other times is a time like them. */
function daysTest<Item>(on: Accessor<Item>): (items: readonly Item[]) => boolean {
  const read = toGetter(on);
  const known = new WeakMap<object, boolean>();
  function hasTime(value: unknown): boolean {
    if (Array.isArray(value) || value instanceof Set) return [...value].some(hasTime);
    return value instanceof Date && !Number.isNaN(+value) && !isMidnight(value);
  }
  return (items) => {
    if (!known.has(items)) known.set(items, !items.some((item) => hasTime(read(item))));
    return known.get(items)!;
  };
}

/** A section for each year, month, weekday or other part of a date. What is no date goes under an invalid `Date`. */
export function byDate<Item>(
  on: Accessor<Item>,
  part: SectionPart,
  { timeZone, ...options }: ByDateOptions<Item> = {},
): Sectionizer<Item> {
  const known = [...Object.keys(dateParts).filter((name) => name !== 'time'), 'year_month'];
  if (!known.includes(part)) {
    throw new RangeError(`Unknown date part ${quote(part)}. Use one of ${known.join(', ')}.`);
  }
  const ownZone = timeZone === undefined ? undefined : getZone(timeZone);
  const read = part === 'year_month' ? 'date' : part;
  const { of } = dateParts[read];
  const get = partValues[read];
  const areDays = daysTest(on);
  const base = derived(on, { kind: 'date', part, timeZone }, (value, context, items) => {
    const type = fieldOf(on, context)?.type;
    const isDay = of === 'date' && isMidnight(value) && (type ? type === 'date' : areDays(items));
    const half = readHalf(value, of, isDay ? UTC : (ownZone ?? getZone(context.timeZone)));
    if (half === undefined) return new Date(NaN);
    if (part === 'year_month') return formatDate(half).slice(0, -3);
    return part === 'date' ? formatDate(half) : get(half);
  });
  const formats = new Map<string, Intl.DateTimeFormat>();
  return {
    ...base,
    label: base.id && labelOfPath(base.id),
    heading({ key }, { locale, words }: HeadingContext) {
      if (typeof key === 'object') return undefined;
      if (part === 'quarter' || part === 'week') return (words?.[part] ?? numberedParts[part])(key as number);
      const [moment, shown] = NAMED[part] ?? [];
      if (!moment) return undefined;
      if (!formats.has(locale)) {
        formats.set(
          locale,
          new Intl.DateTimeFormat(locale, { ...shown, timeZone: 'UTC', calendar: 'gregory' }),
        );
      }
      return formats.get(locale)!.format(moment(key as never));
    },
    ...options,
  };
}
