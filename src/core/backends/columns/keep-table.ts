import { inSlices } from '../../base/data/in-slices.js';
import { sameRows } from '../../base/data/same-rows.js';
import { atOnce } from '../../base/data/work.js';
import type { Schema } from '../../spec/schema/types.js';
import { READ_AT_ONCE, RowTable } from './row-table.js';

/**
 * The table that was kept, if it is still about these rows, or else a new one. A very long one is not checked here.
 * For a caller that `onlyCounts`, other objects with the same cells are the same rows.
 */
export function tableFor<Row extends object>(
  rows: readonly Row[],
  schema: Schema,
  kept: RowTable<Row> | undefined,
  onlyCounts = false,
): RowTable<Row> {
  if (kept?.schema === schema && !kept.isOutdated && kept.rows.length === rows.length) {
    const isSame = sameRows(kept.rows, rows);
    if (rows.length > READ_AT_ONCE ? isSame : (isSame || onlyCounts) && atOnce(kept.isCurrent(rows))) {
      if (!isSame) kept.rows = rows.slice();
      return kept;
    }
  }
  return new RowTable(rows, schema);
}

// A check reads every row, so the longer the list, the longer it waits: 2 s for a million rows.
const ROWS_FOR_EACH_MS = 500;

/** Gives a function that has a table checked soon, in slices. Calls that keep coming do not put the check off. */
export function watchTable(table: RowTable, onOutdated: () => void, signal: AbortSignal): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isWanted = false;
  async function check(): Promise<void> {
    isWanted = false;
    const isCurrent = await inSlices(table.isCurrent(), signal).catch(() => true);
    timer = undefined;
    if (!isCurrent) onOutdated();
    else if (isWanted) ask();
  }
  function ask(): void {
    isWanted = true;
    if (!signal.aborted) timer ??= setTimeout(check, table.rows.length / ROWS_FOR_EACH_MS);
  }
  signal.addEventListener('abort', () => clearTimeout(timer));
  return ask;
}
