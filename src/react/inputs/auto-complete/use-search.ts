import { useInfiniteQuery, type InfiniteData } from '@tanstack/react-query';
import { useCallback, useMemo } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { toError } from '../../../core/base/data/to-error.js';
import { nextCursor, type Cursor } from '../../../core/records/suggest/remote.js';
import type { ReplyPage } from '../../../core/records/suggest/reply.js';
import { readSuggestions } from '../../../core/records/suggest/suggestion.js';
import { useClient } from '../../server/use-client.js';
import { usePaused } from '../../shared/primitives/use-paused.js';
import type { Search } from './types.js';
import { QUERY_OPTIONS, type Source } from './use-source.js';

const NONE: readonly never[] = [];

/** The matches for a query, or with undefined for none. An array's are there before the list opens, so that it can open on the value. */
export function useSearch<Item>(
  { key, local, readers, fetchPage }: Source<Item>,
  query: string | undefined,
  isOpen: boolean,
  debounce: number,
): Search<Item> {
  const isRemote = !local && isOpen && query !== undefined;
  const text = isRemote ? query : '';
  // No text needs no wait.
  const hasSettled = usePaused(text, debounce) === text || !text;
  const select = useCallback(
    ({ pages }: InfiniteData<ReplyPage<Item>>) => {
      const items = pages.flatMap((page) => page.items);
      return { options: [...readSuggestions(items, readers).values()], count: pages.at(-1)?.count };
    },
    [readers],
  );
  // Only the request waits for a pause. The key changes at once, which aborts the last request and shows what is cached.
  const result = useInfiniteQuery(
    {
      ...QUERY_OPTIONS,
      queryKey: [...key, 'search', isRemote ? query : null],
      enabled: isRemote && hasSettled,
      queryFn: ({ pageParam, signal }) => fetchPage(query!, pageParam, signal),
      initialPageParam: { page: 1 } as Cursor,
      getNextPageParam: (_, pages) => nextCursor(pages),
      placeholderData: (data, before) =>
        isRemote && before?.queryKey.at(-1) !== null && sameData(before?.queryKey.slice(0, -2), key)
          ? data
          : undefined,
      select,
    },
    useClient(),
  );
  const matches = useMemo(() => (query === undefined ? NONE : local?.search(query)), [local, query]);

  const { data, isPlaceholderData, isFetching, isError, hasNextPage, fetchNextPage, refetch } = result;
  const hasFailed = isRemote && isError && hasSettled && !isFetching;
  const isLoading = isFetching || isPlaceholderData || !data;
  const hasMore = isRemote && !isPlaceholderData && hasNextPage;
  const options = matches ?? data?.options ?? NONE;

  function status(): Search<Item>['status'] {
    if (query === undefined || !isOpen) return 'idle';
    if (hasFailed) return 'error';
    return isRemote && isLoading ? 'loading' : 'ready';
  }

  return {
    options,
    status: status(),
    isStale: isRemote && isPlaceholderData,
    error: hasFailed ? toError(result.error) : undefined,
    count: hasMore ? data?.count : options.length,
    hasMore,
    loadMore() {
      if (hasMore) void fetchNextPage({ cancelRefetch: false });
    },
    retry() {
      if (!hasFailed) return;
      if (hasMore) void fetchNextPage();
      else void refetch();
    },
  };
}
