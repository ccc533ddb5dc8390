import { useMemo } from 'react';
import { toggleOrdering, withFirst } from '../../../core/list/table/query.js';
import { defaultSearchFields } from '../../../core/list/table/search-rows.js';
import { changeListState, type ListState } from '../../../core/list/table/url-state.js';
import { codeIn, HttpError } from '../../../core/server/http/errors.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import { quoteOrdering } from '../../../core/spec/check/ordering-terms.js';
import { checkOrdering, type Ordering } from '../../../core/spec/check/ordering.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { resolveRelative } from '../../../core/spec/write/resolve-relative.js';
import { useSearchOptions } from '../../search/use-search-options.js';
import { useDefault, useLocale } from '../../shared/defaults.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';
import { useListState, type ListStateOptions } from './use-list-state.js';
import { useListSchema, type ListSchema } from './use-list-schema.js';
import { useLocalRows } from './use-local-rows.js';
import { useRemoteRows } from './use-remote-rows.js';

export interface UseChangeListOptions<Row> extends ListStateOptions {
  /** The fields. It may be written inline. @default what the server describes, or `inferSchema` of an array */
  schema?: Schema;
  /** Rows in memory, or a Resource. */
  source: readonly Row[] | Resource<Row, never>;
  /** Where a search looks, as for `searchSpec`. A server uses its own. `[]` is no search. @default the server's, or the row's text fields and the columns that show words */
  searchFields?: readonly string[];
  /** Paths that come before the reader's ordering, so that groups stay together across pages. */
  orderFirst?: Ordering;
  /** Offers and accepts `regex` and `iregex`. @default what the server describes, or false */
  allowRegex?: boolean;
  /** @default the provider's, or the page's language */
  locale?: string;
  /** @default the provider's, the Resource's, the server's, or 'UTC' */
  timeZone?: string;
}

export interface ChangeListState<Row> extends Rows<Row> {
  state: ListState;
  /** Why the state cannot be used, as after an old link or the server's refusal. No rows are given meanwhile. */
  problem: { param: 'filter' | 'ordering'; error: SpecError; isFromServer?: boolean } | undefined;
  /** With its field types bound. Undefined until the server has described the list. */
  schema: Schema | undefined;
  /** The zone in which the rows were selected. Show and edit dates in it. */
  timeZone: string;
  allowRegex: boolean;
  /** Whether to offer a search. A server may search fields that it does not name. */
  isSearchable: boolean;
  searchFields: readonly string[];
  pageSizes: readonly number[];
  /** Changes part of the state. Unless it sets `page`, the list returns to its first. */
  change(change: Partial<ListState>): void;
  /** Sorts by a path: ascending, descending, then not. With `adds`, after the others. */
  toggleSort(path: string, adds?: boolean): void;
  goTo(page: number, pageSize?: number): void;
  /** A page's link, where the state is in the URL. */
  hrefOf: ((page: number, pageSize?: number) => string) | undefined;
}

/** The part of the reader's state that a failed request was about, since asking again cannot mend that. */
function refusalOf(error: Error | undefined, state: ListState): ChangeListState<unknown>['problem'] {
  // `filterParams` refuses for the server, before it is asked.
  const filter = error instanceof HttpError ? error.specError : error;
  if (filter instanceof SpecError) return { param: 'filter', error: filter, isFromServer: true };
  if (!(error instanceof HttpError) || !state.ordering.length) return undefined;
  return (error.body as { param?: unknown } | undefined)?.param === 'ordering'
    ? {
        param: 'ordering',
        error: new SpecError(error.messages.join(' '), [], codeIn(error.body)),
        isFromServer: true,
      }
    : undefined;
}

/** ChangeList without its markup: the state, and the page of rows that it selects. */
export function useChangeList<Row extends object>(options: UseChangeListOptions<Row>): ChangeListState<Row> {
  return useListOf(useListSchema(options.source, options.schema), options);
}

/** The rest of `useChangeList`, for a caller that needs the schema first. It will show `shownPaths`. */
export function useListOf<Row extends object>(
  { schema, resource, description, failure }: ListSchema<Row>,
  options: UseChangeListOptions<Row>,
  shownPaths: readonly string[] = [],
): ChangeListState<Row> {
  const { source, orderFirst = [], allowRegex = description?.allowRegex ?? false } = options;
  const locale = useLocale(options.locale);
  const appZone = useDefault('timeZone', options.timeZone) ?? resource?.timeZone;
  const ownFields = useStable(
    options.searchFields ?? defaultSearchFields(schema ?? {}, resource ? [] : shownPaths),
  );
  const context = useMemo(
    () => ({ schema: schema ?? {}, allowRegex, locale, timeZone: appZone }),
    [schema, allowRegex, locale, appZone],
  );
  const isNamed = options.searchFields !== undefined;
  const shown = useStable(shownPaths);
  const { ignoreAccents = true } = useSearchOptions({});
  const searchOptions = useMemo(
    () => ({ ...context, searchFields: ownFields, isNamed, shown, ignoreAccents }),
    [context, ownFields, isNamed, shown, ignoreAccents],
  );
  const { state, damage, isKnown, pageSizes, set, hrefOf } = useListState(options);

  const problem = useMemo((): ChangeListState<Row>['problem'] => {
    if (!schema) return undefined;
    const filter = damage ?? attempt(() => checkSpec(state.filter, context));
    if (filter instanceof SpecError) return { param: 'filter', error: filter };
    const ordering = attempt(() => checkOrdering(state.ordering, context.schema));
    return ordering instanceof SpecError ? { param: 'ordering', error: ordering } : undefined;
  }, [damage, state.filter, state.ordering, schema, context]);

  const ordering = withFirst(orderFirst, state.ordering, context.schema);
  const query = useStable(
    problem || !isKnown || !schema
      ? undefined
      : {
          ...state,
          // The server's zone may not be known before it replies.
          filter: resource && !appZone ? state.filter : resolveRelative(state.filter, context),
          ...(appZone && { timeZone: appZone }),
          ordering: resource ? quoteOrdering(ordering) : ordering,
          ...(ordering.length > 0 && { sortAs: state.sortAs ?? ('shown' as const) }),
        },
  );
  const local = useLocalRows(
    resource ? undefined : (source as readonly Row[]),
    query,
    context,
    searchOptions,
  );
  const { facts, ...remote } = useRemoteRows(resource, query, description);
  const rows = resource ? remote : local;
  const refusal = resource && refusalOf(rows.error, state);
  const isHidden = options.searchFields?.length === 0;
  const serverFields = isHidden ? undefined : facts.searchFields;
  const searchFields = useStable(typeof serverFields === 'object' ? serverFields : ownFields);

  function atPage(page: number, pageSize = state.pageSize): ListState {
    const { nextCursor, previousCursor, page: shown = 1 } = rows.page ?? {};
    if (!nextCursor && !previousCursor) return changeListState(state, { page, pageSize });
    if (pageSize !== state.pageSize) return changeListState(state, { pageSize });
    return page === shown ? state : { ...state, page, cursor: page > shown ? nextCursor : previousCursor };
  }

  const change = (part: Partial<ListState>): void => set(changeListState(state, part));
  return {
    ...rows,
    ...(!schema && { isLoading: true, ...failure }),
    page: refusal ? undefined : rows.page,
    state,
    problem: refusal ?? problem,
    schema,
    timeZone: appZone ?? facts.timeZone ?? 'UTC',
    allowRegex,
    isSearchable: serverFields === true || searchFields.length > 0,
    searchFields,
    pageSizes,
    change,
    toggleSort: (path, adds) =>
      change({ ordering: toggleOrdering(state.ordering, context.schema, path, adds) }),
    goTo: (page, pageSize) => set(atPage(page, pageSize)),
    hrefOf: hrefOf && ((page, pageSize) => hrefOf(atPage(page, pageSize))),
  };
}
