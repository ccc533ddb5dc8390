import type { TableColumn } from './columns.js';

/**
 * The index of the column whose cell is a row's link: the one that asks for it, or else the first with text of the
 * list's own, since the app's cell may hold controls. It is -1 where there is none.
 */
export function linkColumnIn<Row extends object>(columns: readonly TableColumn<Row>[], row: Row): number {
  const hasText = ({ cells }: TableColumn<Row>): boolean =>
    Boolean(cells?.isLoading(row) || cells?.text(row));
  const asked = columns.findIndex((column) => column.link && (column.render || hasText(column)));
  return asked >= 0 ? asked : columns.findIndex((column) => !column.render && hasText(column));
}
