import { forwardRef, type ComponentPropsWithoutRef, type ElementType, type MouseEvent } from 'react';
import { runsScript } from '../../../core/base/url/safe-href.js';
import { useProvided } from '../defaults.js';

/** Any other click asks for a new tab, a window or a download, and is the browser's business. */
export function isPlainClick(event: MouseEvent): boolean {
  return event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

export type LinkProps = ComponentPropsWithoutRef<'a'> & { href: string };

/** A real link, which the router follows where there is one. */
export const Link = forwardRef<HTMLAnchorElement, LinkProps>(function Link({ href, onClick, ...props }, ref) {
  const [Element = 'a'] = useProvided<ElementType>('link');
  if (runsScript(href)) return <a {...props} ref={ref} />;
  return <Element {...props} ref={ref} href={href} onClick={onClick} />;
});
