import { inSteps, type Work } from '../../base/data/work.js';
import type { Key } from '../../base/values/value-types.js';
import type { Zone } from '../../base/values/zone.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import { keySteps, type Step, type Target } from '../../spec/schema/path.js';
import { stretchesOf, type Place } from '../evaluate/row-access.js';
import { UNREADABLE, type CellSource, type Column } from './column.js';
import type { RowTable } from './row-table.js';
import { readValues, type Values } from './values.js';

/** With no related rows there is one of all nulls, as in a left join. */
function sourceAt(root: Place, steps: readonly Step[]): CellSource {
  const getters = stretchesOf(root, steps, true).map(({ get }) => get);
  if (getters.length === 1) return { cellOf: getters[0]! };
  function add(holder: unknown, cells: unknown[], depth: number): void {
    const held = getters[depth]!(holder);
    if (depth === getters.length - 1) return void cells.push(held);
    const related = (held ?? []) as readonly unknown[];
    let i = 0;
    do add(related[i], cells, depth + 1);
    while (++i < related.length);
  }
  return { addCells: (row, cells) => add(row, cells, 0) };
}

/** Names may hold `__` themselves, so the path alone could stand for other steps. */
export const nameOf = (steps: readonly Step[]): string => JSON.stringify(steps.map(({ name }) => name));

const zoneIds = new WeakMap<Zone, number>();
let zones = 0;

/** What stands for a zone in the name of a result. */
export const idOf = (zone: Zone): number => zoneIds.get(zone) ?? zoneIds.set(zone, ++zones).get(zone)!;

/** The cells at the end of some steps, as the rows hold them. */
export const columnAt = (table: RowTable, steps: readonly Step[]): Work<Column> =>
  table.column(nameOf(steps), () => sourceAt(table.root, steps));

export const valueSteps = ({ steps, field }: Target): Step[] => [...steps, ...keySteps(field)];

/** Turns those cells into values as a server would send them. */
export const asSent = (steps: readonly Step[]): ((cell: unknown) => unknown) =>
  cellReader(steps.at(-1)!.field) ?? ((cell) => cell);

/** A cell that does not fit is an error only where a row that is asked about holds it, which the rows themselves must tell. */
export function* unlessFaulty<Result>(work: Work<Result>): Work<Result | undefined> {
  try {
    return yield* work;
  } catch {
    return undefined;
  }
}

export function valueAt(values: Values, index: number): unknown {
  const value = values.at(index);
  if (value === UNREADABLE) throw new TypeError('A row cannot be read.');
  return value;
}

/** What `read` makes of each of a column's values, or undefined where it throws. `about` names the column and the reading. */
export function* keysOf(
  table: RowTable,
  { values }: Column,
  about: unknown,
  read: (cell: unknown) => Key | undefined,
): Work<Values | undefined> {
  function areOwnKeys(from: number, to: number): boolean {
    for (let index = from; index < to; index++) {
      const value = valueAt(values, index);
      if (read(value) !== value) return false;
    }
    return true;
  }
  // Numbers and text mostly are, and are then not held twice.
  if (yield* table.remember(['own keys', about], 0, () => unlessFaulty(inSteps(values.size, areOwnKeys))))
    return values;
  return yield* table.remember(['keys', about], values.size * 8, () =>
    unlessFaulty(readValues(values.size, (index) => read(valueAt(values, index)))),
  );
}

/** A 1 for each value that passes, and a 0 for the others. */
export function* testEach(values: Values, test: (value: unknown) => boolean): Work<Uint8Array> {
  const passes = new Uint8Array(values.size);
  yield* inSteps(values.size, (from, to) => {
    for (let index = from; index < to; index++) passes[index] = test(valueAt(values, index)) ? 1 : 0;
  });
  return passes;
}
