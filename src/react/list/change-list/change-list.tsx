import {
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type ForwardedRef,
  type Key,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import type { FacetField } from '../../../core/filter/facets/facet.js';
import type { Sectionizer } from '../../../core/list/outline/types.js';
import { defaultColumns } from '../../../core/list/table/columns.js';
import type { ExpressionSpec, Spec, WithExpressions } from '../../../core/spec/format/types.js';
import { FilterEditor, type FilterEditorProps } from '../../filter/editor/filter-editor.js';
import { Button } from '../../shared/controls/button.js';
import { SEARCH } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { Input } from '../../shared/controls/input.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { withRef } from '../../shared/primitives/with-ref.js';
import { ZoneNote } from '../../shared/primitives/zone-note.js';
import type { DiggPaginatorProps } from '../paginator/digg-paginator.js';
import { useScroller, type StickyHeaderOptions } from '../sticky-header/use-scroller.js';
import { pathsOf, type Column } from './columns.js';
import { GroupPicker } from './group-picker.js';
import { ListFacets, type ListFacetsOptions } from './list-facets.js';
import { changeListMessages, type ChangeListMessages } from './messages.js';
import { Notice } from './notice.js';
import { Pages } from './pages.js';
import { ROW_TOOLS, RowTools, useRelay, type RowToolsOptions } from './row-tools.js';
import { RowsTable } from './table.js';
import { totalsIn, TotalsRow } from './totals-row.js';
import { useListOf, type ChangeListState, type UseChangeListOptions } from './use-change-list.js';
import { useGroupCounter } from './use-group-counts.js';
import { useGrouping } from './use-grouping.js';
import { allowedIn, useListSchema } from './use-list-schema.js';
import { useListTallies } from './use-list-tallies.js';
import { useTable } from './use-table.js';
import { useTotals } from './use-totals.js';
import { useViewParts } from './use-view-parts.js';
import { ViewTools, type ColumnChoiceOptions, type SavedViewsOptions } from './view-tools.js';

export interface ChangeListProps<Row, Filter extends ExpressionSpec = Spec>
  extends
    UseChangeListOptions<Row, Filter>,
    RowToolsOptions<Row, Filter>,
    Omit<ComponentPropsWithoutRef<'div'>, 'children' | 'defaultValue' | 'onChange'> {
  /** Paths, or columns of your own. @default every field but the to-many relations */
  columns?: readonly (string | Column<NoInfer<Row>>)[];
  /** Lets the reader show, hide and reorder the columns. The choice is the state's `columns`. An object is more props for the ColumnPicker. @default false */
  columnChoice?: boolean | ColumnChoiceOptions;
  /** Offers saved views under this storage key. An object is the props for SavedViews, such as `storageKey` and `store`. */
  savedViews?: string | SavedViewsOptions;
  /** Keeps the table's header in view as the page scrolls. `{ offset }` leaves room for the app's own bar. @default false */
  stickyHeader?: boolean | StickyHeaderOptions;
  /** Makes a row a link. A row for which it gives nothing is not one. */
  rowHref?: (row: NoInfer<Row>) => string | null | undefined;
  /** Groups the table's rows. A path also sorts, so that its groups stay together across pages; a sectionizer groups the page. */
  groupBy?: readonly (string | Sectionizer<NoInfer<Row>>)[];
  /** What the reader may group by, in place of `groupBy`. The choice is the state's `groupBy`. */
  groupOptions?: readonly (string | Sectionizer<NoInfer<Row>>)[];
  /** Fields to show beside the list, with counts: a path for each, or `{ path, label, kind }`. A server needs tallies by them. */
  facets?: readonly (string | FacetField)[];
  /** More props for the facets, such as `drawer` or `messages`. */
  facetsProps?: ListFacetsOptions;
  /** Draws the page's rows in place of the table. */
  children?: (rows: readonly Row[], list: ChangeListState<Row, Filter>) => ReactNode;
  /** @default the row's `id`, or else its place */
  rowKey?: (row: Row, index: number) => Key;
  /** Shown beside the search box, such as a button to add a row. */
  actions?: ReactNode;
  /** More props for the FilterEditor, such as `maxDepth` or `readOnly`, or false for none. */
  filterProps?:
    Omit<FilterEditorProps, 'builder' | 'schema' | 'value' | 'defaultValue' | 'onChange' | 'locked'> | false;
  /** More props for the DiggPaginator. */
  paginatorProps?: DiggPaginatorProps;
  /** Replacements for any visible or spoken string of its own. */
  messages?: Overrides<ChangeListMessages>;
}

// prettier-ignore
const OPTIONS = [
  'schema', 'source', 'searchFields', 'orderFirst', 'allowRegex', 'allowExpressions', 'locked', 'locale', 'timeZone',
  'value', 'defaultValue', 'onChange', 'inUrl', 'url', 'pageSizes',
] as const;

interface ChangeListComponent {
  <Row extends object>(
    props: WithExpressions<ChangeListProps<Row, ExpressionSpec>> & RefAttributes<HTMLDivElement>,
  ): ReactElement;
  <Row extends object>(props: ChangeListProps<Row> & RefAttributes<HTMLDivElement>): ReactElement;
}

const NO_LEVELS: readonly never[] = [];

const idOrPlace = (row: object, index: number): Key => (row as { id?: Key }).id ?? `#${index}`;

/** The whole list screen: search, filter, a sortable table and pages, over rows in memory or a Resource. */
export const ChangeList = /* @__PURE__ */ withRef(function ChangeList<Row extends object>(
  props: ChangeListProps<Row>,
  ref: ForwardedRef<HTMLDivElement>,
) {
  const [tools, listProps] = splitProps(props, ROW_TOOLS);
  const [options, display] = splitProps(listProps, OPTIONS);
  const {
    columns,
    columnChoice,
    savedViews,
    stickyHeader,
    rowHref,
    groupBy,
    groupOptions,
    facets,
    facetsProps,
    children,
    rowKey = idOrPlace,
    actions,
    filterProps,
    paginatorProps,
    messages: ownMessages,
    ...rootProps
  } = display;
  const messages = useMessages('changeList', changeListMessages, ownMessages);
  const locale = useLocale(options.locale);
  const found = useListSchema(options.source, options.schema);
  const { schema } = found;
  const { sortsByCount } = allowedIn(found, options);
  const grouping = useGrouping(groupBy, groupOptions, schema, sortsByCount);
  // Hidden columns count too, so that the reader's choice does not change what a search finds.
  const shown = pathsOf([...(columns ?? defaultColumns(schema ?? {})), ...grouping.own]);
  const choosesColumns = Boolean(columnChoice);
  const list = useListOf(found, options, shown, grouping, choosesColumns);
  const levels = useStable(grouping.levelsIn(list.state));
  const { state, page, problem, isLoading, change } = list;
  const rows = page?.rows;
  const drawn = rows?.length ? children?.(rows, list) : undefined;
  const { isZoned, allColumns, ...table } = useTable(list, {
    columns,
    groupBy: levels,
    rows: drawn == null ? rows : undefined,
    choosesColumns,
    isLocal: !found.resource,
    sortsByCount,
    locale,
    messages,
  });
  const tallies = useListTallies(list, found);
  const totals = useTotals(drawn == null ? totalsIn(table.columns) : [], tallies);
  const counter = useGroupCounter(list, tallies, drawn == null ? levels : NO_LEVELS, locale);
  const hasSearch = schema && (list.isSearchable || state.search);
  const relay = useRelay<Row>(tools);
  const parts = useViewParts({
    picker: choosesColumns,
    views: savedViews !== undefined,
    sticky: Boolean(stickyHeader),
    clicks: rowHref !== undefined,
    actions: relay !== undefined,
    exporter: Boolean(tools.exportable),
  });
  const hasViewTools = choosesColumns || savedViews !== undefined;
  const scrollerProps = useScroller(parts.sticky?.stickHeader, stickyHeader);

  const [isFilterPending, setFilterPending] = useState(false);
  function onPendingChange(isPending: boolean): void {
    setFilterPending(isPending);
    if (filterProps) filterProps.onPendingChange?.(isPending);
  }

  const editor = useRef<FilterStore>(null);
  const root = useRootRef(ref, ':scope > [data-part="results"]');
  return (
    <div {...rootProps} ref={root} data-cl="change-list" data-part="root">
      {(hasSearch || actions || hasViewTools) && (
        <div data-part="toolbar">
          {hasSearch && (
            <span data-part="search-box">
              <Icon glyph={SEARCH} />
              <Input
                type="search"
                form=""
                aria-label={messages.search}
                placeholder={messages.search}
                value={state.search}
                onChange={(event) => change({ search: event.target.value })}
              />
            </span>
          )}
          {hasViewTools && (
            <ViewTools
              {...{ list, parts, columnChoice, savedViews, editor, locale }}
              columns={allColumns}
              defaultChoice={options.defaultValue?.columns}
              groupIds={[...(grouping.options?.keys() ?? [])]}
              isReadOnly={Boolean(filterProps && (filterProps.readOnly || filterProps.disabled))}
            />
          )}
          {actions}
        </div>
      )}
      {parts.retry && (
        <div data-part="load-failure">
          <span role="alert">{messages.partFailed}</span>
          <Button part="retry-parts" onClick={parts.retry}>
            {messages.retry}
          </Button>
        </div>
      )}
      {schema && filterProps !== false && typeof state.filter !== 'string' && (
        <FilterEditor
          rows={list.searched}
          source={found.resource}
          search={list.settled?.query?.search}
          allowRegex={list.allowRegex}
          allowExpressions={list.allowExpressions}
          locale={locale}
          timeZone={list.timeZone}
          {...filterProps}
          storeRef={editor}
          {...(relay && { onPendingChange })}
          locked={options.locked}
          schema={schema}
          serverError={problem?.isFromServer && problem.param === 'filter' ? problem.error : undefined}
          value={state.filter}
          onChange={(filter) => change({ filter: filter as Spec })}
        />
      )}
      {schema && groupOptions && <GroupPicker list={list} schema={schema} grouping={grouping} />}
      {facets?.length ? (
        <ListFacets
          {...facetsProps}
          fields={facets}
          list={list}
          tallies={tallies}
          locale={locale}
          editor={editor}
          demands={filterProps || {}}
        />
      ) : null}
      {(relay || tools.exportable) && (
        <RowTools
          {...tools}
          list={list}
          relay={relay}
          columns={table.columns}
          isFilterPending={isFilterPending}
          locale={locale}
          parts={parts}
        />
      )}
      <div data-part="results" tabIndex={-1} aria-busy={isLoading}>
        <Notice
          list={list}
          messages={messages}
          hasEditor={filterProps !== false}
          isReadOnly={filterProps !== false && filterProps?.readOnly === true}
        />
        {isZoned && <ZoneNote timeZone={list.timeZone} messages={messages} />}
        {rows?.length
          ? (drawn ?? (
              <RowsTable
                rows={rows}
                {...table}
                counter={counter}
                relay={relay}
                locale={locale}
                timeZone={list.timeZone}
                rowKey={rowKey}
                rowHref={rowHref}
                onRowClick={parts.clicks?.followRowLink}
                scrollerProps={scrollerProps}
                messages={messages}
                onSort={list.toggleSort}
                foot={
                  totals && (
                    <TotalsRow
                      columns={table.columns}
                      totals={totals}
                      hasCheckboxes={relay !== undefined}
                      rows={rows}
                      schema={schema!}
                      locale={locale}
                      timeZone={list.timeZone}
                      messages={messages}
                    />
                  )
                }
              />
            ))
          : null}
      </div>
      <Pages locale={locale} {...paginatorProps} list={list} />
      <span role="status" style={visuallyHidden}>
        {page?.count === undefined || page.estimated
          ? isLoading && messages.loading
          : messages.results(page.count, page.count.toLocaleString(locale))}
      </span>
    </div>
  );
}) as ChangeListComponent;
