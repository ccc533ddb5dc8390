import { memo, type Key, type ReactElement, type ReactNode } from 'react';
import type { Sectionizer } from '../../../core/list/outline/types.js';
import { distinctKeys } from '../../../core/list/table/row-keys.js';
import type { SortTerm } from '../../../core/spec/check/ordering-terms.js';
import { FORWARD, Icon } from '../../shared/primitives/controls.js';
import { Outliner } from '../outliner/outliner.js';
import type { TableColumn } from './columns.js';
import { marked, type Marks } from './marked.js';
import type { ChangeListMessages } from './messages.js';

interface TableProps<Row> {
  rows: readonly Row[];
  columns: readonly TableColumn<Row>[];
  sectionizers: readonly Sectionizer<Row>[];
  locale: string;
  timeZone: string;
  sorts: readonly SortTerm[];
  marks: Marks;
  messages: ChangeListMessages;
  rowKey(row: Row, index: number): Key;
  onSort(path: string, adds: boolean): void;
}

const ARROW = 'M8 12.5v-9M4.5 7L8 3.5 11.5 7';

function Header<Row>({
  column,
  sorts,
  onSort,
}: { column: TableColumn<Row> } & Pick<TableProps<Row>, 'sorts' | 'onSort'>): ReactElement {
  const { label, isSortable } = column;
  const { shownPath: path, isNumeric } = column.field ?? {};
  const place = isSortable ? sorts.findIndex((each) => each.path === path) : -1;
  const direction = place < 0 ? undefined : sorts[place]!.descending ? 'descending' : 'ascending';
  return (
    <th scope="col" data-part="column" data-numeric={isNumeric ? '' : undefined} aria-sort={direction}>
      {isSortable ? (
        <button type="button" data-part="sort" onClick={(event) => onSort(path!, event.shiftKey)}>
          {label}
          <Icon path={ARROW} />
          {place >= 0 && sorts.length > 1 && <sup aria-hidden>{place + 1}</sup>}
        </button>
      ) : (
        label
      )}
    </th>
  );
}

type CellsProps<Row> = { row: Row } & Pick<TableProps<Row>, 'columns' | 'marks' | 'messages'>;

const Cells = /* @__PURE__ */ memo(function Cells<Row extends object>({
  row,
  columns,
  marks,
  messages,
}: CellsProps<Row>) {
  return columns.map(({ field, cells, render }, index) => {
    const { shownPath, isNumeric } = field ?? {};
    const isLoading = cells?.isLoading(row);
    const value = isLoading ? undefined : cells?.text(row);
    const blank = value === undefined ? messages.unavailable : messages.none;
    const standIn = isLoading ? <span data-part="pending" role="img" aria-label={messages.loading} /> : blank;
    const content = value ? marked(value, shownPath, marks) : cells && standIn;
    return (
      <td
        key={index}
        data-part="cell"
        data-numeric={isNumeric ? '' : undefined}
        data-empty={!value && !render ? '' : undefined}
      >
        {render ? render(row, content) : <bdi>{content}</bdi>}
      </td>
    );
  });
}) as <Row>(props: CellsProps<Row>) => ReactNode;

export function Table<Row extends object>({
  rows,
  sectionizers,
  locale,
  timeZone,
  sorts,
  rowKey,
  onSort,
  ...cells
}: TableProps<Row>): ReactElement {
  const { columns } = cells;
  const { label } = cells.messages;
  function drawRows(some: readonly Row[]): ReactNode {
    const keys = distinctKeys(
      some.map((row, index) => rowKey(row, some === rows ? index : rows.indexOf(row))),
    );
    return some.map((row, index) => (
      <tr key={keys[index]} data-part="row">
        <Cells {...cells} row={row} />
      </tr>
    ));
  }
  const frame = (body: ReactNode): ReactElement => (
    <div data-part="scroller" role="region" aria-label={label} tabIndex={0}>
      <table data-part="table" aria-label={label}>
        <thead>
          <tr>
            {columns.map((column, index) => (
              <Header key={index} column={column} sorts={sorts} onSort={onSort} />
            ))}
          </tr>
        </thead>
        {body}
      </table>
    </div>
  );
  if (!sectionizers.length) return frame(<tbody>{drawRows(rows)}</tbody>);
  return (
    <Outliner
      items={rows}
      sectionizers={sectionizers}
      locale={locale}
      timeZone={timeZone}
      renderBody={frame}
      renderSection={({ heading, sectionizer, depth, toggleProps, children }) => {
        const header = (
          <tr data-part="group-row">
            <th scope="rowgroup" colSpan={columns.length} style={{ paddingInlineStart: `${depth - 0.5}rem` }}>
              <button {...toggleProps}>
                <Icon name="directional" path={FORWARD} />
                {marked(heading, sectionizer?.id, cells.marks)}
              </button>
            </th>
          </tr>
        );
        return depth > 1 ? (
          <>
            {header}
            {children}
          </>
        ) : (
          <tbody>
            {header}
            {children}
          </tbody>
        );
      }}
    >
      {({ items }) => drawRows(items)}
    </Outliner>
  );
}
