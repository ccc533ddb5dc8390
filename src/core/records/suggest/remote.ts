import { sameData } from '../../base/data/same-data.js';
import { fetchJson, type Fetch } from '../../server/http/fetch-json.js';
import { readReply, type ReplyPage } from './reply.js';
import { readSuggestions, type ItemReaders } from './suggestion.js';

/** Which page of a search is wanted. */
export interface Cursor {
  /** Counted from 1. */
  page: number;
  /** The `next` link of the page before, if it had one. */
  next?: string;
}

// This many UUIDs keep a URL under 2 kB.
const IDS_A_REQUEST = 40;
// The companion's `schema/names/` takes this many, which is a whole page of a table where the keys are short.
const SHORT_IDS_A_REQUEST = 100;

function batchSize(url: URL, ids: readonly string[]): number {
  const takesMore = url.pathname.includes('/schema/names') && ids.every((id) => id.length <= 12);
  return takesMore ? SHORT_IDS_A_REQUEST : IDS_A_REQUEST;
}

function withValues(url: URL, name: string, values: readonly string[]): URL {
  const changed = new URL(url);
  changed.searchParams.delete(name);
  for (const value of values) changed.searchParams.append(name, value);
  return changed;
}

/** Where a page of a search is. It is always on the origin of `url`. */
export function pageUrl(url: URL, param: string, term: string, { page, next }: Cursor): URL {
  const first = withValues(url, param, [term]);
  if (next === undefined) return page > 1 ? withValues(first, 'page', [String(page)]) : first;
  const link = new URL(next, first);
  if (link.origin === url.origin) return link;
  // Behind a proxy, a server often names its inner host. The link's query still says which page it means.
  link.searchParams.forEach((_, name) => first.searchParams.delete(name));
  link.searchParams.forEach((value, name) => first.searchParams.append(name, value));
  return first;
}

/** An empty or repeated page ends the list, so a server that ignores `page` is not asked for ever. */
export function nextCursor(pages: readonly ReplyPage<unknown>[]): Cursor | undefined {
  const { items, hasMore, next } = pages.at(-1)!;
  const isNew = items.length > 0 && !sameData(items, pages.at(-2)?.items);
  return hasMore && isNew ? { page: pages.length + 1, next } : undefined;
}

/** The records with these ids. A reply may be paged, or may ignore the parameter, so only matching ids count. */
export async function fetchByIds<Item>(
  url: URL,
  param: string,
  ids: readonly string[],
  readers: ItemReaders<Item>,
  signal?: AbortSignal,
  fetch?: Fetch,
): Promise<Item[]> {
  const wanted = new Set(ids);
  const size = batchSize(url, ids);
  const found: Item[] = [];
  while (wanted.size) {
    const asked = [...wanted].slice(0, size);
    const { items } = readReply<Item>(await fetchJson(withValues(url, param, asked), { signal, fetch }));
    const given = readSuggestions(items, readers);
    const wasIgnored = [...given.keys()].some((id) => !asked.includes(id));
    for (const [id, { item }] of given) if (wanted.delete(id)) found.push(item!);
    if (wasIgnored) break;
    // Those left out are asked for again, until a reply brings none of them.
    if (!given.size) for (const id of asked) wanted.delete(id);
  }
  return found;
}
