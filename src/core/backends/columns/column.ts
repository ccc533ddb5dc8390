import { sameData } from '../../base/data/same-data.js';
import { inSteps, type Work } from '../../base/data/work.js';
import { emptyBitmap, type Bitmap } from './bitmap.js';
import { readCoded, readValues, type Values } from './values.js';

/** How a field is read from a row: as one cell, or as any number of them. */
export type CellSource = { cellOf(row: object): unknown } | { addCells(row: object, cells: unknown[]): void };

/** One field of every row. */
export interface Column {
  /** With `codes`, the different cells. Without, every cell. */
  values: Values;
  codes?: Uint16Array;
  /** Set where a row has any number of cells: the place of each row's first, and the end of the last row's. */
  starts?: Uint32Array;
  /** Set where some values are dates, which can be changed in place: the time that each had. */
  times?: Values;
  /** Set once a search has read it. */
  textIndex?(wanted: string): Work<Uint8Array>;
}

/** The cell of a row that threw when it was read. Whoever meets it asks the rows themselves, for the error. */
export const UNREADABLE = Symbol('unreadable');

// An error is slow to make, and after the first the column answers nothing anyway.
const MOST_ERRORS = 100;

function guardedReader(
  rows: readonly object[],
  cellOf: (row: object) => unknown,
): (index: number) => unknown {
  // By index, since a column may take a second pass.
  const failed = new Set<number>();
  let lastRead = Infinity;
  return (index) => {
    if (index > lastRead) return UNREADABLE;
    try {
      return cellOf(rows[index]!);
    } catch {
      if (failed.add(index).size === MOST_ERRORS && lastRead === Infinity) lastRead = index;
      return UNREADABLE;
    }
  };
}

/** Gives a function that adds the cells of a row to `cells`. */
function cellAdder(
  rows: readonly object[],
  addCells: (row: object, cells: unknown[]) => void,
  cells: unknown[],
): (index: number) => void {
  const add = guardedReader(rows, (row) => addCells(row, cells));
  return (index) => {
    if (add(index) === UNREADABLE) cells.push(UNREADABLE);
  };
}

const timeOf = (cell: unknown): number | undefined => (cell instanceof Date ? cell.getTime() : undefined);

function* readCells(size: number, read: (index: number) => unknown): Work<Column> {
  let hasDates = false;
  function readNoting(index: number): unknown {
    const cell = read(index);
    if (cell instanceof Date) hasDates = true;
    return cell;
  }
  const column = (yield* readCoded(size, readNoting)) ?? { values: yield* readValues(size, readNoting) };
  const { values } = column;
  return hasDates
    ? { ...column, times: yield* readValues(values.size, (index) => timeOf(values.at(index))) }
    : column;
}

export function* readColumn(rows: readonly object[], source: CellSource): Work<Column> {
  if ('cellOf' in source) return yield* readCells(rows.length, guardedReader(rows, source.cellOf));
  const cells: unknown[] = [];
  const starts = new Uint32Array(rows.length + 1);
  const add = cellAdder(rows, source.addCells, cells);
  yield* inSteps(rows.length, (from, to) => {
    for (let index = from; index < to; index++) {
      add(index);
      starts[index + 1] = cells.length;
    }
  });
  return { ...(yield* readCells(cells.length, (index) => cells[index])), starts };
}

/** Which of a column's values is the cell at a place. */
export const valueIndex = ({ codes }: Column, place: number): number => (codes ? codes[place]! : place);

/** Whether the rows still hold what the column read. */
export function* isCurrent(column: Column, rows: readonly object[], source: CellSource): Work<boolean> {
  function holds(place: number, cell: unknown): boolean {
    const index = valueIndex(column, place);
    if (column.times && cell instanceof Date) return Object.is(column.times.at(index), cell.getTime());
    const kept = column.values.at(index);
    // A getter may make an equal object each time.
    return kept === (cell ?? undefined) || sameData(kept, cell);
  }
  function rowTest(): (index: number) => boolean {
    if ('cellOf' in source) {
      const read = guardedReader(rows, source.cellOf);
      return (index) => holds(index, read(index));
    }
    const cells: unknown[] = [];
    const add = cellAdder(rows, source.addCells, cells);
    return (index) => {
      cells.length = 0;
      add(index);
      const start = column.starts![index]!;
      return (
        start + cells.length === column.starts![index + 1] && cells.every((cell, i) => holds(start + i, cell))
      );
    };
  }
  const isSame = rowTest();
  return yield* inSteps(rows.length, (from, to) => {
    for (let index = from; index < to; index++) if (!isSame(index)) return false;
    return true;
  });
}

function markByOneCell(bits: Bitmap, { codes }: Column, passes: Uint8Array, from: number, to: number): void {
  for (let start = from; start < to; start += 32) {
    const end = Math.min(start + 32, to);
    let word = 0;
    if (codes) for (let index = start; index < end; index++) word |= passes[codes[index]!]! << index;
    else for (let index = start; index < end; index++) word |= passes[index]! << index;
    bits[start >> 5] = word;
  }
}

function markByAnyCell(
  bits: Bitmap,
  { codes, starts }: Column,
  passes: Uint8Array,
  from: number,
  to: number,
): void {
  for (let index = from; index < to; index++) {
    for (let place = starts![index]!; place < starts![index + 1]!; place++)
      bits[index >> 5]! |= passes[codes ? codes[place]! : place]! << index;
  }
}

/** The rows with a cell whose value passes. `passes` has a 1 or a 0 for each of the column's values. */
export function* rowsWith(column: Column, passes: Uint8Array, size: number): Work<Bitmap> {
  const bits = emptyBitmap(size);
  const mark = column.starts ? markByAnyCell : markByOneCell;
  yield* inSteps(size, (from, to) => mark(bits, column, passes, from, to), 16_384);
  return bits;
}
