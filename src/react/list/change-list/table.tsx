import { memo, type Key, type MouseEventHandler, type ReactElement, type ReactNode } from 'react';
import type { Sectionizer } from '../../../core/list/outline/types.js';
import { distinctKeys } from '../../../core/list/table/row-keys.js';
import type { SortTerm } from '../../../core/spec/check/ordering-terms.js';
import { Button } from '../../shared/controls/button.js';
import { UP } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import {
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableHeaderCell,
  TableRow,
} from '../../shared/controls/table.js';
import { Link } from '../../shared/router/link.js';
import { Outliner } from '../outliner/outliner.js';
import type { ScrollerProps } from '../sticky-header/use-scroller.js';
import type { TableColumn } from './columns.js';
import { CountedGroups, GroupRows } from './group-rows.js';
import { marked, type Marks } from './marked.js';
import type { ChangeListMessages } from './messages.js';
import { linkColumnIn } from './link-column.js';
import type { DrawCheckbox } from './selection-relay.js';
import type { GroupCounter } from './use-group-counts.js';

interface TableProps<Row> {
  rows: readonly Row[];
  columns: readonly TableColumn<Row>[];
  sectionizers: readonly Sectionizer<Row>[];
  counter: GroupCounter<Row>;
  locale: string;
  timeZone: string;
  sorts: readonly SortTerm[];
  marks: Marks;
  messages: ChangeListMessages;
  foot: ReactNode;
  scrollerProps: ScrollerProps;
  rowHref: ((row: Row) => string | null | undefined) | undefined;
  onRowClick: MouseEventHandler | undefined;
  /** Set where rows can be selected. */
  checkbox: DrawCheckbox<Row> | undefined;
  rowKey(row: Row, index: number): Key;
  onSort(path: string, adds: boolean): void;
}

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
    <TableHeaderCell
      scope="col"
      data-part="column"
      data-numeric={isNumeric ? '' : undefined}
      aria-sort={direction}
    >
      {isSortable ? (
        <Button variant="plain" part="sort" onClick={(event) => onSort(path!, event.shiftKey)}>
          {label}
          <Icon glyph={UP} />
          {place >= 0 && sorts.length > 1 && <sup aria-hidden>{place + 1}</sup>}
        </Button>
      ) : (
        label
      )}
    </TableHeaderCell>
  );
}

type CellsProps<Row> = { row: Row; href: string | undefined } & Pick<
  TableProps<Row>,
  'columns' | 'marks' | 'messages'
>;

const Cells = /* @__PURE__ */ memo(function Cells<Row extends object>({
  row,
  href,
  columns,
  marks,
  messages,
}: CellsProps<Row>) {
  const linked = href ? linkColumnIn(columns, row) : undefined;
  // A RowLink, less its watch on presses, which comes with the code for a row's clicks.
  const link = (content: ReactNode): ReactElement => (
    <Link href={href!} data-cl="row-link" data-part="root">
      {content}
    </Link>
  );
  return columns.map(({ id, field, cells, render }, index) => {
    const { shownPath, isNumeric } = field ?? {};
    const isLoading = cells?.isLoading(row);
    const value = isLoading ? undefined : cells?.text(row);
    const blank = value === undefined ? messages.unavailable : messages.none;
    const standIn = isLoading ? <span data-part="pending" role="img" aria-label={messages.loading} /> : blank;
    const content = value ? marked(value, shownPath, marks) : cells && standIn;
    const drawn = render ? render(row, content) : <bdi>{index === linked ? link(content) : content}</bdi>;
    return (
      <TableCell
        key={id}
        data-part="cell"
        data-numeric={isNumeric ? '' : undefined}
        data-empty={!value && !render ? '' : undefined}
      >
        {render && index === linked ? link(drawn) : drawn}
        {linked === -1 && index === columns.length - 1 && <> {link(messages.openRow)}</>}
      </TableCell>
    );
  });
}) as <Row>(props: CellsProps<Row>) => ReactNode;

export function RowsTable<Row extends object>({
  rows,
  sectionizers,
  counter,
  locale,
  timeZone,
  sorts,
  rowKey,
  onSort,
  foot,
  scrollerProps,
  rowHref,
  onRowClick,
  checkbox,
  ...cells
}: TableProps<Row>): ReactElement {
  const { columns } = cells;
  const { label } = cells.messages;
  const naming = columns.find(({ field }) => field && !field.isNumeric)?.cells;
  function drawRows(some: readonly Row[]): ReactNode {
    const keys = distinctKeys(
      some.map((row, index) => rowKey(row, some === rows ? index : rows.indexOf(row))),
    );
    const hrefs = some.map((row) => rowHref?.(row) ?? undefined);
    return some.map((row, index) => (
      <TableRow
        key={keys[index]}
        data-part="row"
        data-linked={hrefs[index] === undefined ? undefined : ''}
        onClick={onRowClick}
        onAuxClick={onRowClick}
      >
        {checkbox && <TableCell data-part="select-cell">{checkbox(row, naming?.text(row))}</TableCell>}
        <Cells {...cells} row={row} href={hrefs[index]} />
      </TableRow>
    ));
  }
  const frame = (body: ReactNode): ReactElement => (
    <div
      data-part="scroller"
      data-cl-rows=""
      role="region"
      aria-label={label}
      tabIndex={0}
      {...scrollerProps}
    >
      <Table data-part="table" aria-label={label}>
        <TableHead>
          <TableRow>
            {checkbox && <TableCell data-part="select-column">{checkbox()}</TableCell>}
            {columns.map((column) => (
              <Header key={column.id} column={column} sorts={sorts} onSort={onSort} />
            ))}
          </TableRow>
        </TableHead>
        {body}
        {foot}
      </Table>
    </div>
  );
  if (!sectionizers.length) return frame(<TableBody>{drawRows(rows)}</TableBody>);
  return (
    <CountedGroups counter={counter} whole={counter.whole} within={{ depth: 0, keyPath: '', items: rows }}>
      <Outliner
        items={rows}
        sectionizers={sectionizers}
        locale={locale}
        timeZone={timeZone}
        renderBody={frame}
        renderSection={({ children, ...section }) => (
          <GroupRows
            section={section}
            counter={counter}
            columnCount={columns.length + (checkbox ? 1 : 0)}
            marks={cells.marks}
            messages={cells.messages}
          >
            {children}
          </GroupRows>
        )}
      >
        {({ items }) => drawRows(items)}
      </Outliner>
    </CountedGroups>
  );
}
