import { quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import { decodePath, parseUrl } from '../../base/url/parse-url.js';
import { compilePattern, type Params, type ParamsOf, type Pattern } from './route-pattern.js';

export interface RouteDefinition {
  pattern: string;
  /** Routes that show the same thing share a view. @default the route's name */
  view?: string;
  /** Arguments that the view gets on this route without their being in the URL, as Django's extra `kwargs`. */
  defaults?: Params;
}

export type RouteTable = Readonly<Record<string, string | RouteDefinition>>;

/** Says whether a link is active, given the current URL and the link's own. */
export type ActiveMatcher = (currentUrl: string, href: string | undefined) => boolean;

type ParamsFor<Route> = ParamsOf<Route extends RouteDefinition ? Route['pattern'] : Route & string>;

export type RouteMatch<Table extends RouteTable> = {
  [Name in keyof Table & string]: {
    name: Name;
    view: string;
    params: ParamsFor<Table[Name]> & (Table[Name] extends { defaults: infer Defaults } ? Defaults : unknown);
  };
}[keyof Table & string];

export interface Routes<Table extends RouteTable> {
  /** A route's path, with its parameters encoded. */
  reverse<Name extends keyof Table & string>(
    name: Name,
    ...params: Record<never, never> extends ParamsFor<Table[Name]>
      ? [params?: ParamsFor<Table[Name]>]
      : [params: ParamsFor<Table[Name]>]
  ): string;
  /** The first route that matches a URL's path, or failing that the path with or without its last slash. */
  resolve(url: string): RouteMatch<Table> | undefined;
  /** For a link's `match`: active on any of these routes, whatever their parameters. */
  anyOf(...names: (keyof Table & string)[]): ActiveMatcher;
  /** For a link's `match`: active where the current URL has the link's view and arguments. */
  sameView: ActiveMatcher;
}

type Route = Pattern & Required<Omit<RouteDefinition, 'pattern'>>;

/** A table of named routes, with Django's converters: `defineRoutes({ film: '/films/<int:id>/' })`. */
export function defineRoutes<const Table extends RouteTable>(table: Table): Routes<Table> {
  const routes = new Map<string, Route>();
  for (const [name, written] of Object.entries(table)) {
    const {
      pattern,
      view = name,
      defaults = {},
    } = typeof written === 'string' ? { pattern: written } : written;
    routes.set(name, { ...compilePattern(name, pattern), view, defaults });
  }

  function named(name: string): Route {
    const route = routes.get(name);
    if (!route)
      throw new TypeError(`Unknown route ${quote(name)}. ${suggest(String(name), [...routes.keys()])}`);
    return route;
  }

  function find(url: URL | undefined): { name: string; view: string; params: Params } | undefined {
    const path = url ? decodePath(url.pathname) : '';
    for (const each of url ? [path, path.endsWith('/') ? path.slice(0, -1) : `${path}/`] : []) {
      for (const [name, { match, view, defaults }] of routes) {
        const params = match(each);
        if (params) return { name, view, params: { ...params, ...defaults } };
      }
    }
    return undefined;
  }

  return {
    reverse: (name, ...[params]) => named(name).fill((params ?? {}) as Params),
    resolve: (url) => find(parseUrl(url)) as RouteMatch<Table> | undefined,
    anyOf(...names) {
      names.forEach(named);
      return (currentUrl) => names.some((name) => name === find(parseUrl(currentUrl))?.name);
    },
    sameView(currentUrl, href) {
      const current = parseUrl(currentUrl);
      const link = current && href !== undefined ? parseUrl(href, current) : undefined;
      const [a, b] = [find(current), find(link)];
      if (!a || !b || a.view !== b.view || link!.origin !== current!.origin) return false;
      return Object.keys({ ...a.params, ...b.params }).every((name) => a.params[name] === b.params[name]);
    },
  };
}
