import { memo, type Key, type ReactElement, type ReactNode } from 'react';
import type { Sectionizer } from '../../../core/list/outline/types.js';
import { readSearchField } from '../../../core/search/search-spec.js';
import type { Ordering } from '../../../core/spec/check/ordering.js';
import { Highlight } from '../../search/highlight.js';
import { FORWARD, Icon } from '../../shared/primitives/controls.js';
import { Outliner } from '../outliner/outliner.js';
import type { TableColumn } from './columns.js';
import type { ChangeListMessages } from './messages.js';

interface TableProps<Row> {
  rows: readonly Row[];
  columns: readonly TableColumn<Row>[];
  sectionizers: readonly Sectionizer<Row>[];
  locale: string;
  timeZone: string;
  ordering: Ordering;
  search: string;
  searchFields: readonly string[];
  messages: ChangeListMessages;
  rowKey(row: Row, index: number): Key;
  onSort(path: string, adds: boolean): void;
}

const ARROW = 'M8 12.5v-9M4.5 7L8 3.5 11.5 7';

function Header<Row>({
  column,
  ordering,
  onSort,
}: { column: TableColumn<Row> } & Pick<TableProps<Row>, 'ordering' | 'onSort'>): ReactElement {
  const { label, isSortable } = column;
  const { shownPath: path, isNumeric } = column.field ?? {};
  const place = isSortable ? ordering.findIndex((each) => each === path || each === `-${path}`) : -1;
  const direction = place < 0 ? undefined : ordering[place] === path ? 'ascending' : 'descending';
  return (
    <th scope="col" data-part="column" data-numeric={isNumeric ? '' : undefined} aria-sort={direction}>
      {isSortable ? (
        <button type="button" data-part="sort" onClick={(event) => onSort(path!, event.shiftKey)}>
          {label}
          <Icon path={ARROW} />
          {place >= 0 && ordering.length > 1 && <sup aria-hidden>{place + 1}</sup>}
        </button>
      ) : (
        label
      )}
    </th>
  );
}

type CellsProps<Row> = { row: Row } & Pick<
  TableProps<Row>,
  'columns' | 'search' | 'searchFields' | 'messages'
>;

const Cells = /* @__PURE__ */ memo(function Cells<Row extends object>({
  row,
  columns,
  search,
  searchFields,
  messages,
}: CellsProps<Row>) {
  return columns.map(({ field, cells, render }, index) => {
    const { shownPath, isNumeric } = field ?? {};
    const isLoading = cells?.isLoading(row);
    const value = isLoading ? undefined : cells?.text(row);
    const blank = value === undefined ? messages.unavailable : messages.none;
    const standIn = isLoading ? <span data-part="pending" role="img" aria-label={messages.loading} /> : blank;
    const isSearched = search && searchFields.some((field) => readSearchField(field).path === shownPath);
    // The search is a spec, in which accents count.
    const content = !value ? (
      cells && standIn
    ) : isSearched ? (
      <Highlight terms={search} ignoreCase ignoreAccents={false} wholeWord={false}>
        {value}
      </Highlight>
    ) : (
      value
    );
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
  ordering,
  rowKey,
  onSort,
  ...cells
}: TableProps<Row>): ReactElement {
  const { columns } = cells;
  const { label } = cells.messages;
  const drawRows = (some: readonly Row[]): ReactNode =>
    some.map((row) => (
      <tr key={rowKey(row, rows.indexOf(row))} data-part="row">
        <Cells {...cells} row={row} />
      </tr>
    ));
  const frame = (body: ReactNode): ReactElement => (
    <div data-part="scroller" role="region" aria-label={label} tabIndex={0}>
      <table data-part="table" aria-label={label}>
        <thead>
          <tr>
            {columns.map((column, index) => (
              <Header key={index} column={column} ordering={ordering} onSort={onSort} />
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
      renderSection={({ heading, depth, toggleProps, children }) => {
        const header = (
          <tr data-part="group-row">
            <th scope="rowgroup" colSpan={columns.length} style={{ paddingInlineStart: `${depth - 0.5}rem` }}>
              <button {...toggleProps}>
                <Icon name="directional" path={FORWARD} />
                {heading}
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
