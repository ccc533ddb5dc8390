import { selectionSize, type RowKey, type Selection } from '../table/selection.js';
import { keyIn } from './row-key.js';

export const NOTHING: Selection = { keys: [] };

/** Tells whether a key is in the selection. 7 and "7" are one key. */
export function selects(selection: Selection): (key: RowKey | undefined) => boolean {
  const isListed = 'keys' in selection;
  const listed = new Set((isListed ? selection.keys : selection.except).map(String));
  return (key) => key !== undefined && listed.has(String(key)) === isListed;
}

/** The selection with some rows of its list ticked, or unticked. */
export function withKeys(selection: Selection, keys: readonly RowKey[], isSelected: boolean): Selection {
  const has = selects(selection);
  const changed = new Map(keys.filter((key) => has(key) !== isSelected).map((key) => [String(key), key]));
  if (!changed.size) return selection;
  const edit = (listed: readonly RowKey[], adds: boolean): RowKey[] =>
    adds ? [...listed, ...changed.values()] : listed.filter((key) => !changed.has(String(key)));
  if ('keys' in selection) return { keys: edit(selection.keys, isSelected) };
  const count = selection.count + (isSelected ? changed.size : -changed.size);
  return count > 0 ? { ...selection, except: edit(selection.except, !isSelected), count } : NOTHING;
}

/** The keys from one to another, in either direction. Where the first is not among them, only the second. */
export function keysBetween(keys: readonly RowKey[], from: RowKey | undefined, to: RowKey): RowKey[] {
  const [start, end] = [keys.indexOf(from!), keys.indexOf(to)];
  return start < 0 || end < 0 ? [to] : keys.slice(Math.min(start, end), Math.max(start, end) + 1);
}

/** The selected ones among all the rows that match. Undefined where they are not as many as the reader was told. */
export function selectedRows<Row extends object>(
  selection: Selection,
  matches: readonly Row[],
  idField: string,
): Row[] | undefined {
  const has = selects(selection);
  const rows = matches.filter((row) => has(keyIn(row, idField)));
  return rows.length === selectionSize(selection) ? rows : undefined;
}

/** Whether a selection means the same rows among `now` as it did among `before`. */
export function meansSameRows(
  selection: Selection,
  before: readonly object[],
  now: readonly object[],
  idField: string,
): boolean {
  const rows = selectedRows(selection, now, idField);
  if (!rows || 'keys' in selection) return rows !== undefined;
  const known = new Set(before.map((row) => keyIn(row, idField)));
  return rows.every((row) => known.has(keyIn(row, idField)));
}
