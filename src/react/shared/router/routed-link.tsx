import { forwardRef, type MouseEvent } from 'react';
import { useDefault } from '../defaults.js';
import { isPlainClick, type LinkProps } from './link.js';

/** A link that the router follows. Whatever provides a router brings this too, so an app with none does not carry it. */
export const RoutedLink = /* @__PURE__ */ forwardRef<HTMLAnchorElement, LinkProps>(function RoutedLink(
  { href, onClick, ...props },
  ref,
) {
  const router = useDefault('router', undefined);
  if (router?.Link) return <router.Link {...props} ref={ref} href={href} onClick={onClick} />;

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    const link = event.currentTarget;
    const staysHere =
      link.origin === location.origin &&
      !href.startsWith('#') &&
      // In Firefox alone, the property would give the target of the page's base element.
      ['', '_self'].includes(link.getAttribute('target') ?? '') &&
      !link.hasAttribute('download');
    if (!router || event.defaultPrevented || !isPlainClick(event) || !staysHere) return;
    event.preventDefault();
    router.navigate(link.pathname + link.search + link.hash, { replace: false });
  }
  return <a {...props} ref={ref} href={href} onClick={follow} />;
});
