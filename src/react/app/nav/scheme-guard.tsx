import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { SecureRoutes } from '../../../core/app/routes/secure-routes.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { leaveFor, thisPageAt } from './leave-for.js';
import { isWhole, usePageUrl, type ServerUrlProp } from './use-page-url.js';

export interface SchemeGuardProps extends ServerUrlProp {
  /** From `secureRoutes`. */
  routes: SecureRoutes;
  /** Shown where the page has the scheme that its route demands, or the route demands none. */
  children?: ReactNode;
  /** Goes to the right URL in the guard's place. @default `location.replace`, until that loops */
  redirect?(url: string): void;
  /** Shown where the browser keeps being sent back from https. @default a link to the https URL */
  blockedFallback?(url: string): ReactNode;
}

const linkTo = (url: string): ReactNode => (
  <a href={url} dir="ltr">
    {url}
  </a>
);

/** Sends the browser to the scheme that the current route demands, and renders nothing meanwhile. */
export function SchemeGuard({
  routes,
  serverUrl,
  children,
  redirect,
  blockedFallback = linkTo,
}: SchemeGuardProps): ReactNode {
  const { url, isLive } = usePageUrl(serverUrl);
  const target = url && isWhole(url) ? routes.redirectFor(url) : undefined;
  const [blocked, setBlocked] = useState<{ target: string; page: string }>();
  const redirectRef = useLatest(redirect);
  const triedRef = useRef<string>(undefined);

  useEffect(() => {
    // What a server believed of the scheme is no reason to leave, and StrictMode runs this twice.
    if (!isLive || triedRef.current === target) return;
    triedRef.current = target;
    if (target === undefined) return;
    if (redirectRef.current) return void redirectRef.current(target);
    const page = thisPageAt(target);
    setBlocked(leaveFor(page) ? undefined : { target, page });
  }, [isLive, target, redirectRef]);

  if (target === undefined) {
    const mayBeWrong = !isLive && (url === undefined || (!isWhole(url) && routes.schemeOf(url)));
    return mayBeWrong ? null : children;
  }
  if (blocked?.target !== target) return null;
  // A page that asked for http comes to no harm on https.
  return target.startsWith('http:') ? children : blockedFallback(blocked.page);
}
