import { useMemo, useState } from 'react';
import { requireCount } from '../../../core/base/data/require-count.js';
import { sameData } from '../../../core/base/data/same-data.js';
import type { ListPage, ListQuery } from '../../../core/list/table/query.js';
import type { CallOptions } from '../../../core/server/http/fetch-json.js';
import { listInOneZone } from '../../../core/server/resource/in-one-zone.js';
import { withLocked } from '../../../core/server/resource/locked-request.js';
import { quoteOrdering } from '../../../core/spec/check/ordering-terms.js';
import type { Ordering } from '../../../core/spec/check/ordering.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useOptionalList } from '../../server/use-resource-queries.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { DiggPaginatorProps } from '../paginator/digg-paginator.js';
import type { Loaded, Scope } from './use-scope.js';

/** One page of the rows of a section, or of a range of letters. */
export type PagedRows<Row> = Loaded<{
  items: readonly Row[];
  /** For a DiggPaginator. Undefined where all the rows fit on one page. */
  paginatorProps: DiggPaginatorProps | undefined;
}>;

interface Part {
  /** Applied one after the other. */
  filters: readonly Spec[];
  /** As it was counted. */
  count: number;
}

/** The part of a scope's rows that some filters select. The rows of another part never stand in for them. */
export function usePagedRows<Row>(
  { resource, tallies, filter, search, sentZone, timeZone, isBehind }: Scope<Row>,
  part: Part | undefined,
  { ordering, pageSize }: { ordering: Ordering; pageSize: number },
): PagedRows<Row> {
  requireCount('pageSize', pageSize, 1);
  const options = tallies?.options;
  const own = useStable(part?.filters);
  const whole = useMemo(
    () => options && own && attempt(() => own.reduce((all, each) => withLocked(all, each, options), filter)),
    [filter, own, options],
  );
  const rows: ListQuery | undefined =
    whole === undefined || whole instanceof SpecError
      ? undefined
      : {
          filter: whole,
          search,
          ordering: quoteOrdering(ordering),
          sortAs: 'shown',
          pageSize,
          timeZone: sentZone,
        };

  // Other rows, or another order, start at their first page.
  const start = { of: [resource.key, rows], page: 1, cursor: undefined as string | undefined };
  const [kept, setPlace] = useState(start);
  const place = sameData(kept.of, start.of) ? kept : start;
  if (place !== kept) setPlace(place);

  const list = (query: ListQuery = {}, call?: CallOptions): Promise<ListPage<Row>> =>
    listInOneZone((fixed) => resource.list(fixed, call), query, timeZone);
  const { data, error, isPlaceholderData, isFetching, refetch } = useOptionalList(
    // As locked rules, the part's own filters keep another part's rows from standing in.
    rows && { key: resource.key, list, locked: ['and', ...own!] },
    { ...rows, page: place.page, cursor: place.cursor },
    // Many sections may be open, and few are paged through.
    { prefetch: false, throwOnError: false },
  );

  if (whole instanceof SpecError) return { status: 'failed', error: whole, retry: undefined };
  if (error && !isFetching) return { status: 'failed', error, retry: () => void refetch() };
  if (!data || !rows) return { status: 'loading' };
  const { nextCursor, previousCursor, hasNext, hasPrevious } = data;
  const isByCursor = Boolean(nextCursor ?? previousCursor);
  const paginatorProps: DiggPaginatorProps = {
    variant: isByCursor ? 'simple' : 'constant',
    count: data.estimated ? part!.count : (data.count ?? part!.count),
    perPage: data.pageSize ?? pageSize,
    page: isPlaceholderData && !isByCursor ? place.page : data.page,
    onPageChange: (page) =>
      setPlace({ ...place, page, cursor: page > data.page ? nextCursor : previousCursor }),
  };
  return {
    status: 'ready',
    isStale: isPlaceholderData || isBehind,
    items: data.rows,
    paginatorProps: hasNext || hasPrevious ? paginatorProps : undefined,
  };
}
