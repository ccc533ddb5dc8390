import { splitUrl } from '../../base/url/split-url.js';

/** The list's URL, or that of a route below it, with a last slash if the list has one. The list's query is kept. */
export function routeUrl(listUrl: string, route?: string, params?: URLSearchParams): string {
  const { base: path, query: fixed } = splitUrl(listUrl);
  const query = [fixed, params?.toString()].filter(Boolean).join('&');
  return (
    (!route ? path : path.endsWith('/') ? `${path}${route}/` : `${path}/${route}`) + (query && `?${query}`)
  );
}
