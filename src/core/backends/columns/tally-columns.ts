import type { Work } from '../../base/data/work.js';
import { compareDecimals } from '../../base/values/decimal.js';
import type { Key } from '../../base/values/value-types.js';
import { getZone, type Zone } from '../../base/values/zone.js';
import { checkAsk, type CheckedAsk, type CheckedKey } from '../../spec/tally/check.js';
import type { TallyAsk, TallyGroup } from '../../spec/tally/types.js';
import { startGroups, type Group } from '../evaluate/tally-groups.js';
import { fitBands, keyReaderOf, type FixedKey } from '../evaluate/tally-keys.js';
import { tallyRowByRow } from '../evaluate/tally.js';
import { countOnes, eachBatch } from './bitmap.js';
import { valueIndex, type Column } from './column.js';
import { columnAt, idOf, nameOf, unlessFaulty, valueAt, valueSteps } from './fields.js';
import { rowsIn, type RowSet } from './row-table.js';
import { keysAt } from './rule-rows.js';
import type { SelectOptions } from './select.js';
import { readCoded } from './values.js';

// Each combination of codes has a place in an array.
const MOST_COMBINATIONS = 2 ** 17;

/** One key of a tally. Cells with one code are in one group. */
interface CodedKey {
  key: FixedKey;
  column: Column;
  codes: Uint16Array;
  /** How many different codes there are. */
  size: number;
}

/** Visits the members' cells, some at a time: the index of each one's row, and its place in a column with these `starts`. */
function eachCell(
  { members }: RowSet,
  starts: Uint32Array | undefined,
  visit: (indexes: Int32Array, places: Int32Array, count: number) => void,
): Work {
  return eachBatch(members, (rows, count) => {
    if (!starts) return visit(rows, rows, count);
    const some = rows.subarray(0, count);
    const size = some.reduce((sum, index) => sum + starts[index + 1]! - starts[index]!, 0);
    const [indexes, places] = [new Int32Array(size), new Int32Array(size)];
    let cell = 0;
    for (const index of some) {
      for (let place = starts[index]!; place < starts[index + 1]!; place++) {
        indexes[cell] = index;
        places[cell++] = place;
      }
    }
    visit(indexes, places, size);
  });
}

function* fitToMembers(set: RowSet, column: Column, key: CheckedKey, zone: Zone): Work<FixedKey | undefined> {
  const keys = yield* keysAt(set.table, column, key.target, zone);
  if (!keys) return undefined;
  let low: number | undefined;
  let high: number | undefined;
  yield* eachCell(set, column.starts, (_, places, count) => {
    for (let i = 0; i < count; i++) {
      const value = keys.at(valueIndex(column, places[i]!)) as number | undefined;
      if (value === undefined) continue;
      if (low === undefined || compareDecimals(value, low) < 0) low = value;
      if (high === undefined || compareDecimals(value, high) > 0) high = value;
    }
  });
  return fitBands(key, low, high);
}

function* codedKey(set: RowSet, given: CheckedKey, zone: Zone): Work<CodedKey | undefined> {
  const steps = valueSteps(given.target);
  const column = yield* columnAt(set.table, steps);
  const key = given.bands === 'auto' ? yield* fitToMembers(set, column, given, zone) : given;
  if (!key) return undefined;
  const { values, codes } = column;
  const { target, bands, prefix } = key;
  if (bands === undefined && prefix === undefined && !target.parts.length)
    return codes && { key, column, codes, size: values.size };

  // Many values make few bands, letters or years.
  const size = codes?.length ?? values.size;
  const about = ['groups', nameOf(steps), target.parts, bands, prefix, idOf(zone)];
  const coarse = yield* set.table.remember(about, size * 2, function* () {
    const { read } = keyReaderOf(key, zone);
    const own = yield* unlessFaulty(readCoded(values.size, (index) => read(valueAt(values, index))));
    return own && { size: own.values.size, codes: codes?.map((code) => own.codes[code]!) ?? own.codes };
  });
  return coarse && { key, column, ...coarse };
}

function addCodes(combination: Int32Array, codes: Uint16Array, size: number, places: Int32Array): void {
  for (let i = 0; i < combination.length; i++) combination[i] = combination[i]! * size + codes[places[i]!]!;
}

/** Gives the group that each cell was counted in. There is none where its row was in that group already. */
function countInto(
  groups: (Group | undefined)[],
  combination: Int32Array,
  indexes: Int32Array,
  open: (i: number) => Group,
): (Group | undefined)[] {
  const groupAt = new Array<Group | undefined>(combination.length);
  for (let i = 0; i < combination.length; i++) {
    const group = (groups[combination[i]!] ??= open(i));
    if (group.lastIndex === indexes[i]) continue;
    group.lastIndex = indexes[i]!;
    group.count++;
    groupAt[i] = group;
  }
  return groupAt;
}

function addToTotal(groupAt: (Group | undefined)[], total: number, keys: Column, indexes: Int32Array): void {
  for (let i = 0; i < groupAt.length; i++) {
    const value = keys.values.at(valueIndex(keys, indexes[i]!));
    if (value !== undefined) groupAt[i]?.totals[total]!.add(value as Key);
  }
}

/** Undefined where the columns cannot answer. */
function* tallyByCodes(set: RowSet, ask: CheckedAsk<unknown>, zone: Zone): Work<TallyGroup[] | undefined> {
  const found: (CodedKey | undefined)[] = [];
  for (const key of ask.by) found.push(yield* codedKey(set, key, zone));
  const totalKeys: (Column | undefined)[] = [];
  for (const { of } of ask.totals) {
    const column = yield* columnAt(set.table, valueSteps(of));
    const keys = yield* keysAt(set.table, column, of, zone);
    totalKeys.push(keys && { values: keys, codes: column.codes });
  }
  if (found.includes(undefined) || totalKeys.includes(undefined)) return undefined;
  const by = found as CodedKey[];
  const combinations = by.reduce((product, { size }) => product * size, 1);
  const toMany = by.filter(({ column }) => column.starts);
  if (combinations > MOST_COMBINATIONS || toMany.length > 1) return undefined;

  const { groupFor, finish } = startGroups(
    by.map(({ key }) => key),
    ask,
    zone,
  );
  if (!by.length && !totalKeys.length) {
    groupFor([]).count = countOnes(set.members);
    return yield* finish();
  }

  const groups = new Array<Group | undefined>(combinations).fill(undefined);
  yield* eachCell(set, toMany[0]?.column.starts, (indexes, places, count) => {
    const placesIn = (column: Column): Int32Array => (column.starts ? places : indexes);
    const combination = new Int32Array(count);
    for (const { column, codes, size } of by) addCodes(combination, codes, size, placesIn(column));
    const groupAt = countInto(groups, combination, indexes, (i) =>
      groupFor(by.map(({ column }) => valueAt(column.values, valueIndex(column, placesIn(column)[i]!)))),
    );
    totalKeys.forEach((keys, total) => addToTotal(groupAt, total, keys!, indexes));
  });
  return yield* finish();
}

/**
 * What `tally` gives for the members.
 * @throws what `tally` would.
 */
export function* tallyMembers(
  set: RowSet,
  ask: Omit<TallyAsk, 'filter'>,
  options: SelectOptions,
): Work<TallyGroup[]> {
  const { table } = set;
  const checked = checkAsk(ask, { ...options, schema: table.schema });
  const zone = getZone(options.timeZone);
  return (
    (yield* unlessFaulty(tallyByCodes(set, checked, zone))) ??
    (yield* tallyRowByRow(yield* rowsIn(set), checked, table.root, zone))
  );
}
