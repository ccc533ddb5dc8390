import { isObject } from '../../base/data/is-object.js';
import { orError } from '../../base/data/to-error.js';
import { quote } from '../../base/text/quote.js';
import { readParam } from '../../base/url/query.js';
import { pageOfRows } from '../../list/table/local-page.js';
import type { ListFacts, ListPage, ListQuery } from '../../list/table/query.js';
import { ReplyError } from '../http/errors.js';
import type { Reply } from '../http/fetch-json.js';

export interface Envelope {
  results?: unknown;
  count?: unknown;
  estimated?: unknown;
  next?: unknown;
  previous?: unknown;
}

/** A parameter of a reply's link. The link is never followed, since behind a proxy its host is often wrong. */
export const linkParam = (link: unknown, name: string): string | undefined =>
  typeof link === 'string' ? readParam(link, name) : undefined;

/** Only the pair counts, since another server may have its own use for either name. */
export function readFacts(said: unknown): ListFacts | undefined {
  if (!isObject(said)) return undefined;
  const { timezone, search } = said;
  const isSearch =
    search === true || (Array.isArray(search) && search.every((each) => typeof each === 'string'));
  return typeof timezone === 'string' && isSearch ? { timeZone: timezone, searchFields: search } : undefined;
}

/** A bare array has room for them only in a header. */
export const factsOf = ({ body, headers }: Reply): ListFacts | undefined =>
  readFacts(body) ?? readFacts(orError(() => JSON.parse(headers.get('X-Changelist') ?? 'null')));

/** Reads REST Framework's page-number, limit/offset and cursor replies, a bare array, and an empty body. */
export function readListReply<Row>(reply: unknown, query: ListQuery): ListPage<Row> {
  if (reply === undefined || Array.isArray(reply)) return pageOfRows(reply ?? [], query);
  const { results: rows, count: given, estimated, next, previous } = (reply ?? {}) as Envelope;
  if (!Array.isArray(rows))
    throw new ReplyError(
      `The list's reply is ${quote(reply)}. It should be an array, or have one as "results".`,
      reply,
    );
  const count = typeof given === 'number' ? given : undefined;
  const page = previous === null ? 1 : (query.page ?? 1);
  const hasNext =
    next === undefined && count !== undefined
      ? page * (query.pageSize ?? rows.length) < count
      : Boolean(next);

  // A server may cap or ignore the size asked for, so it is worked out from what came.
  const earlier = count !== undefined && !estimated && page > 1 ? (count - rows.length) / (page - 1) : 0;
  const onLastPage =
    Number.isInteger(earlier) && earlier >= rows.length && earlier > 0
      ? earlier
      : Math.max(query.pageSize ?? 0, rows.length);
  return {
    rows,
    count,
    estimated: estimated === true,
    page,
    pageSize: (hasNext ? rows.length : onLastPage) || query.pageSize,
    hasNext,
    hasPrevious: previous === undefined ? page > 1 : Boolean(previous),
    nextCursor: linkParam(next, 'cursor'),
    previousCursor: linkParam(previous, 'cursor'),
  };
}
