import { QueryClient, QueryClientContext } from '@tanstack/react-query';
import { useContext, useEffect, useState, useSyncExternalStore } from 'react';

let pageClient: QueryClient | undefined;

/** On a server each component has its own, so that no request sees another's data. */
const privateClient = (): QueryClient =>
  typeof document === 'undefined' ? new QueryClient() : (pageClient ??= new QueryClient());

// Every client that has held data, since the one to clear may have no component on the page by then.
const clients = new Set<WeakRef<QueryClient>>();
const listeners = new Set<() => void>();
let era: number | undefined;

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** How often the cache was cleared. In a key, it keeps earlier data from standing in while new data loads. */
export function useCacheEra(): number | undefined {
  return useSyncExternalStore(
    subscribe,
    () => era,
    () => undefined,
  );
}

/** Forgets every row, name, description and permission, and has what is on screen load again. Call it when the user changes. */
export function clearCache(): void {
  for (const client of clients) {
    const cache = client.deref()?.getQueryCache();
    if (!cache) clients.delete(client);
    for (const query of cache?.findAll({ queryKey: ['changelist'] }) ?? []) {
      // An observer keeps its last query, whose data `keepPreviousData` would go on showing.
      query.reset();
      cache?.remove(query);
    }
  }
  era = (era ?? 0) + 1;
  for (const listener of listeners) listener();
}

/** The app's QueryClient, or else one that the page's components share. */
export function useClient(): QueryClient {
  const provided = useContext(QueryClientContext);
  const [own] = useState(privateClient);
  useEffect(() => {
    if (provided) return;
    // As a provider would, so that it hears of focus and of the network coming back.
    own.mount();
    return () => own.unmount();
  }, [provided, own]);
  const client = provided ?? own;
  useEffect(() => {
    if (![...clients].some((each) => each.deref() === client)) clients.add(new WeakRef(client));
  }, [client]);
  // A render is what makes a query that was removed load again.
  useCacheEra();
  return client;
}
