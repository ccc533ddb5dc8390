import { DAY_SECONDS, dayNumber, dayOfMonth, monthOf, yearOf } from '../../base/values/calendar.js';
import { formatDate, parseDate } from '../../base/values/iso.js';
import type { Clause } from '../../spec/check/clause.js';
import type { Spec } from '../../spec/format/types.js';
import { pathOf, type Target } from '../../spec/schema/path.js';
import type { TallyGroup } from '../../spec/tally/types.js';
import { alternativesOf, type Spellings } from './conditions.js';

/** A step of the drill-down. `numbers` are the year, then the month and the day; a decade has its first year. */
export interface DateStep {
  unit: 'all' | 'none' | 'decade' | 'year' | 'month' | 'day';
  numbers: readonly number[];
}

export const ALL_DATES: DateStep = { unit: 'all', numbers: [] };
const NO_DATE: DateStep = { unit: 'none', numbers: [] };

// More would not be taken in at a glance, so decades come first.
const MOST_YEARS = 12;

const UNITS = ['year', 'month', 'day'] as const;

const stepOf = (numbers: readonly number[]): DateStep => ({ unit: UNITS[numbers.length - 1]!, numbers });

const decadeOf = (year: number): DateStep => ({ unit: 'decade', numbers: [year - (year % 10)] });

/** The first and the last day. There is no year 0, so the first decade is short. */
function daysOf({ unit, numbers: [year, month, day] }: DateStep): [number, number] {
  const first = dayNumber(year! || 1, month ?? 1, day ?? 1)!;
  if (unit === 'day') return [first, first];
  if (unit !== 'month') return [first, dayNumber(year! + (unit === 'decade' ? 9 : 0), 12, 31)!];
  return [first, month === 12 ? first + 30 : dayNumber(year!, month! + 1, 1)! - 1];
}

function stepBetween(first: number | undefined, last: number | undefined): DateStep | undefined {
  if (first === undefined) return undefined;
  const numbers = [yearOf(first), monthOf(first), dayOfMonth(first)];
  return [decadeOf(numbers[0]!), ...[1, 2, 3].map((length) => stepOf(numbers.slice(0, length)))].find(
    (step) => String(daysOf(step)) === String([first, last]),
  );
}

/** The step that a facet's conditions select. Undefined where they say something else. */
export function stepIn(own: readonly Clause[]): DateStep | undefined {
  if (!own.length) return ALL_DATES;
  const rules = own.map(alternativesOf);
  if (rules.some((each) => each!.length > 1)) return undefined;
  const [rule, second, ...others] = rules.map((each) => each![0]!);
  const { lookup, target, argument } = rule!;
  if (lookup === 'isnull' && argument === true && !second) return NO_DATE;

  let ends: readonly unknown[];
  if (!second && lookup === 'exact') ends = [argument, argument];
  else if (!second && lookup === 'range') ends = argument as unknown[];
  else if (
    !others.length &&
    lookup === 'gte' &&
    second?.lookup === 'lte' &&
    second.target.type === target.type
  )
    ends = [argument, second.argument];
  else return undefined;

  if (target.type === 'date') return stepBetween(parseDate(String(ends[0])), parseDate(String(ends[1])));
  if (target.type !== 'integer') return undefined;
  return stepBetween(dayNumber(Number(ends[0]) || 1, 1, 1), dayNumber(Number(ends[1]), 12, 31));
}

export const stepSpellings =
  ({ scalar }: Target, step: DateStep): Spellings =>
  (path) => {
    const { unit, numbers } = step;
    if (unit === 'all') return [[]];
    if (unit === 'none') return [[['isnull', path, true]]];
    const days = scalar.type === 'datetime' ? `${path}__date` : path;
    const [first, last] = daysOf(step).map(formatDate) as [string, string];
    const year = numbers[0]!;
    const shortest: Partial<Record<DateStep['unit'], Spec>> = {
      decade: ['range', `${path}__year`, [year, year + 9]],
      year: ['exact', `${path}__year`, year],
      day: ['exact', days, first],
    };
    return [
      ...(shortest[unit] ? [[shortest[unit]]] : []),
      [['range', days, [first, last]]],
      [
        ['gte', days, first],
        ['lte', days, last],
      ],
    ];
  };

/** The step whose parts are listed. A day is shown among the others of its month. */
export function listedStep(step: DateStep): DateStep {
  if (step.unit === 'day') return stepOf(step.numbers.slice(0, 2));
  return step.unit === 'none' ? ALL_DATES : step;
}

/** What to group by, to list a step's parts. */
export function keysBelow({ unit, numbers }: DateStep, { steps }: Target): string[] {
  const depth = unit === 'decade' ? 1 : numbers.length + 1;
  return UNITS.slice(0, depth).map((part) => `${pathOf(steps)}__${part}`);
}

export interface CountedStep {
  step: DateStep;
  count: number;
}

/** A step's parts, from groups by `keysBelow`. With `canAdd`, a row is in one group only, so years add up to decades. */
export function partsOf(listed: DateStep, groups: readonly TallyGroup[], canAdd: boolean): CountedStep[] {
  const dated = groups.flatMap(({ keys, count }) =>
    keys[0] === null ? [] : [{ step: stepOf(keys as number[]), count }],
  );
  if (listed.unit === 'decade')
    return dated.filter(({ step }) => decadeOf(step.numbers[0]!).numbers[0] === listed.numbers[0]);
  if (listed.unit !== 'all')
    return dated.filter(({ step }) => listed.numbers.every((number, i) => step.numbers[i] === number));

  const undated = groups.flatMap(({ keys, count }) => (keys[0] === null ? [{ step: NO_DATE, count }] : []));
  if (dated.length <= MOST_YEARS || !canAdd) return [...dated, ...undated];
  const decades = new Map<number, CountedStep>();
  for (const { step, count } of dated) {
    const decade = decadeOf(step.numbers[0]!);
    const start = decade.numbers[0]!;
    decades.set(start, { step: decade, count: count + (decades.get(start)?.count ?? 0) });
  }
  return [...decades.values(), ...undated];
}

/** The steps from all dates down to this one. */
export function trailTo({ unit, numbers }: DateStep): DateStep[] {
  if (unit === 'all') return [ALL_DATES];
  if (unit === 'decade') return [ALL_DATES, { unit, numbers }];
  return [ALL_DATES, ...numbers.map((_, i) => stepOf(numbers.slice(0, i + 1)))];
}

const FORMATS: Record<(typeof UNITS)[number], Intl.DateTimeFormatOptions> = {
  year: { year: 'numeric' },
  month: { month: 'long' },
  day: { day: 'numeric', weekday: 'short' },
};

/** Names a decade, year, month or day within the step above it. */
export function stepNamer(locale: string): (step: DateStep) => string {
  const formats = new Map(
    UNITS.map((unit) => [
      unit,
      new Intl.DateTimeFormat(locale, { ...FORMATS[unit], timeZone: 'UTC', calendar: 'gregory' }),
    ]),
  );
  return (step) => {
    const [first, last] = daysOf(step).map((day) => day * DAY_SECONDS * 1000);
    const format = formats.get(step.unit === 'decade' ? 'year' : (step.unit as 'year'))!;
    return step.unit === 'decade' ? `${format.format(first)}–${format.format(last)}` : format.format(first);
  };
}
