import { useCallback } from 'react';
import type { SecureRoutes } from '../../../core/app/routes/secure-routes.js';
import { isWhole, usePageUrl, type ServerUrlProp } from './use-page-url.js';

/** A function that gives a link the scheme that its route demands. On a server that was told no URL it changes none. */
export function useSecureHref(
  routes: SecureRoutes,
  { serverUrl }: ServerUrlProp = {},
): (href: string) => string {
  const { url } = usePageUrl(serverUrl);
  return useCallback((href) => (url && isWhole(url) ? routes.href(href, url) : href), [routes, url]);
}
