import { forwardRef, type ComponentPropsWithoutRef, type MouseEvent } from 'react';
import { runsScript } from '../../../core/base/url/safe-href.js';
import { useDefault } from '../defaults.js';

/** Any other click asks for a new tab, a window or a download, and is the browser's business. */
export function isPlainClick(event: MouseEvent): boolean {
  return event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/** A real link, which the router follows where there is one. */
export const Link = forwardRef<HTMLAnchorElement, ComponentPropsWithoutRef<'a'> & { href: string }>(
  function Link({ href, onClick, ...props }, ref) {
    const router = useDefault('router', undefined);
    if (runsScript(href)) return <a {...props} ref={ref} />;
    if (router?.Link) return <router.Link {...props} ref={ref} href={href} onClick={onClick} />;

    function follow(event: MouseEvent<HTMLAnchorElement>): void {
      onClick?.(event);
      const link = event.currentTarget;
      const staysHere =
        link.origin === location.origin &&
        !href.startsWith('#') &&
        ['', '_self'].includes(link.target) &&
        !link.hasAttribute('download');
      if (!router || event.defaultPrevented || !isPlainClick(event) || !staysHere) return;
      event.preventDefault();
      router.navigate(link.pathname + link.search + link.hash, { replace: false });
    }
    return <a {...props} ref={ref} href={href} onClick={follow} />;
  },
);
