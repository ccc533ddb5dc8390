import type { ReactNode } from 'react';
import { fieldColumn, type ColumnContext, type FieldColumn } from '../../../core/list/table/columns.js';
import type { Total } from '../../../core/list/table/totals.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import type { ColumnCells } from './use-cells.js';

export interface Column<Row> {
  /** A path, or a relation's count, as `reviews__count`. One that the schema lacks is read from the row, and does not sort. A column without one needs `label` and `render`. */
  path?: string;
  /** @default the field's label */
  label?: string;
  /** Draws the cell. `content` is the formatted and highlighted value. */
  render?(row: Row, content: ReactNode): ReactNode;
  /** @default true, where each row has one value at the path, and the field allows a lookup other than `isnull` */
  sortable?: boolean;
  /** Shows this total of its `path` at the foot of the table, for all the rows that match. */
  total?: Total[0];
  /** Stands for it in the reader's choice of columns. Give one to a column with no path. @default its path, or else its label */
  id?: string;
  /** Hides it until the reader shows it, with `columnChoice`. It is searched all the same. @default false */
  hidden?: boolean;
  /** Makes its cell the link of `rowHref`. That cell must hold no link or control. @default the first column that shows text and has no `render` */
  link?: boolean;
}

export interface TableColumn<Row> extends Pick<Column<Row>, 'path' | 'render' | 'hidden' | 'link'> {
  id: string;
  label: string;
  isSortable: boolean;
  /** Both are undefined for a column without a path. */
  field: FieldColumn | undefined;
  total: Total | undefined;
  cells?: ColumnCells;
}

/** The paths among some columns and groups. */
export const pathsOf = (all: readonly (string | object)[]): string[] =>
  all.flatMap((each) => (typeof each === 'string' ? each : ((each as Column<never>).path ?? [])));

function toTableColumn<Row>(
  written: string | Column<Row>,
  schema: Schema,
  context: ColumnContext,
): TableColumn<Row> {
  const {
    path,
    label,
    render,
    sortable = true,
    total,
    id,
    hidden,
    link,
  }: Column<Row> = typeof written === 'string' ? { path: written } : written;
  const field = path === undefined ? undefined : fieldColumn(path, schema, context);
  return {
    id: id ?? path ?? label ?? '',
    hidden,
    link,
    path,
    field,
    label: label ?? field?.label ?? '',
    render,
    total: total && [total, path!],
    isSortable: sortable && Boolean(field?.isSortable),
  };
}

/** Where ids repeat, as for two columns of one path, the later ones are numbered: `price`, `price~2`. */
export function toTableColumns<Row>(
  written: readonly (string | Column<Row>)[],
  schema: Schema,
  context: ColumnContext,
): TableColumn<Row>[] {
  const taken = new Set<string>();
  return written.map((each) => {
    const column = toTableColumn(each, schema, context);
    let { id } = column;
    for (let number = 2; taken.has(id); number++) id = `${column.id}~${number}`;
    taken.add(id);
    return { ...column, id };
  });
}
