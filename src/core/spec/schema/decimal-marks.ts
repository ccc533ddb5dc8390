import { quote } from '../../base/text/quote.js';
import { readCell } from './cells.js';
import type { ColumnNote } from './column-note.js';
import type { Written } from './types.js';

type Mark = '.' | ',';

/** What a column of numbers says about its decimal mark. */
export interface MarkUse {
  decimal: Mark;
  /** Set where the other mark would fit every cell too: one that it would read differently, such as `1.200`. */
  open?: { cell: string; value: number; otherValue: number };
  /** Whether the column itself speaks for the other mark. */
  isDoubtful?: boolean;
}

const otherThan = (mark: Mark): Mark => (mark === '.' ? ',' : '.');

/** Undefined where no cell has a point or a comma. */
export function markUseOf(cells: readonly string[], written: Written): MarkUse | undefined {
  const { decimal = '.' } = written;
  const read = (cell: string, mark: Mark): unknown =>
    readCell(cell, 'decimal', { ...written, decimal: mark });
  const marked = cells.filter((cell) => /\d[.,]\d/.test(cell));
  if (!marked.length) return undefined;
  if (!marked.every((cell) => read(cell, otherThan(decimal)))) return { decimal };
  // A program that pads 3.4 to 3.400 would also write 12 as 12.000.
  const padded = marked.find((cell) => cell.includes(decimal) && /[.,]\d\d0/.test(cell));
  const hasWhole = cells.some((cell) => /[1-9]/.test(cell) && !/\d[.,]\d/.test(cell));
  const cell = padded ?? marked[0]!;
  const open = {
    cell,
    value: Number(read(cell, decimal)),
    otherValue: Number(read(cell, otherThan(decimal))),
  };
  return { decimal, open, isDoubtful: padded !== undefined && hasWhole };
}

/** The note for a column whose mark only the locale decided, where its own cells or other columns speak against that. */
export function doubtAbout(
  { decimal, open, isDoubtful }: MarkUse,
  all: readonly MarkUse[],
): ColumnNote | undefined {
  const settled = all.filter((use) => use.open === undefined);
  const isContradicted = settled.some((use) => use.decimal !== decimal);
  if (open === undefined || !(isContradicted || (isDoubtful && !settled.length))) return undefined;
  return {
    code: 'column_decimal_mark',
    cell: open.cell,
    readAs: String(open.value),
    text:
      `could have a decimal point or a decimal comma. ${quote(open.cell)} is read as ${open.value}, ` +
      `and not as ${open.otherValue}. If that is wrong, give inferSchema the file's locale.`,
  };
}
