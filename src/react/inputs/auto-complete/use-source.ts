import { useEffect, useMemo, useState } from 'react';
import { createLocalSource, type LocalSource } from '../../../core/records/suggest/local.js';
import { fetchByIds, pageUrl, type Cursor } from '../../../core/records/suggest/remote.js';
import { readReply, type ReplyPage } from '../../../core/records/suggest/reply.js';
import type { ItemReaders, SuggestionId } from '../../../core/records/suggest/suggestion.js';
import { fetchJson } from '../../../core/server/http/fetch-json.js';
import { useCacheEra, useClient } from '../../server/use-client.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { SourceOptions } from './types.js';

/** An array, a function or a URL, in one shape. */
export interface Source<Item> {
  /** Where its replies are in React Query's cache. */
  key: readonly unknown[];
  readers: ItemReaders<Item>;
  local: LocalSource<Item> | undefined;
  fetchPage(query: string, cursor: Cursor, signal: AbortSignal): Promise<ReplyPage<Item>>;
  fetchItems: ((ids: SuggestionId[], signal: AbortSignal) => Promise<readonly Item[]>) | undefined;
}

/** Set here so that an app's own defaults cannot delay a failure, throw it, or reorder an open list. */
export const QUERY_OPTIONS = {
  staleTime: 30_000,
  retry: false,
  throwOnError: false,
  networkMode: 'always',
  refetchOnWindowFocus: false,
  refetchOnReconnect: false,
  refetchInterval: false,
} as const;

const NO_ITEMS: readonly never[] = [];

let instances = 0;

export function useSource<Item>(options: SourceOptions<Item>): Source<Item> {
  const { url, fetch, param = 'term', idParam = 'id', sourceKey, resolve, itemId, itemLabel } = options;
  // An array that the app is still loading is empty so far.
  const source = options.source ?? ('source' in options && url === undefined ? NO_ITEMS : undefined);
  if ((source === undefined) === (url === undefined))
    throw new TypeError('AutoComplete takes its suggestions from either source or url. Give exactly one.');
  if (source !== undefined && typeof source !== 'function' && !Array.isArray(source))
    throw new TypeError("AutoComplete's source must be an array or a function. Give an address as url.");

  // A function written inline is a new one on every render, so it cannot name itself.
  const [instance] = useState(() => ++instances);
  const name = url === undefined ? (sourceKey ?? instance) : url;
  const era = useCacheEra();
  const key = useStable(['changelist', 'auto-complete', name, { param, idParam, sourceKey, era }]);
  // Nothing can ask for this instance's key again, so its queries would only fill the cache.
  const client = useClient();
  const isOwnKey = name === instance && sourceKey === undefined;
  useEffect(() => {
    if (!isOwnKey) return;
    // A moment later, when its observers have left, or StrictMode has brought them back.
    return () =>
      queueMicrotask(() =>
        client.removeQueries({ queryKey: key, predicate: (query) => query.getObserversCount() === 0 }),
      );
  }, [client, key, isOwnKey]);
  const readers = useMemo(() => ({ itemId, itemLabel }), [itemId, itemLabel]);
  const searchFields = useStable(options.searchFields);
  const local = useMemo(
    () => (typeof source === 'object' ? createLocalSource(source, readers, searchFields) : undefined),
    [source, readers, searchFields],
  );
  useEffect(() => {
    const controller = new AbortController();
    void local?.prepareInSlices(controller.signal);
    return () => controller.abort();
  }, [local]);
  const endpoint = (): URL => new URL(url!, document.baseURI);

  return {
    key,
    readers,
    local,
    fetchPage: async (query, cursor, signal) =>
      readReply(
        await (typeof source === 'function'
          ? source(query, { ...cursor, signal })
          : fetchJson(pageUrl(endpoint(), param, query, cursor), { signal, fetch })),
      ),
    fetchItems: resolve
      ? async (ids, signal) => readReply<Item>(await resolve(ids, { signal })).items
      : url === undefined
        ? undefined
        : (ids, signal) => fetchByIds(endpoint(), idParam, ids.map(String), readers, signal, fetch),
  };
}
