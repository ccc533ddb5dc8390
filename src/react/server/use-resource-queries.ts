import { useQuery, type UseQueryOptions, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { sameData } from '../../core/base/data/same-data.js';
import { nextQuery, type ListPage, type ListQuery } from '../../core/list/table/query.js';
import { retryDelay, shouldRetry } from '../../core/server/http/retry.js';
import type { Id, Resource } from '../../core/server/resource/create-resource.js';
import type { ExpressionSpec, Spec } from '../../core/spec/format/types.js';
import { useDefault } from '../shared/defaults.js';
import { useLatest } from '../shared/primitives/use-latest.js';
import { useStable } from '../shared/primitives/use-stable.js';
import { useHandled } from './error-handlers.js';
import { useCacheEra, useClient } from './use-client.js';

/** React Query's own options. */
export type ReadOptions<Data> = Omit<UseQueryOptions<Data>, 'queryKey' | 'queryFn' | 'select'>;

export const keyOf = ({ key }: { key: string }): unknown[] => ['changelist', 'resource', key];

export const READ = { retry: shouldRetry, retryDelay, staleTime: 30_000 };

interface Lister<Row> extends Pick<Resource<Row, never>, 'key' | 'list'> {
  /** The app's own part of the filter. Rows from other such rules never stand in while new ones load. */
  locked?: Spec;
}

function listQuery<Row>(
  resource: Lister<Row>,
  query: ListQuery,
  era: number | undefined,
  priority?: 'low',
): UseQueryOptions<ListPage<Row>> {
  return {
    ...READ,
    queryKey: [...keyOf(resource), 'list', { ...query, page: query.page ?? 1, era, locked: resource.locked }],
    queryFn: ({ signal }) => resource.list(query, { signal, priority }),
  };
}

/** `useResourceList` for a component whose source may be no resource. */
export function useOptionalList<Row>(
  resource: Lister<Row> | undefined,
  ownQuery: ListQuery,
  options: ReadOptions<ListPage<Row>> & { prefetch?: boolean },
): UseQueryResult<ListPage<Row>> {
  const { prefetch = true, ...rest } = options;
  const client = useClient();
  const era = useCacheEra();
  const query = useStable(ownQuery);
  const result = useQuery<ListPage<Row>>(
    resource
      ? {
          ...listQuery(resource, query, era),
          placeholderData(old, oldQuery) {
            const [, , key, , asked] = oldQuery?.queryKey ?? [];
            const before = asked as (ListQuery & { era?: number; locked?: Spec }) | undefined;
            const isAlike =
              key === resource.key &&
              before?.era === era &&
              before?.timeZone === query.timeZone &&
              sameData(before?.locked, resource.locked);
            return isAlike ? old : undefined;
          },
          ...rest,
        }
      : {
          queryKey: ['changelist', 'none'],
          queryFn: () => Promise.reject(new Error('There is no resource.')),
          enabled: false,
        },
    client,
  );
  useHandled(result.error);

  const page = prefetch && !result.isPlaceholderData && !result.isFetching ? result.data : undefined;
  const latest = useLatest(resource);
  useEffect(() => {
    if (page?.hasNext && latest.current)
      void client.prefetchQuery({
        ...listQuery(latest.current, nextQuery(query, page), era, 'low'),
        retry: false,
      });
  }, [client, latest, query, page, era]);
  return result;
}

/** A page of a resource. Pages are cached, the next is fetched ahead, and the old rows stay while new ones load. */
export function useResourceList<Row>(
  resource: Resource<Row, never>,
  query: ListQuery<ExpressionSpec> = {},
  options: ReadOptions<ListPage<Row>> & {
    /** Fetches the next page ahead. @default true */ prefetch?: boolean;
  } = {},
): UseQueryResult<ListPage<Row>> {
  const timeZone = useDefault('timeZone', query.timeZone ?? resource.timeZone);
  return useOptionalList(resource, { ...(query as ListQuery), ...(timeZone && { timeZone }) }, options);
}

/** One row. It waits while `id` is null or undefined. */
export function useResourceItem<Row>(
  resource: Resource<Row, never>,
  id: Id | null | undefined,
  options: ReadOptions<Row> = {},
): UseQueryResult<Row> {
  const result = useQuery<Row>(
    {
      ...READ,
      queryKey: [...keyOf(resource), 'item', String(id)],
      queryFn: ({ signal }) => resource.get(id!, { signal }),
      ...options,
      ...(id == null && { enabled: false }),
    },
    useClient(),
  );
  useHandled(result.error);
  return result;
}
