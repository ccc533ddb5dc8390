import { decodePath, parseUrl } from '../../base/url/parse-url.js';

const segmentsOf = ({ pathname }: URL): string[] => pathname.replace(/\/$/, '').split('/').map(decodePath);

/**
 * Whether a link leads to the current page, or without `exact` to one above it.
 * Its query parameters must all be in the current URL. A trailing slash and the fragment are ignored.
 */
export function isActiveUrl(href: string, currentUrl: string, { exact }: { exact?: boolean } = {}): boolean {
  const current = parseUrl(currentUrl);
  const link = current && parseUrl(href, current);
  if (!link || link.origin !== current.origin || link.protocol !== current.protocol) return false;
  const wanted = segmentsOf(link);
  const actual = segmentsOf(current);
  // Every page is below "/".
  if ((exact || wanted.length === 1) && wanted.length !== actual.length) return false;
  return (
    wanted.every((segment, i) => segment === actual[i]) &&
    [...link.searchParams].every(([name, value]) => current.searchParams.getAll(name).includes(value))
  );
}
