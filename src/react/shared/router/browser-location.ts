import { useMemo, useSyncExternalStore } from 'react';
import type { Router } from './types.js';

const MOVED = 'changelist:navigate';

// Where the Navigation API exists, it also tells of other code's pushState, with no need to patch `history`.
export function watchLocation(listener: () => void): () => void {
  const controller = new AbortController();
  const { navigation } = window as { navigation?: EventTarget };
  const onMove = (): void => queueMicrotask(listener);
  for (const type of ['popstate', MOVED])
    window.addEventListener(type, listener, { signal: controller.signal });
  navigation?.addEventListener('currententrychange', onMove, { signal: controller.signal });
  return () => controller.abort();
}

/** The browser's URL, or undefined on a server and while hydrating. */
export function useBrowserUrl(): string | undefined {
  return useSyncExternalStore(
    watchLocation,
    () => location.href,
    () => undefined,
  );
}

export function navigateInPlace(href: string, { replace }: { replace: boolean }): void {
  history[replace ? 'replaceState' : 'pushState'](replace ? history.state : null, '', href);
  window.dispatchEvent(new Event(MOVED));
}

/** A router for apps that have none: links change the URL through the History API, with no page load. */
export function useBrowserRouter(serverUrl = ''): Router {
  const url = useBrowserUrl() ?? serverUrl;
  return useMemo(() => ({ url, navigate: navigateInPlace }), [url]);
}
