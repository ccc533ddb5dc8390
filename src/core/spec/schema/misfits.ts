import { quote } from '../../base/text/quote.js';
import type { ColumnNote } from './column-note.js';

/** One way to read a column, as far as it tells cells apart. */
export interface Fit {
  /** Ends the sentence "It is not …". */
  noun: string;
  fits(cell: unknown): boolean;
}

// A type that this share of the different cells fit was probably meant.
const NEARLY_ALL = 0.8;

// So was one that this share of the rows fit, with few different cells in the others.
const NEARLY_ALL_ROWS = 0.95;
const FEW = 3;

const SAMPLE = 200;

const sampleOf = (cells: readonly unknown[]): readonly unknown[] =>
  cells.length <= SAMPLE
    ? cells
    : Array.from({ length: SAMPLE }, (_, at) => cells[Math.floor((at * cells.length) / SAMPLE)]);

/** Those of a column's different cells that do not fit, or undefined where they are more than a few. */
export function misfitsOf(
  cells: readonly unknown[],
  everyRow: () => readonly unknown[],
  { fits }: Fit,
): unknown[] | undefined {
  // Most readings are far off, which a sample shows at once.
  if (cells.length > SAMPLE && sampleOf(cells).filter(fits).length < SAMPLE / 2) return undefined;
  const most = Math.floor(cells.length * (1 - NEARLY_ALL) + 1e-9);
  const misfits: unknown[] = [];
  for (const cell of cells) {
    if (!fits(cell)) misfits.push(cell);
    if (misfits.length > Math.max(most, FEW)) return undefined;
  }
  if (misfits.length <= most) return misfits;
  if (misfits.length === cells.length) return undefined;
  const rows = everyRow();
  const spoilt = rows.filter((cell) => misfits.includes(cell)).length;
  return spoilt <= rows.length * (1 - NEARLY_ALL_ROWS) + 1e-9 ? misfits : undefined;
}

export function spoiltBy(misfits: readonly unknown[], { noun }: Fit): ColumnNote {
  const examples = misfits.slice(0, FEW).map(quote).join(', ');
  const more = misfits.length > FEW ? ` and ${misfits.length - FEW} more` : '';
  return {
    code: 'column_misfits',
    cells: misfits.slice(0, FEW).map(String),
    count: misfits.length,
    text:
      `is read as text, since ${examples}${more} ${misfits.length > 1 ? 'are' : 'is'} not ${noun}, as its other cells are. ` +
      'Mend or empty those cells to compare and sort it by value.',
  };
}

/** The note for a column whose cells each fit one of the readings, but not all the same one. */
export function mixedWays(cells: readonly unknown[], readings: readonly Fit[]): ColumnNote | undefined {
  const sample = sampleOf(cells);
  if (!sample.every((cell) => readings.some(({ fits }) => fits(cell)))) return undefined;
  for (const one of readings) {
    const stray = sample.find((cell) => !one.fits(cell));
    const other = readings.find(({ fits }) => fits(stray));
    const own = other && sample.find((cell) => one.fits(cell) && !other.fits(cell));
    if (own === undefined) continue;
    return {
      code: 'column_mixed_formats',
      cells: [own, stray].map(String),
      text: `is read as text, since ${quote(own)} and ${quote(stray)} are written in different ways. Write all its cells in one.`,
    };
  }
  return undefined;
}

const DAY_WORD_YEAR =
  /^\s*(?:[12]\d|3[01]|0?[1-9])[. -]+(?:de )?[\p{L}\p{M}]{3,}[. -]+(?:de )?(?:19|20)\d\d(?!\d)/u;

/** The note for what look like dates with months in a language that was not named. */
export function unknownMonths(cells: readonly unknown[], dates: Fit): ColumnNote | undefined {
  const sample = sampleOf(cells);
  const stray =
    sample.every((cell) => DAY_WORD_YEAR.test(String(cell))) && sample.find((cell) => !dates.fits(cell));
  if (!stray) return undefined;
  return {
    code: 'column_unknown_months',
    cell: String(stray),
    text: `is read as text, since ${quote(stray)} is no date in this locale. If its months are in another language, give inferSchema the file's locale.`,
  };
}
