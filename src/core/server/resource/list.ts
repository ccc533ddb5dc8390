import type { ListPage, ListQuery } from '../../list/table/query.js';
import { toJson } from '../../spec/format/json.js';
import type { Spec } from '../../spec/format/types.js';
import { isEmptySpec, simplify } from '../../spec/write/combine.js';
import { HttpError } from '../http/errors.js';
import type { CallOptions, Reply } from '../http/fetch-json.js';
import { listInOneZone } from './in-one-zone.js';
import { factsOf, linkParam, readListReply, type Envelope } from './list-reply.js';

export interface ListOptions {
  /** How pages are asked for. @default 'page', until a reply's links show that the server takes an offset */
  pagination?: 'page' | 'offset';
  /** Sends the filter as other parameters: `(spec) => toFilterParams(spec, { schema })` for django-filter. */
  filterParams?: (spec: Spec) => URLSearchParams;
  /** The zone in which dates are read. It is sent with each list request. @default the server's, or 'UTC' */
  timeZone?: string;
  /** A filter that would make the query string longer than this is sent by POST. @default 3500 */
  maxQueryLength?: number;
}

/** Sends a list request: a GET, or with a body a POST to the list's `query/`. */
type Send = (
  params: URLSearchParams,
  body: object | undefined,
  call: CallOptions | undefined,
) => Promise<Reply>;

export function createLister<Row>(
  send: Send,
  { pagination, filterParams, timeZone, maxQueryLength = 3500 }: ListOptions,
): (query: ListQuery, call?: CallOptions) => Promise<ListPage<Row>> {
  let style = pagination;
  let serverZone: string | undefined;
  // The size that the server turned out to use, by the size asked for.
  const limits = new Map<number | undefined, number>();

  function pageParams({
    page = 1,
    pageSize,
    cursor,
  }: ListQuery): Record<string, string | number | undefined> {
    if (cursor) return { cursor, page_size: pageSize };
    if (style !== 'offset') return { page: page > 1 ? page : undefined, page_size: pageSize };
    const limit = limits.get(pageSize) ?? pageSize;
    return { limit, offset: (page - 1) * (limit ?? 0) || undefined };
  }

  function request(query: ListQuery, call: CallOptions | undefined): Promise<Reply> {
    const { search, ordering, filter = [] } = query;
    const params = new URLSearchParams();
    for (const [name, value] of Object.entries({
      search: search?.trim(),
      ordering: ordering?.join(),
      sort_as: !filterParams && ordering?.length && query.sortAs === 'shown' ? 'shown' : undefined,
      ...pageParams(query),
      // django-filter would take it for a filter on a field of that name.
      timezone: filterParams ? undefined : query.timeZone,
    })) {
      if (value) params.set(name, String(value));
    }
    if (isEmptySpec(simplify(filter))) return send(params, undefined, call);
    const all = new URLSearchParams([...(filterParams?.(filter) ?? [['filter', toJson(filter)]]), ...params]);
    return filterParams || String(all).length <= maxQueryLength
      ? send(all, undefined, call)
      : send(params, { filter }, call);
  }

  async function fetchPage(
    query: ListQuery,
    call: CallOptions | undefined,
    mayAskAgain = true,
  ): Promise<ListPage<Row>> {
    const asked = pageParams(query);
    const reply = await request(query, call);
    const { next, previous } = (reply.body ?? {}) as Envelope;
    const limit = Number(linkParam(next ?? previous, 'limit'));
    if (
      pagination !== 'page' &&
      mayAskAgain &&
      limit &&
      limit !== asked.limit &&
      (next ? linkParam(next, 'offset') : style)
    ) {
      // What came is another page than was meant.
      if (style === 'offset' || !query.pageSize) limits.set(query.pageSize, limit);
      const isNew = style !== 'offset';
      style = 'offset';
      return fetchPage(query, call, isNew);
    }
    return { ...readListReply<Row>(reply.body, query), ...factsOf(reply) };
  }

  async function nearestPage(query: ListQuery, call: CallOptions | undefined): Promise<ListPage<Row>> {
    if ((query.page ?? 1) <= 1 && !query.cursor) return fetchPage(query, call);
    const page = await fetchPage(query, call).catch((error: unknown) => {
      if (!(error instanceof HttpError && error.status === 404)) throw error;
    });
    if (page && (page.rows.length || !page.count)) return page;
    // The page no longer exists. The first tells which is now the last.
    const first = await fetchPage({ ...query, page: 1, cursor: undefined }, call);
    if (query.cursor) return first;
    const last =
      first.count && first.pageSize && !first.estimated ? Math.ceil(first.count / first.pageSize) : 1;
    return last > 1 ? fetchPage({ ...query, page: last }, call) : first;
  }

  return async (query, call) => {
    const zoned = { ...query, timeZone: query.timeZone ?? timeZone };
    const page = await listInOneZone((fixed) => nearestPage(fixed, call), zoned, serverZone);
    if (!zoned.timeZone) serverZone = page.timeZone;
    return page;
  };
}
