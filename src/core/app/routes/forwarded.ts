import { parseUrl } from '../../base/url/parse-url.js';
import { isScheme } from './scheme.js';

export const FORWARDED_HEADERS = ['X-Forwarded-Proto', 'X-Forwarded-Host', 'Forwarded'] as const;

export type ForwardedHeader = (typeof FORWARDED_HEADERS)[number];

/** The URL that the client asked for, going by the named headers. Of a chain of proxies, the first met the client. */
export function clientUrl({ url, headers }: Request, trusted: readonly ForwardedHeader[]): URL {
  const first = (name: ForwardedHeader): string | undefined =>
    trusted.includes(name) ? headers.get(name)?.split(',')[0]!.trim() : undefined;
  const forwarded = (name: string): string | undefined =>
    new RegExp(`(?:^|;)\\s*${name}="?([^";\\s]*)`, 'i').exec(first('Forwarded') ?? '')?.[1];

  const own = new URL(url);
  const scheme = [forwarded('proto'), first('X-Forwarded-Proto')]
    .map((each) => each?.toLowerCase())
    .find(isScheme);
  const protocol = scheme ? `${scheme}:` : own.protocol;
  // Some frameworks put the address that they listen on in `url`, so Host comes before it.
  for (const host of [forwarded('host'), first('X-Forwarded-Host'), headers.get('Host'), own.host]) {
    const found =
      host && /^[\w.:[\]-]+$/.test(host) && parseUrl(`${protocol}//${host}${own.pathname}${own.search}`);
    if (found) return found;
  }
  return own;
}
