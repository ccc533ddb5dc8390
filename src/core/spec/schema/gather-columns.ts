import { isObject } from '../../base/data/is-object.js';

export type Row = Record<string, unknown>;

/** The cells of one name that are not missing, and how many of them are lists and related rows. */
export interface Cells {
  values: unknown[];
  lists: number;
  rows: number;
}

/** `values` may have spare room after the first `count`. */
interface Gathering extends Cells {
  name: string;
  count: number;
}

export const isRow = (value: unknown): value is Row =>
  isObject(value) && !Array.isArray(value) && !(value instanceof Date);

const start = (name: string): Gathering => ({ name, values: [], count: 0, lists: 0, rows: 0 });

function add(column: Gathering, value: unknown): void {
  if (typeof value === 'object') {
    if (value === null) return;
    if (Array.isArray(value)) column.lists++;
    else if (!(value instanceof Date)) column.rows++;
    else if (Number.isNaN(+value)) return;
  } else if (value === undefined || Number.isNaN(value)) return;
  column.values[column.count++] = value;
}

/** The members of all the lists, as one column. */
export function gatherMembers(lists: readonly (readonly unknown[])[]): Cells {
  const members = start('');
  for (const list of lists) for (const value of list) add(members, value);
  return members;
}

/** Each name that a row has as its own, in the order in which they first come. */
export function gatherColumns(rows: readonly Row[]): Map<string, Cells> {
  const columns = new Map<string, Gathering>();
  // Most rows have the keys of the row before, in the same order.
  const before: Gathering[] = [];
  const enoughToTell = Math.max(rows.length >> 3, 1000);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    let at = 0;
    // Engines make this pair quicker than `Object.keys` or `Object.hasOwn`.
    for (const name in row) {
      if (!Object.prototype.hasOwnProperty.call(row, name)) continue;
      let column = before[at];
      if (column?.name !== name) {
        if (!columns.has(name)) columns.set(name, start(name));
        column = before[at] = columns.get(name)!;
      }
      at++;
      add(column, row[name]);
      // One step to the likely length costs less time and memory than many small ones.
      if (column.count === enoughToTell)
        column.values.length = Math.ceil(rows.length * Math.min(1, (1.1 * column.count) / (index + 1)));
    }
  }
  for (const { values, count } of columns.values()) values.length = count;
  return columns;
}
