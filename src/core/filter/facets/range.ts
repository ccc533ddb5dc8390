import { compareDecimals, parseDecimal } from '../../base/values/decimal.js';
import { exactSum, flooringTo, placesOf } from '../../base/values/exact-sum.js';
import { valueTypes } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import type { Clause } from '../../spec/check/clause.js';
import type { Spec } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import type { TallyGroup } from '../../spec/tally/types.js';
import { alternativesOf, type Spellings } from './conditions.js';

/** A string holds a number that a double would round. */
type Exact = number | string;

export interface Bound {
  value: Exact;
  /** Whether the value itself is left out. */
  isOpen: boolean;
}

export interface Bounds {
  min?: Bound | undefined;
  max?: Bound | undefined;
  /** In place of those: only the rows that have no value. */
  isNull?: true;
}

export interface Bar {
  min: Bound;
  max: Bound;
  count: number;
}

const MOST_BARS = 20;

const closed = (value: unknown): Bound => ({
  value: valueTypes.decimal.read(value, UTC) as Exact,
  isOpen: false,
});

/** The range that a facet's conditions give. Undefined where they say something else. */
export function boundsIn(own: readonly Clause[]): Bounds | undefined {
  const found: Bounds[] = [];
  for (const clause of own) {
    const [rule, ...others] = alternativesOf(clause)!;
    const { lookup, argument } = rule!;
    if (others.length) return undefined;
    if (lookup === 'isnull' && argument === true && own.length === 1) return { isNull: true };
    if (lookup === 'exact') found.push({ min: closed(argument), max: closed(argument) });
    else if (lookup === 'range')
      found.push({ min: closed((argument as Exact[])[0]), max: closed((argument as Exact[])[1]) });
    else if (lookup === 'gte' || lookup === 'gt')
      found.push({ min: { ...closed(argument), isOpen: lookup === 'gt' } });
    else if (lookup === 'lte' || lookup === 'lt')
      found.push({ max: { ...closed(argument), isOpen: lookup === 'lt' } });
    else return undefined;
  }
  const [lows, highs] = [found.filter(({ min }) => min), found.filter(({ max }) => max)];
  return lows.length > 1 || highs.length > 1 ? undefined : { min: lows[0]?.min, max: highs[0]?.max };
}

export const rangeSpellings =
  ({ parts }: Target, { min, max, isNull }: Bounds): Spellings =>
  (field) => {
    const path = [field, ...parts].join('__');
    if (isNull) return [[['isnull', path, true]]];
    const apart: Spec[] = [];
    if (min) apart.push([min.isOpen ? 'gt' : 'gte', path, min.value]);
    if (max) apart.push([max.isOpen ? 'lt' : 'lte', path, max.value]);
    if (!min || !max || min.isOpen || max.isOpen) return [apart];
    const together: Spec[][] = [[['range', path, [min.value, max.value]]], apart];
    return min.value === max.value ? [[['exact', path, min.value]], ...together] : together;
  };

const negated = (value: Exact): Exact =>
  typeof value === 'number' ? -value : value.startsWith('-') ? value.slice(1) : `-${value}`;

const bandsIn = (groups: readonly TallyGroup[]): { edge: Exact; count: number }[] =>
  groups.flatMap(({ keys: [key], count }) =>
    parseDecimal(String(key)) ? [{ edge: closed(key).value, count }] : [],
  );

/**
 * The narrowest of 1, 2, 5, 10 and so on that covers the fine bands of `bands: 'auto'` with few enough bars. It is always
 * a multiple of theirs. Undefined where there is at most one value.
 */
export function barWidth(groups: readonly TallyGroup[]): number | undefined {
  const edges = bandsIn(groups).map(({ edge }) => edge);
  if (edges.length < 2) return undefined;
  const [low, high] = [edges[0]!, edges.at(-1)!];
  const span = (from: Exact, to: Exact): number => Number(exactSum([to, negated(from)]));
  // Bars that are finer than the values would leave gaps like a comb's.
  const finest = -Math.max(...edges.map(placesOf));
  const first = Math.max(finest, Math.floor(Math.log10(span(low, high) / MOST_BARS)));
  for (let power = first; Number.isFinite(10 ** power) && 10 ** power > 0; power++) {
    for (const digit of [1, 2, 5]) {
      const width = Number(`${digit}e${power}`);
      if (Math.round(span(flooringTo(width)(low), flooringTo(width)(high)) / width) < MOST_BARS) return width;
    }
  }
  return undefined;
}

/** Bars of a width, from bands in ascending order that each lie within one. */
export function histogram(groups: readonly TallyGroup[], width: number | undefined, { type }: Target): Bar[] {
  const bands = bandsIn(groups);
  const [first, last] = [bands[0], bands.at(-1)];
  if (!first || !last) return [];
  if (!width)
    return first === last ? [{ min: closed(first.edge), max: closed(first.edge), count: first.count }] : [];
  const isWhole = type === 'integer';
  const bars: Bar[] = [];
  for (let edge = flooringTo(width)(first.edge); compareDecimals(edge, last.edge) <= 0;) {
    const next = exactSum([edge, width]);
    const inside = bands.filter(
      (band) => compareDecimals(band.edge, edge) >= 0 && compareDecimals(band.edge, next) < 0,
    );
    const max = isWhole ? closed(exactSum([next, -1])) : { value: next, isOpen: true };
    bars.push({ min: closed(edge), max, count: inside.reduce((sum, { count }) => sum + count, 0) });
    edge = next;
  }
  return bars;
}

/** Whether no value can be both above `min` and below `max`. */
export function isEmptyRange({ min, max }: Bounds): boolean {
  if (!min || !max) return false;
  const order = compareDecimals(min.value, max.value);
  return order > 0 || (order === 0 && (min.isOpen || max.isOpen));
}

export const overlaps = (bar: Bar, { min, max, isNull }: Bounds): boolean =>
  !isNull &&
  !isEmptyRange({ min, max }) &&
  !isEmptyRange({ min, max: bar.max }) &&
  !isEmptyRange({ min: bar.min, max });

/** Where the axis ends. Wide bars of whole numbers end at the round number, and not one below it. */
export function axisEnd({ min, max }: Bar): Bound {
  const isWide = !max.isOpen && Number(max.value) - Number(min.value) >= 99;
  return isWide ? { value: exactSum([max.value, 1]), isOpen: true } : max;
}
