import { useSyncExternalStore } from 'react';
import { neverChanges, useDefault } from '../defaults.js';
import { watchLocation } from './browser-location.js';

export interface UrlProp {
  /** The current URL. A server has no other way to know it. @default the router's, or else the browser's */
  url?: string;
}

/** The current URL: the prop's, the router's or the browser's. It is undefined on a server that was told none. */
export function useUrl(own: string | undefined, isWanted = true): string | undefined {
  const router = useDefault('router', undefined);
  const given = own ?? router?.url;
  const isBrowsers = isWanted && given === undefined;
  return useSyncExternalStore(
    isBrowsers ? watchLocation : neverChanges,
    () => (isBrowsers ? location.href : given),
    () => own ?? router?.serverUrl ?? given,
  );
}

/** Goes where a link would: through the router, or else by loading the page. */
export function useFollow(inPlace = false): (href: string) => void {
  const router = useDefault('router', undefined);
  return (href) => {
    if (!router) location.assign(href);
    else if (inPlace && router.navigateInPlace) router.navigateInPlace(href, { replace: false });
    else router.navigate(href, { replace: false });
  };
}
