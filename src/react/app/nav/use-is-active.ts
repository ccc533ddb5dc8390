import { isActiveUrl } from '../../../core/app/routes/is-active.js';
import type { ActiveMatcher } from '../../../core/app/routes/routes.js';
import { useUrl, type UrlProp } from '../../shared/router/use-location.js';

export interface ActiveOptions extends UrlProp {
  /** Active on this page, and on those below it. */
  href?: string;
  /** Active only on the page itself. @default false */
  exact?: boolean;
  /** Decides in place of `href`: `routes.anyOf('film', 'films')`, `routes.sameView`, or your own function. */
  match?: ActiveMatcher;
}

/** Whether a link is active. It is false on a server that was told no URL. */
export function useIsActive(link: string | ActiveOptions): boolean {
  const { href, exact, match, url: ownUrl }: ActiveOptions = typeof link === 'string' ? { href: link } : link;
  const url = useUrl(ownUrl);
  if (url === undefined) return false;
  return match ? match(url, href) : href !== undefined && isActiveUrl(href, url, { exact });
}
