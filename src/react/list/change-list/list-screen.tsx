import { useRef, useState, type ForwardedRef, type Key, type ReactElement } from 'react';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import { defaultColumns } from '../../../core/list/table/columns.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { FilterEditor } from '../../filter/editor/filter-editor.js';
import { Button } from '../../shared/controls/button.js';
import { useLocale, useMessages } from '../../shared/defaults.js';
import { visuallyHidden } from '../../shared/primitives/announcer.js';
import { splitProps } from '../../shared/primitives/split-props.js';
import { useRootRef } from '../../shared/primitives/use-root-ref.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { ZoneNote } from '../../shared/primitives/zone-note.js';
import { useScroller } from '../sticky-header/use-scroller.js';
import { pathsOf } from './columns.js';
import { GroupPicker } from './group-picker.js';
import { ListFacets } from './list-facets.js';
import { changeListMessages } from './messages.js';
import { Notice } from './notice.js';
import { Pages } from './pages.js';
import type { ChangeListProps } from './props.js';
import { ROW_TOOLS, RowTools, useRelay } from './row-tools.js';
import { checkboxFrom } from './selection-relay.js';
import { RowsTable } from './table.js';
import { Toolbar } from './toolbar.js';
import { totalsIn, TotalsRow } from './totals-row.js';
import { useListOf } from './use-change-list.js';
import { useGroupCounter } from './use-group-counts.js';
import { useGrouping } from './use-grouping.js';
import { allowedIn, useListSchema } from './use-list-schema.js';
import { useListTallies } from './use-list-tallies.js';
import { useTable } from './use-table.js';
import { useTotals } from './use-totals.js';
import { useViewParts } from './use-view-parts.js';
import { useWithSearched } from './use-with-searched.js';

// prettier-ignore
const OPTIONS = [
  'schema', 'source', 'searchFields', 'orderFirst', 'allowRegex', 'allowExpressions', 'locked', 'locale', 'timeZone',
  'value', 'defaultValue', 'onChange', 'inUrl', 'url', 'pageSizes',
] as const;

const NO_LEVELS: readonly never[] = [];

const idOrPlace = (row: object, index: number): Key => (row as { id?: Key }).id ?? `#${index}`;

/** ChangeList's body. Its lazy chunks start from this module, as `build/anchor-lazy-chunks.mjs` explains. */
export function ListScreen<Row extends object>(
  props: ChangeListProps<Row>,
  ref: ForwardedRef<HTMLDivElement>,
): ReactElement {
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
  const relay = useRelay<Row>(tools);
  const checkbox = relay && checkboxFrom(relay);
  const appList = useWithSearched(list);
  const drawn = rows?.length ? children?.(rows, appList, checkbox) : undefined;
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
  const parts = useViewParts({
    picker: choosesColumns,
    views: savedViews !== undefined,
    sticky: Boolean(stickyHeader),
    clicks: rowHref !== undefined,
    actions: relay !== undefined,
    exporter: Boolean(tools.exportable),
  });
  const scrollerProps = useScroller(parts.sticky?.stickHeader, stickyHeader);

  const [isFacetPending, setFacetPending] = useState(false);
  const [isFilterPending, setFilterPending] = useState(false);
  function onPendingChange(isPending: boolean): void {
    setFilterPending(isPending);
    if (filterProps) filterProps.onPendingChange?.(isPending);
  }

  const editor = useRef<FilterStore>(null);
  const root = useRootRef(ref, ':scope > [data-part="results"]');
  return (
    <div {...rootProps} ref={root} data-cl="change-list" data-part="root">
      <Toolbar
        {...{ list, parts, columnChoice, savedViews, editor, locale, messages }}
        columns={allColumns}
        defaultChoice={options.defaultValue?.columns}
        groupIds={[...(grouping.options?.keys() ?? [])]}
        isReadOnly={Boolean(filterProps && (filterProps.readOnly || filterProps.disabled))}
      >
        {actions}
      </Toolbar>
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
          rowSet={list.inMemory?.searched?.set}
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
          onTyping={relay && setFacetPending}
        />
      ) : null}
      {(relay || tools.exportable) && (
        <RowTools
          {...tools}
          list={list}
          relay={relay}
          columns={table.columns}
          isFilterPending={isFilterPending || isFacetPending}
          lacksCheckboxes={drawn != null && children!.length < 3}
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
                checkbox={checkbox}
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
}
