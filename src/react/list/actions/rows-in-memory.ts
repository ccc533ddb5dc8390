import { FEW_ROWS } from '../../../core/backends/columns/row-table.js';
import { inSlices } from '../../../core/base/data/in-slices.js';
import { atOnce } from '../../../core/base/data/work.js';
import { selects } from '../../../core/list/selection/choose.js';
import { keyIn } from '../../../core/list/selection/row-key.js';
import type { Selection } from '../../../core/list/table/selection.js';
import { requireSelected } from '../../../core/server/export/rows-changed.js';
import type { ChangeListState } from '../change-list/use-change-list.js';

/** The selected rows, or with no selection all that match, in the list's order. */
export async function rowsInMemory<Row extends object>(
  { inMemory }: ChangeListState<Row>,
  selection: Selection | undefined,
  idField: string,
  signal: AbortSignal = new AbortController().signal,
): Promise<readonly Row[]> {
  const matches = inMemory?.matches;
  let rows: readonly Row[] = [];
  if (matches) {
    const has = selection && selects(selection);
    const work = has ? matches.pick((row) => has(keyIn(row, idField))) : matches.sorted();
    rows = matches.set.table.rows.length > FEW_ROWS ? await inSlices(work, signal) : atOnce(work);
  }
  return selection ? requireSelected(selection, rows, idField) : rows;
}
