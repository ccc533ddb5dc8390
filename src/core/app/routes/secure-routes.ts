import { quote } from '../../base/text/quote.js';
import { parseUrl } from '../../base/url/parse-url.js';
import type { Routes, RouteTable } from './routes.js';
import { checkScheme, switchScheme, type Scheme, type SchemeOptions } from './scheme.js';

export interface SecureRoutes {
  /** What the route at a URL or a path demands, if anything. */
  schemeOf(url: string): Scheme | undefined;
  /** Where a whole URL must go instead, or undefined where it may stay. */
  redirectFor(url: string): string | undefined;
  /** A link as it must be on the page at `currentUrl`: whole where the scheme changes, and otherwise untouched. */
  href(href: string, currentUrl: string): string;
}

/** Says which named routes demand a scheme: `secureRoutes(routes, { checkout: 'https' })`. The others take either. */
export function secureRoutes<Table extends RouteTable>(
  routes: Routes<Table>,
  demands: NoInfer<{ readonly [Name in keyof Table & string]?: Scheme }>,
  options: SchemeOptions = {},
): SecureRoutes {
  const schemes = new Map<string, Scheme | undefined>(Object.entries(demands));
  // It throws for an unknown name, which would leave the route that was meant unguarded.
  routes.anyOf(...schemes.keys());
  for (const [name, scheme] of schemes)
    if (scheme !== undefined) checkScheme(`The route ${quote(name)}`, scheme);
  for (const [scheme, port] of Object.entries(options.ports ?? {})) {
    if (port !== undefined && !(Number.isInteger(port) && port > 0 && port < 65536))
      throw new RangeError(
        `The ${scheme} port is ${quote(port)}. It must be a whole number from 1 to 65535.`,
      );
  }

  function schemeOf(url: string): Scheme | undefined {
    const match = routes.resolve(url);
    return match && schemes.get(match.name);
  }

  function whole(url: string): URL {
    const parsed = parseUrl(url, 'about:blank');
    if (!parsed?.host) throw new TypeError(`${quote(url)} has no scheme and host. Give the whole URL.`);
    return parsed;
  }

  return {
    schemeOf,
    redirectFor: (url) => switchScheme(whole(url), schemeOf(url), options),
    href(href, currentUrl) {
      const current = whole(currentUrl);
      const link = parseUrl(href, current);
      // Another site's paths are not these routes.
      if (link?.hostname !== current.hostname) return href;
      return switchScheme(link, schemeOf(link.href), options) ?? href;
    },
  };
}
