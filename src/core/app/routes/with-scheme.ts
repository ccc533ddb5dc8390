import { quote } from '../../base/text/quote.js';
import { suggest } from '../../base/text/suggest.js';
import { clientUrl, FORWARDED_HEADERS, type ForwardedHeader } from './forwarded.js';
import { checkScheme, switchScheme, type Scheme } from './scheme.js';
import type { SecureRoutes } from './secure-routes.js';

export interface WithSchemeOptions {
  /** The headers that your proxy sets. A client can send any that it does not overwrite. @default [] */
  trustHeaders?: readonly ForwardedHeader[];
}

/** Redirects a request that came by the wrong scheme, and hands on any other. */
export function withScheme<Rest extends unknown[]>(
  demand: SecureRoutes | Scheme,
  handler: (request: Request, ...rest: Rest) => Response | Promise<Response>,
  { trustHeaders = [] }: WithSchemeOptions = {},
): (request: Request, ...rest: Rest) => Promise<Response> {
  if (typeof demand !== 'object') checkScheme('The handler', demand);
  for (const name of trustHeaders) {
    if (!FORWARDED_HEADERS.includes(name))
      throw new TypeError(`${quote(name)} is not a forwarded header. ${suggest(name, FORWARDED_HEADERS)}`);
  }
  const untrusted = FORWARDED_HEADERS.filter((name) => !trustHeaders.includes(name));

  return async (request, ...rest) => {
    const url = clientUrl(request, trustHeaders);
    const target = typeof demand === 'object' ? demand.redirectFor(url.href) : switchScheme(url, demand);
    if (target === undefined) return handler(request, ...rest);

    // Behind a proxy that is not trusted, the redirected request would look just like this one, for ever.
    const scheme = new URL(target).protocol;
    const witness = untrusted.find((name) => clientUrl(request, [name]).protocol === scheme);
    if (witness && trustHeaders.every((name) => name === 'X-Forwarded-Host' || !request.headers.has(name))) {
      const detail = `The ${witness} header is not trusted, so a redirect would loop. If a proxy sets it, add it to trustHeaders.`;
      return request.method === 'HEAD'
        ? new Response(null, { status: 400 })
        : Response.json({ detail }, { status: 400 });
    }
    // After a 301, a browser repeats a POST as a GET, without its body.
    const status = ['GET', 'HEAD'].includes(request.method) ? 301 : 308;
    return new Response(null, { status, headers: { Location: target } });
  };
}
