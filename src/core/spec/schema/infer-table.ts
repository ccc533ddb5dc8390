import { gatherColumns, type Cells, type Row } from './gather-columns.js';

/** A column's cells, in which a related row that several rows share may have counted more than once. */
export interface Counted extends Cells {
  /** So many cells are known to be from different rows. */
  atLeast: number;
  /** The cells with each row counted once. This may be slow. */
  exactly(): Cells;
}

export interface Table {
  columns: Map<string, Counted>;
  /** How many rows the columns were gathered from. */
  length: number;
}

export function tableOf(rows: readonly Row[]): Table {
  const columns = new Map<string, Counted>();
  for (const [name, cells] of gatherColumns(rows))
    columns.set(name, { ...cells, atLeast: cells.values.length, exactly: () => cells });
  return { columns, length: rows.length };
}

const PROBED = 5000;

/**
 * A related row counts once, however many rows share it. Looking for repeats takes longer than reading the rows, and
 * parsed JSON has none. So where a probe finds none, it is put off until a count decides something.
 */
export function relatedTableOf(rows: readonly Row[]): Table {
  const once = (): Row[] => [...new Set(rows)];
  if (rows.length < PROBED * 4) return tableOf(once());
  // Neighbours are where sorted rows repeat, and the rest is spread over the whole.
  const step = Math.floor(rows.length / PROBED);
  const probe = rows.filter((_, at) => at < PROBED || at % step === 0);
  if (new Set(probe).size < probe.length) return tableOf(once());

  const probed = gatherColumns(probe);
  let exact: Map<string, Cells> | undefined;
  const columns = new Map<string, Counted>();
  for (const [name, cells] of gatherColumns(rows)) {
    columns.set(name, {
      ...cells,
      atLeast: probed.get(name)?.values.length ?? 0,
      exactly: () => (exact ??= gatherColumns(once())).get(name)!,
    });
  }
  return { columns, length: rows.length };
}
