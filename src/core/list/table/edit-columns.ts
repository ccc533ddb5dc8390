import { termOf, type ColumnChoice, type ColumnOption } from './column-choice.js';

/** The choice that turns the app's columns into the arranged ones. In the app's order, it names only what differs. */
export function choiceOf(own: readonly ColumnOption[], arranged: readonly ColumnOption[]): ColumnChoice {
  const terms = arranged.map(termOf);
  const isMoved = arranged.some(({ id }, index) => id !== own[index]!.id);
  return isMoved ? terms : terms.filter((term, index) => term !== termOf(own[index]!));
}

/** Whether a column is the only one that shows, and so cannot be hidden. */
export const isLastShown = (columns: readonly ColumnOption[], id: string): boolean =>
  columns.every((column) => Boolean(column.hidden) === (column.id !== id));

export function withHidden(columns: readonly ColumnOption[], id: string, hidden: boolean): ColumnOption[] {
  const stays = hidden && isLastShown(columns, id);
  return columns.map((column) => (column.id === id && !stays ? { ...column, hidden } : column));
}

/** `to` is the column's new index, among the hidden ones too. */
export function withMoved(columns: readonly ColumnOption[], id: string, to: number): ColumnOption[] {
  const moved = columns.filter((column) => column.id === id);
  return columns.filter((column) => column.id !== id).toSpliced(Math.max(to, 0), 0, ...moved);
}
