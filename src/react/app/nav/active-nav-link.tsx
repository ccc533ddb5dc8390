import { clsx } from 'clsx';
import { forwardRef, useImperativeHandle, useRef, version, type ComponentPropsWithoutRef } from 'react';
import { useDefault } from '../../shared/defaults.js';
import { usePageScheme } from '../../shared/primitives/use-page-scheme.js';
import { Link } from '../../shared/router/link.js';
import { useIsActive, type ActiveOptions } from './use-is-active.js';

export interface ActiveNavLinkProps extends ActiveOptions, ComponentPropsWithoutRef<'a'> {
  /** Where it leads. A URL that would run a script makes no link. */
  href: string;
  /** Added while it is active. @default 'active' */
  activeClassName?: string;
  /** Added while it is not. */
  inactiveClassName?: string;
}

/** A link that knows when it leads to the current page, and then has `aria-current` and a class. */
export const ActiveNavLink = forwardRef<HTMLAnchorElement, ActiveNavLinkProps>(function ActiveNavLink(
  {
    exact,
    match,
    url,
    className,
    activeClassName = 'active',
    inactiveClassName,
    'aria-current': current = 'page',
    ...props
  },
  ref,
) {
  const isActive = useIsActive({ href: props.href, exact, match, url });
  const root = useRef<HTMLAnchorElement>(null);
  useImperativeHandle(ref, () => root.current!);
  usePageScheme(root);
  // React 18 warns where a plain function component is given a ref that nobody asked for.
  const refusesRef = typeof useDefault('router', undefined)?.Link === 'function' && version.startsWith('18.');
  return (
    <Link
      {...props}
      ref={refusesRef && !ref ? undefined : root}
      className={clsx(className, isActive ? activeClassName : inactiveClassName) || undefined}
      aria-current={isActive ? current : undefined}
      data-cl="active-nav-link"
      data-part="root"
    />
  );
});
