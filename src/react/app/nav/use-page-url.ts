import { useBrowserUrl } from '../../shared/router/browser-location.js';
import { useUrl } from '../../shared/router/use-location.js';

export interface ServerUrlProp {
  /** The whole URL of the request, for a server and the render that hydrates it. @default the router's, if whole */
  serverUrl?: string;
}

export const isWhole = (url: string): boolean => /^https?:\/\//i.test(url);

/** The page's URL: whole wherever its origin is known, else a path, else undefined. */
export function usePageUrl(serverUrl: string | undefined): { url: string | undefined; isLive: boolean } {
  const routed = useUrl(undefined, false) || undefined;
  const browser = useBrowserUrl();
  if (browser === undefined) return { url: serverUrl ?? routed, isLive: false };
  if (routed === undefined || !isWhole(browser)) return { url: browser, isLive: true };
  // Joined as text, since a path that starts with two slashes would resolve to another host.
  return {
    url: isWhole(routed) ? routed : new URL(browser).origin + routed.replace(/^\/?/, '/'),
    isLive: true,
  };
}
