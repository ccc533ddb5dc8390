import { useMemo } from 'react';
import { toggleOrdering, withFirst, type ListQuery } from '../../../core/list/table/query.js';
import { defaultSearchFields } from '../../../core/list/table/search-fields.js';
import { changeListState, type ListState } from '../../../core/list/table/url-state.js';
import { codeIn, HttpError } from '../../../core/server/http/errors.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { readersPart, withLocked } from '../../../core/server/resource/locked-request.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import { quoteOrdering } from '../../../core/spec/check/ordering-terms.js';
import { checkOrdering, type Ordering } from '../../../core/spec/check/ordering.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { ExpressionSpec, Spec, WithExpressions } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { resolveRelative } from '../../../core/spec/write/resolve-relative.js';
import { useSearchOptions } from '../../search/use-search-options.js';
import { useDefault, useLocale } from '../../shared/defaults.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';
import type { Grouping } from './use-grouping.js';
import { useListState, type ListStateOptions } from './use-list-state.js';
import { allowedIn, useListSchema, type ListSchema } from './use-list-schema.js';
import { useLocalRows } from './use-local-rows.js';
import { useLocked } from './use-locked.js';
import { useRemoteRows } from './use-remote-rows.js';
import { useWithSearched } from './use-with-searched.js';

export interface UseChangeListOptions<
  Row,
  Filter extends ExpressionSpec = Spec,
> extends ListStateOptions<Filter> {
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
  /** Offers and accepts expressions, and sorts by a count such as `reviews__count`. @default what the server describes, or false */
  allowExpressions?: boolean;
  /** Rules that always apply, apart from the reader's filter, and are no part of the state. They are no access control. */
  locked?: ExpressionSpec;
  /** @default the provider's, or the page's language */
  locale?: string;
  /** @default the provider's, the Resource's, the server's, or 'UTC' */
  timeZone?: string;
}

export interface ChangeListState<Row, Filter extends ExpressionSpec = Spec> extends Rows<Row> {
  state: ListState<Filter>;
  /** Why the state cannot be used, as after an old link or the server's refusal. No rows are given meanwhile. */
  problem: { param: 'filter' | 'ordering'; error: SpecError; isFromServer?: boolean } | undefined;
  /** The app's rules, checked. @internal */
  locked?: Spec | undefined;
  /** The source, by its kind. @internal */
  resource?: Resource<Row, never> | undefined;
  /** @internal */
  rowsInMemory?: readonly Row[] | undefined;
  /** What the source is asked for the state. @internal */
  query?: ListQuery | undefined;
  /** With its field types bound. Undefined until the server has described the list. */
  schema: Schema | undefined;
  /** The zone in which the rows were selected. Show and edit dates in it. */
  timeZone: string;
  allowRegex: boolean;
  allowExpressions: boolean;
  /** Whether to offer a search. A server may search fields that it does not name. */
  isSearchable: boolean;
  searchFields: readonly string[];
  pageSizes: readonly number[];
  /** Changes part of the state. Unless it sets `page`, or only `columns`, the list returns to its first. */
  change(change: Partial<ListState<Filter>>): void;
  /** Sorts by a path: ascending, descending, then not. With `adds`, after the others. */
  toggleSort(path: string, adds?: boolean): void;
  goTo(page: number, pageSize?: number): void;
  /** `goTo`, in place of the history's current entry. @internal */
  correctPage?(page: number): void;
  /** A page's link, where the state is in the URL. */
  hrefOf: ((page: number, pageSize?: number) => string) | undefined;
}

/** The part of the reader's state that a failed request was about, since asking again cannot mend that. */
function refusalOf(
  error: Error | undefined,
  state: ListState,
  locked: Spec,
  sent: Spec,
): ChangeListState<unknown>['problem'] {
  // `filterParams` refuses for the server, before it is asked.
  const filter = error instanceof HttpError ? error.specError : error;
  if (filter instanceof SpecError) {
    const own = readersPart(filter, { sent, locked, filter: state.filter });
    return own && { param: 'filter', error: own, isFromServer: true };
  }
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
export function useChangeList<Row extends object>(
  options: WithExpressions<UseChangeListOptions<Row, ExpressionSpec>>,
): ChangeListState<Row, ExpressionSpec>;
export function useChangeList<Row extends object>(options: UseChangeListOptions<Row>): ChangeListState<Row>;
export function useChangeList<Row extends object>(
  options: UseChangeListOptions<Row> | UseChangeListOptions<Row, ExpressionSpec>,
): ChangeListState<Row> {
  const found = useListSchema(options.source, options.schema);
  return useWithSearched(useListOf(found, options as UseChangeListOptions<Row>));
}

/** The rest of `useChangeList`, for a caller that needs the schema first. It will show `shownPaths`. */
export function useListOf<Row extends object>(
  { schema, resource, description, failure }: ListSchema<Row>,
  options: UseChangeListOptions<Row>,
  shownPaths: readonly string[] = [],
  grouping?: Grouping<Row>,
  choosesColumns = false,
): ChangeListState<Row> {
  const { source } = options;
  const { allowRegex, allowExpressions } = allowedIn({ description }, options);
  const locale = useLocale(options.locale);
  const appZone = useDefault('timeZone', options.timeZone) ?? resource?.timeZone;
  const ownFields = useStable(
    options.searchFields ?? defaultSearchFields(schema ?? {}, resource ? [] : shownPaths),
  );
  const context = useMemo(
    () => ({ schema: schema ?? {}, allowRegex, allowExpressions, locale, timeZone: appZone }),
    [schema, allowRegex, allowExpressions, locale, appZone],
  );
  const isNamed = options.searchFields !== undefined;
  const shown = useStable(shownPaths);
  const { ignoreAccents = true } = useSearchOptions({});
  const searchOptions = useMemo(
    () => ({ ...context, searchFields: ownFields, isNamed, shown, ignoreAccents }),
    [context, ownFields, isNamed, shown, ignoreAccents],
  );
  const { state, damage, isKnown, pageSizes, set, hrefOf } = useListState(
    options,
    grouping?.options !== undefined,
    choosesColumns,
  );

  const lock = useLocked(options.locked, schema && context);
  const [locked, lockFault] = lock instanceof SpecError ? [null, lock] : [lock, undefined];
  const isRemote = resource !== undefined;

  // A server takes one filter. In memory, the locked rules are applied first.
  const filter = useMemo((): Spec | SpecError => {
    if (!schema) return [];
    const checked = damage ?? attempt(() => checkSpec(state.filter, context));
    if (checked instanceof SpecError) return checked;
    return isRemote ? attempt(() => withLocked(locked, state.filter, context)) : state.filter;
  }, [damage, state.filter, locked, isRemote, schema, context]);
  const problem = useMemo((): ChangeListState<Row>['problem'] => {
    if (!schema || lockFault) return undefined;
    if (filter instanceof SpecError) return { param: 'filter', error: filter };
    const ordering = attempt(() => checkOrdering(state.ordering, context));
    return ordering instanceof SpecError ? { param: 'ordering', error: ordering } : undefined;
  }, [filter, lockFault, state.ordering, schema, context]);
  const sent = filter instanceof SpecError ? ([] as const) : filter;

  const orderFirst = options.orderFirst ?? grouping?.orderingIn(state) ?? [];
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a server is not asked for groups or columns
  const { groupBy, columns, ...asked } = state;
  const ordering = withFirst(orderFirst, state.ordering, context.schema);
  const query = useStable(
    problem || lockFault || !isKnown || !schema
      ? undefined
      : {
          ...asked,
          // The server's zone may not be known before it replies.
          filter: resource && !appZone ? sent : resolveRelative(sent, context),
          ...(appZone && { timeZone: appZone }),
          ordering: resource ? quoteOrdering(ordering) : ordering,
          ...(ordering.length > 0 && { sortAs: state.sortAs ?? ('shown' as const) }),
        },
  );
  const local = useLocalRows(
    resource ? undefined : (source as readonly Row[]),
    query,
    searchOptions,
    locked?.length ? resolveRelative(locked, context) : undefined,
  );
  const { facts, ...remote } = useRemoteRows(
    resource,
    query,
    description,
    locked?.length ? locked : undefined,
  );
  const rows = resource ? remote : local;
  const refusal = resource && refusalOf(rows.error, state, locked, sent);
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
    ...(lockFault && { error: lockFault, retry: undefined }),
    page: refusal ? undefined : rows.page,
    state,
    problem: refusal ?? problem,
    locked: locked?.length ? locked : undefined,
    resource,
    rowsInMemory: resource ? undefined : (source as readonly Row[]),
    query,
    schema,
    timeZone: appZone ?? facts.timeZone ?? 'UTC',
    allowRegex,
    allowExpressions,
    isSearchable: serverFields === true || searchFields.length > 0,
    searchFields,
    pageSizes,
    change,
    toggleSort: (path, adds) =>
      change({ ordering: toggleOrdering(state.ordering, context.schema, path, adds) }),
    goTo: (page, pageSize) => set(atPage(page, pageSize)),
    correctPage: (page) => set(page === 1 ? changeListState(state, {}) : atPage(page), true),
    hrefOf: hrefOf && ((page, pageSize) => hrefOf(atPage(page, pageSize))),
  };
}
