import type { ComponentPropsWithRef, ComponentType } from 'react';

export type RouterLinkProps = ComponentPropsWithRef<'a'> & { href: string };

/** All that the components need of a router. */
export interface Router {
  /** The current path and query, such as `/films?page=2`. */
  url: string;
  /** The URL that the server rendered with, where it may not know all of `url`. Hydration uses it too. @default url */
  serverUrl?: string;
  navigate(href: string, options: { replace: boolean }): void;
  /** Changes only the current page's query, with no scrolling and no loading of its data. @default navigate */
  navigateInPlace?(href: string, options: { replace: boolean }): void;
  /** The router's own link, for its prefetching and base path. Define it outside any component. */
  Link?: ComponentType<RouterLinkProps>;
}
