import { comparableTypes } from '../../base/values/comparable-types.js';
import { exactQuotient, exactSum, placesOf } from '../../base/values/exact-sum.js';
import { isNumeric, type Key, type ScalarType } from '../../base/values/value-types.js';
import type { Zone } from '../../base/values/zone.js';
import type { Measure } from '../../spec/check/aggregate.js';
import type { Aggregate } from '../../spec/check/clause.js';
import type { Comparison } from '../../spec/check/comparison.js';
import type { Rule } from '../../spec/check/rule.js';
import type { TotalName } from '../../spec/format/totals.js';
import type { Comparator } from '../../spec/format/types.js';
import { comparableOf } from '../../spec/schema/comparable.js';
import { keySteps, type Target } from '../../spec/schema/path.js';
import { compileKeyTest, strictReader } from './matchers.js';
import { enter, pathGetter, type Place } from './row-access.js';

type Test = (row: unknown) => boolean;

const HOLDS: Record<Comparator, (order: number) => boolean> = {
  exact: (order) => order === 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
};

// More than a number holds, so that an average is as near as one can be.
export const AVERAGE_PLACES = 20;

/** A row's value at a target that crosses no to-many relation. Null is undefined. */
export function keyGetter(target: Target, place: Place, zone: Zone): (row: unknown) => Key | undefined {
  const get = pathGetter(place, [...target.steps, ...keySteps(target.field)]);
  const read = strictReader(target, zone);
  return (row) => read(get(row));
}

export function compileComparison({ lookup, target, other }: Comparison, place: Place, zone: Zone): Test {
  const [getLeft, getRight] = [keyGetter(target, place, zone), keyGetter(other, place, zone)];
  // PostgreSQL turns the other number into a float too.
  const hasFloat = !target.special && (target.type === 'float' || other.type === 'float');
  const compare = hasFloat ? (a: Key, b: Key): number => Number(a) - Number(b) : comparableOf(target).compare;
  return (row) => {
    const [left, right] = [getLeft(row), getRight(row)];
    return left !== undefined && right !== undefined && HOLDS[lookup](compare(left, right));
  };
}

/** The most decimal places in a rule's values. */
export function placesIn({ lookup, target, argument }: Rule): number {
  if (lookup === 'isnull' || !isNumeric(target.type)) return 0;
  const values = [argument].flat().filter((value) => value !== null);
  return values.reduce((most: number, value) => Math.max(most, placesOf(String(value))), 0);
}

/** Undefined for null. An average compares exactly with numbers of up to `places` places. */
export function totalOf(
  name: TotalName,
  type: ScalarType,
  keys: readonly Key[],
  places: number,
): Key | undefined {
  if (name === 'sum') return exactSum(keys as number[]);
  if (!keys.length) return undefined;
  if (name === 'avg') return exactQuotient(exactSum(keys as number[]), keys.length, places);
  const sign = name === 'max' ? 1 : -1;
  return keys.reduce((best, key) => (comparableTypes[type].compare(key, best) * sign > 0 ? key : best));
}

interface Result {
  /** Undefined for null. */
  key: Key | undefined;
  /** The related row that holds a lowest or a highest. */
  source?: unknown;
}

/**
 * Works out a measure over the related rows that `matches` keeps.
 * An average compares exactly with numbers of up to `places` places.
 */
export function compileMeasure(
  { name, target, of }: Measure,
  matches: Test,
  { place, zone, places }: { place: Place; zone: Zone; places: number },
): (row: unknown) => Result {
  const getRelated = pathGetter(place, target.steps);
  const rowsOf = (row: unknown): unknown[] => ((getRelated(row) ?? []) as unknown[]).filter(matches);
  if (!of) return (row) => ({ key: rowsOf(row).length });

  const getKey = keyGetter(of, target.steps.reduce(enter, place), zone);
  return (row) => {
    const rows = rowsOf(row);
    const keys = rows.map((each) => getKey(each));
    const key = totalOf(
      name as TotalName,
      of.type,
      keys.filter((each) => each !== undefined),
      places,
    );
    const isHeld = key !== undefined && (name === 'min' || name === 'max');
    return isHeld ? { key, source: rows[keys.indexOf(key)] } : { key };
  };
}

export function compileAggregate(aggregate: Aggregate, matches: Test, place: Place, zone: Zone): Test {
  const { rule } = aggregate;
  const measure = compileMeasure(aggregate, matches, { place, zone, places: placesIn(rule) });
  if (rule.lookup === 'isnull') return (row) => (measure(row).key === undefined) === rule.argument;
  const test = compileKeyTest(rule, zone);
  return (row) => {
    const { key } = measure(row);
    return key !== undefined && test(key);
  };
}
