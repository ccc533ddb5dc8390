import { selectedRows } from '../../list/selection/choose.js';
import { keysIn } from '../../list/selection/row-key.js';
import type { Selection } from '../../list/table/selection.js';
import { HttpError } from '../http/errors.js';

/** The rows are not those that were counted. */
export class RowsChangedError extends Error {
  override readonly name = 'RowsChangedError';
}

/** Whether the browser or the server found that. Another 409 is an action's own refusal. */
export const isRowsChanged = (error: unknown): boolean =>
  error instanceof RowsChangedError ||
  (error instanceof HttpError &&
    error.status === 409 &&
    (error.body as { code?: unknown } | undefined)?.code === 'selection_changed');

/** A selection's rows among those in memory. It refuses another number of them, as a server does. */
export function requireSelected<Row extends object>(
  selection: Selection,
  matches: readonly Row[],
  idField: string,
): Row[] {
  const rows = selectedRows(selection, matches, idField);
  if (rows) return rows;
  // Where the cause is a key that is missing or repeated on another page, choosing again would not help.
  keysIn(matches, idField);
  throw new RowsChangedError('The selected rows are no longer all in the list.');
}
