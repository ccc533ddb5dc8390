import { inSteps, type Work } from '../../base/data/work.js';
import type { Key } from '../../base/values/value-types.js';
import type { Zone } from '../../base/values/zone.js';
import type { Rule } from '../../spec/check/rule.js';
import { readsText } from '../../spec/format/lookups.js';
import { valueTypeOf, type Target } from '../../spec/schema/path.js';
import { compileKeyTest, compileMatcher, readsAsWritten, strictReader } from '../evaluate/matchers.js';
import type { Bitmap } from './bitmap.js';
import { rowsWith, type Column } from './column.js';
import { asSent, columnAt, idOf, keysOf, nameOf, testEach, unlessFaulty, valueSteps } from './fields.js';
import type { RowTable } from './row-table.js';
import type { Values } from './values.js';

/** The values of a target's column as they are compared, such as dates as numbers. Undefined where one does not fit. */
export function keysAt(
  table: RowTable,
  column: Column,
  target: Target,
  zone: Zone,
): Work<Values | undefined> {
  const steps = valueSteps(target);
  const [sent, read] = [asSent(steps), strictReader(target, zone)];
  return keysOf(table, column, [nameOf(steps), target.parts, idOf(zone)], (cell) => read(sent(cell)));
}

interface Interval {
  low: number;
  high: number;
  /** An end that is left out. */
  except: number;
}

function intervalOf({ lookup, target, argument }: Rule, zone: Zone): Interval | undefined {
  if (target.special || !['exact', 'gt', 'gte', 'lt', 'lte', 'range'].includes(lookup)) return undefined;
  const [first, second = first] = [argument].flat().map((value) => valueTypeOf(target).read(value, zone));
  if (typeof first !== 'number' || typeof second !== 'number') return undefined;
  return {
    low: lookup.startsWith('lt') ? -Infinity : first,
    high: lookup.startsWith('gt') ? Infinity : second,
    except: lookup === 'gt' || lookup === 'lt' ? first : NaN,
  };
}

function markWithin(
  numbers: Float64Array,
  passes: Uint8Array,
  low: number,
  high: number,
  except: number,
): void {
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index]!;
    passes[index] = +(number >= low) & +(number <= high) & +(number !== except);
  }
}

/** With no call and no branch for each number, this is several times as quick as `testEach`. */
function* testInterval(numbers: Float64Array, { low, high, except }: Interval): Work<Uint8Array> {
  const passes = new Uint8Array(numbers.length);
  const test = (from: number, to: number): void =>
    markWithin(numbers.subarray(from, to), passes.subarray(from, to), low, high, except);
  yield* inSteps(numbers.length, test, 16_384);
  return passes;
}

function* testValues(table: RowTable, column: Column, rule: Rule, zone: Zone): Work<Uint8Array | undefined> {
  const { lookup, target } = rule;
  const testKey = lookup === 'isnull' ? undefined : compileKeyTest(rule, zone);
  // Text is its own key, so there is no reading to remember.
  if (!testKey || readsText(lookup) || (target.type === 'text' && !target.special) || readsAsWritten(rule)) {
    const matches = compileMatcher(rule, testKey, zone);
    const sent = readsAsWritten(rule) ? undefined : asSent(testKey ? valueSteps(target) : target.steps);
    return yield* unlessFaulty(testEach(column.values, sent ? (cell) => matches(sent(cell)) : matches));
  }
  const keys = yield* keysAt(table, column, target, zone);
  if (!keys) return undefined;
  const interval = intervalOf(rule, zone);
  if (interval && keys.items instanceof Float64Array) return yield* testInterval(keys.items, interval);
  return yield* unlessFaulty(testEach(keys, (key) => key !== undefined && testKey(key as Key)));
}

/** A related row that is there is not null, even if its key was left out. */
export const stepsOf = ({ lookup, target }: Rule): Target['steps'] =>
  lookup === 'isnull' ? target.steps : valueSteps(target);

/** The rows that match a rule on its own. Each different value is tested once. Undefined where a cell does not fit. */
export function* ruleRows(table: RowTable, rule: Rule, zone: Zone): Work<Bitmap | undefined> {
  const column = yield* columnAt(table, stepsOf(rule));
  const passes = yield* testValues(table, column, rule, zone);
  return passes && (yield* rowsWith(column, passes, table.rows.length));
}
