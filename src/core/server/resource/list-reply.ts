import { quote } from '../../base/text/quote.js';
import { readParam } from '../../base/url/query.js';
import { pageOfRows } from '../../list/table/local-page.js';
import type { ListPage, ListQuery } from '../../list/table/query.js';
import { ReplyError } from '../http/errors.js';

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
