import { splitUrl } from '../../base/url/split-url.js';
import type { Field } from '../../spec/schema/types.js';
import type { Fetch } from '../http/fetch-json.js';

/** The list's URL, or that of a route below it, with a last slash if the list has one. The list's query is kept. */
export function routeUrl(listUrl: string, route?: string, params?: URLSearchParams): string {
  const { base: path, query: fixed } = splitUrl(listUrl);
  const query = [fixed, params?.toString()].filter(Boolean).join('&');
  return (
    (!route ? path : path.endsWith('/') ? `${path}${route}/` : `${path}/${route}`) + (query && `?${query}`)
  );
}

/** Sends a relation's `autocomplete` requests through the resource that `key` names. */
export type NamesFetch = Fetch & { key: string };

/** `bindSchema` hangs it on the field. As a function it is left out of JSON, and `sameData` sees when it changes. */
export const namesFetchOf = (field: Field): NamesFetch | undefined =>
  (field as { fetchNames?: NamesFetch }).fetchNames;
