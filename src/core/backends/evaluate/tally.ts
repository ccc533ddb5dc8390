import { atOnce, inSteps, type Work } from '../../base/data/work.js';
import { quote } from '../../base/text/quote.js';
import { compareDecimals } from '../../base/values/decimal.js';
import { getZone, type Zone } from '../../base/values/zone.js';
import { rootOf } from '../../spec/schema/path.js';
import { checkAsk, type CheckedAsk, type CheckedKey } from '../../spec/tally/check.js';
import type { TallyAsk, TallyGroup } from '../../spec/tally/types.js';
import { compileSpec, type CompileOptions } from './compile.js';
import { keyGetter } from './expressions.js';
import type { Place } from './row-access.js';
import { startGroups } from './tally-groups.js';
import { cellVisitor, fitBands, keyReaderOf, type FixedKey } from './tally-keys.js';

const eachRow = (rows: readonly object[], visit: (row: object, index: number) => void): Work<boolean> =>
  inSteps(rows.length, (from, to) => {
    for (let index = from; index < to; index++) visit(rows[index]!, index);
  });

function* fitToRows(key: CheckedKey, rows: readonly object[], root: Place, zone: Zone): Work<FixedKey> {
  const { read } = keyReaderOf({ target: key.target }, zone);
  const visitCells = cellVisitor([key], root);
  let low: number | undefined;
  let high: number | undefined;
  function include([cell]: unknown[]): void {
    const value = read(cell) as number | undefined;
    if (value === undefined) return;
    if (low === undefined || compareDecimals(value, low) < 0) low = value;
    if (high === undefined || compareDecimals(value, high) > 0) high = value;
  }
  yield* eachRow(rows, (row) => visitCells(row, include));
  return fitBands(key, low, high);
}

/** Tallies rows that the ask's filter has already picked, reading each in turn. */
export function* tallyRowByRow(
  rows: readonly object[],
  ask: CheckedAsk<unknown>,
  root: Place,
  zone: Zone,
): Work<TallyGroup[]> {
  const by: FixedKey[] = [];
  for (const key of ask.by) by.push(key.bands === 'auto' ? yield* fitToRows(key, rows, root, zone) : key);
  const { groupFor, finish } = startGroups(by, ask, zone);
  const visitCells = cellVisitor(by, root);
  const valueGetters = ask.totals.map(({ of }) => keyGetter(of, root, zone));
  yield* eachRow(rows, (row, index) => {
    const values = valueGetters.map((get) => get(row));
    visitCells(row, (cells) => {
      const group = groupFor(cells);
      if (group.lastIndex === index) return;
      group.lastIndex = index;
      group.count++;
      for (const [i, value] of values.entries()) if (value !== undefined) group.totals[i]!.add(value);
    });
  });
  return yield* finish();
}

/**
 * How many rows there are, and with what totals, by some keys. With `by: []` there is one group, even of no rows.
 * @throws SpecError for a bad ask, and TypeError for a row that does not fit the schema.
 */
export function tally(rows: readonly object[], ask: TallyAsk, options: CompileOptions): TallyGroup[] {
  if (!Array.isArray(rows)) throw new TypeError(`The rows are ${quote(rows)}. Give an array.`);
  const checked = checkAsk(ask, options, (spec) => compileSpec(spec, options));
  const root = { relation: rootOf(options.schema), path: '' };
  return atOnce(tallyRowByRow(rows.filter(checked.filter), checked, root, getZone(options.timeZone)));
}
