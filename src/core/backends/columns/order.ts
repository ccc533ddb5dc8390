import { inSteps, type Work } from '../../base/data/work.js';
import type { Key } from '../../base/values/value-types.js';
import { getZone } from '../../base/values/zone.js';
import type { Ordering } from '../../spec/check/ordering.js';
import { targetOf } from '../../spec/schema/path.js';
import { rowComparer, sortFields, type SortField, type SortOptions } from '../evaluate/sort-rows.js';
import { bitAt, countOnes, indexesIn, type Bitmap } from './bitmap.js';
import { valueIndex, type Column } from './column.js';
import { asSent, columnAt, keysOf, nameOf } from './fields.js';
import type { RowSet } from './row-table.js';
import { keysAt } from './rule-rows.js';
import { readValues } from './values.js';

type Compare = (i: number, j: number) => number;

/** Rows that come one after the other in the ordering. A run is split or sorted only once a page needs that. */
type Run = {
  state: { indexes: Uint32Array; isSorted: boolean } | { before: Run; after: Run };
};

/** Some rows under one ordering, which is worked out only as far as it has been asked for. */
export interface RowOrder {
  compare: Compare;
  whole: Run;
}

// So many are sorted within a few milliseconds, also by a collator.
const SHORT = 1024;
const SAMPLE = 63;

type OrderOptions = Omit<SortOptions, 'schema'>;

/** What the rows are sorted by, for one field. */
function* sortKeys(
  { table, members }: RowSet,
  { key, get, read }: SortField,
  { locale, timeZone, sortAs }: OrderOptions,
): Work<Column> {
  const name = `${key.isCount ? 'count of ' : ''}${nameOf(key.steps)}`;
  const column = yield* key.isCount
    ? table.column(name, () => ({ cellOf: get }))
    : columnAt(table, key.steps);
  const sent = asSent(key.steps);
  // Anything but text is sorted by the keys that rules compare.
  const compared =
    key.type === 'text' || key.isCount
      ? undefined
      : yield* keysAt(table, column, targetOf(key.steps), getZone(timeZone));
  const keys =
    compared ??
    (yield* keysOf(table, column, ['sort', name, locale, timeZone, sortAs], (cell) => read(sent(cell))));
  if (keys) return { values: keys, codes: column.codes };
  // Some row cannot be read. That is an error only if it is a member.
  const readMember = (index: number): unknown =>
    bitAt(members, index) ? read(get(table.rows[index])) : undefined;
  return { values: yield* readValues(table.rows.length, readMember) };
}

/** Where the first field has numbers, a subtraction settles most comparisons. A tie or a null goes to `inFull`. */
function withNumbersFirst(
  { key, sign }: SortField,
  { values: { items }, codes }: Column,
  inFull: Compare,
): Compare {
  if (!(items instanceof Float64Array) || key.special) return inFull;
  if (codes) return (i, j) => (items[codes[i]!]! - items[codes[j]!]!) * sign || inFull(i, j);
  return (i, j) => (items[i]! - items[j]!) * sign || inFull(i, j);
}

const unsorted = (indexes: Uint32Array): Run => ({ state: { indexes, isSorted: false } });

/**
 * The ordering must not be empty.
 * @throws what `sortRows` would for the members.
 */
export function* orderOf(set: RowSet, ordering: Ordering, options: OrderOptions): Work<RowOrder> {
  const fields = sortFields(ordering, { ...options, schema: set.table.schema });
  const columns: Column[] = [];
  for (const field of fields) columns.push(yield* sortKeys(set, field, options));
  const readers = columns.map(
    (keys) => (index: number) => keys.values.at(valueIndex(keys, index)) as Key | undefined,
  );
  const whole = unsorted(indexesIn(set.members, 0, countOnes(set.members)));
  return { compare: withNumbersFirst(fields[0]!, columns[0]!, rowComparer(fields, readers)), whole };
}

/** Adds to `parted` those that come before the pivot from `before` up, and the others from `after` down. Gives the new `before`. */
function part(
  indexes: Uint32Array,
  compare: Compare,
  pivot: number,
  parted: Uint32Array,
  before: number,
  after: number,
): number {
  for (let i = 0; i < indexes.length; i++) {
    const index = indexes[i]!;
    parted[compare(index, pivot) < 0 ? before++ : --after] = index;
  }
  return before;
}

/** One step of a quicksort, with about `share` of the rows before the cut. Another job may be reading `indexes`. */
function* split(run: Run, compare: Compare, share: number): Work {
  if (!('indexes' in run.state)) return;
  const { indexes } = run.state;
  const { length } = indexes;
  // By the golden ratio, so that rows which repeat in a cycle give a fair sample too.
  const sample = Array.from(
    { length: SAMPLE },
    (_, i) => indexes[Math.floor(((i * 0.618034) % 1) * length)]!,
  );
  const pivot = sample.sort(compare)[Math.floor(SAMPLE * share)]!;
  const parted = new Uint32Array(length);
  let before = 0;
  yield* inSteps(
    length,
    (from, to) => {
      before = part(indexes.subarray(from, to), compare, pivot, parted, before, length - from + before);
    },
    2048,
  );
  // Another job may have come first.
  if ('indexes' in run.state)
    run.state = {
      before: unsorted(parted.slice(0, before)),
      after: unsorted(parted.slice(before).reverse()),
    };
}

// A page within so many rows is found in a few milliseconds.
const PREPARED = 32_768;

/** Work for an idle moment, after which no page and no filter has far to sort. */
export function* prepareOrder({ compare, whole }: RowOrder): Work {
  const runs = [whole];
  for (const run of runs) {
    if ('indexes' in run.state && run.state.indexes.length > PREPARED) yield* split(run, compare, 0.5);
    if ('before' in run.state) runs.push(run.state.before, run.state.after);
  }
}

function countWanted(indexes: Uint32Array, wanted: Bitmap): number {
  let count = 0;
  for (let i = 0; i < indexes.length; i++) count += bitAt(wanted, indexes[i]!);
  return count;
}

function addWanted(indexes: Uint32Array, wanted: Bitmap, found: number[]): void {
  for (let i = 0; i < indexes.length; i++) if (bitAt(wanted, indexes[i]!)) found.push(indexes[i]!);
}

const inParts = (indexes: Uint32Array, visit: (some: Uint32Array) => void): Work<boolean> =>
  inSteps(indexes.length, (from, to) => void visit(indexes.subarray(from, to)), 65_536);

function* countIn({ state }: Run, wanted: Bitmap): Work<number> {
  if ('before' in state)
    return (yield* countIn(state.before, wanted)) + (yield* countIn(state.after, wanted));
  let count = 0;
  yield* inParts(state.indexes, (some) => (count += countWanted(some, wanted)));
  return count;
}

/** The rows of `set`, which the order must hold, from the `first` in that order to before the `end`th. */
export function* rowsInOrder<Row extends object>(
  { table, members }: RowSet<Row>,
  order: RowOrder | undefined,
  first: number,
  end: number,
): Work<Row[]> {
  if (!order) return Array.from(indexesIn(members, first, end), (index) => table.rows[index]!);
  const { compare } = order;
  const rows: Row[] = [];

  /** `passed` members come before the run, and `count` are in it. */
  function* collect(run: Run, passed: number, count: number): Work {
    if (!count || passed >= end || passed + count <= first) return;
    // The first pages take half as many comparisons after a cut near the start.
    if (count > SHORT) yield* split(run, compare, run === order!.whole && end < count / 100 ? 0.05 : 0.5);
    const { state } = run;
    if ('before' in state) {
      const before = yield* countIn(state.before, members);
      yield* collect(state.before, passed, before);
      return yield* collect(state.after, passed + before, count - before);
    }
    if (!state.isSorted && state.indexes.length <= SHORT) {
      run.state = { indexes: Uint32Array.from([...state.indexes].sort(compare)), isSorted: true };
      return yield* collect(run, passed, count);
    }
    const found: number[] = [];
    yield* inParts(state.indexes, (some) => addWanted(some, members, found));
    if (!state.isSorted) found.sort(compare);
    for (const index of found.slice(Math.max(first - passed, 0), end - passed)) rows.push(table.rows[index]!);
  }
  yield* collect(order.whole, 0, countOnes(members));
  return rows;
}
