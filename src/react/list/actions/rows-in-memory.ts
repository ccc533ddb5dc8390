import { FEW_ROWS } from '../../../core/backends/columns/row-table.js';
import { inSlices } from '../../../core/base/data/in-slices.js';
import { atOnce, type Work } from '../../../core/base/data/work.js';
import { selects } from '../../../core/list/selection/choose.js';
import { keyIn } from '../../../core/list/selection/row-key.js';
import { currentMatches } from '../../../core/list/table/local-list.js';
import type { Selection } from '../../../core/list/table/selection.js';
import { requireSelected } from '../../../core/server/export/rows-changed.js';
import type { ChangeListState } from '../change-list/use-change-list.js';

/** The selected rows, or with no selection all that match, in the list's order. */
export async function rowsInMemory<Row extends object>(
  { inMemory, rowsInMemory: source = [] }: ChangeListState<Row>,
  selection: Selection | undefined,
  idField: string,
  signal: AbortSignal = new AbortController().signal,
): Promise<readonly Row[]> {
  function* find(): Work<readonly Row[]> {
    if (!inMemory) return [];
    const matches = yield* currentMatches(inMemory, source);
    const has = selection && selects(selection);
    return yield* has ? matches.pick((row) => has(keyIn(row, idField))) : matches.sorted();
  }
  const rows = source.length > FEW_ROWS ? await inSlices(find(), signal) : atOnce(find());
  return selection ? requireSelected(selection, rows, idField) : rows;
}
