import type { Ordering } from '../../spec/check/ordering.js';
import type { Spec } from '../../spec/format/types.js';

/** Which rows of a list are wanted. The search applies after the filter. */
export interface ListQuery {
  filter?: Spec;
  search?: string;
  ordering?: Ordering;
  /** From 1. One past the end gives the last page. */
  page?: number;
  pageSize?: number;
  /** From an earlier page's `nextCursor` or `previousCursor`. */
  cursor?: string;
  /** The zone in which dates are read. @default the resource's, or else the server's */
  timeZone?: string;
}

/** What a server says about its list. Both are undefined where it says nothing. */
export interface ListFacts {
  /** The zone in which it reads dates. */
  timeZone?: string;
  /** Where it searches, as for `searchSpec`. `[]` is no search, and true is a search of fields that it does not name. */
  searchFields?: readonly string[] | true;
}

export interface ListPage<Row> extends ListFacts {
  rows: readonly Row[];
  /** Undefined where the server does not count. */
  count: number | undefined;
  /** Whether `count` is only an estimate. */
  estimated: boolean;
  /** The page that this is, and its size, which the server may have chosen otherwise than asked. */
  page: number;
  pageSize: number | undefined;
  hasNext: boolean;
  hasPrevious: boolean;
  nextCursor?: string;
  previousCursor?: string;
}

export const splitOrdering = (text: string): Ordering =>
  text
    .split(',')
    .map((path) => path.trim())
    .filter(Boolean);

/** The query for the page after this one. */
export function nextQuery(query: ListQuery, { page, nextCursor }: ListPage<unknown>): ListQuery {
  return { ...query, page: page + 1, cursor: nextCursor };
}

/** The ordering after a click on a column: ascending, descending, then off. With `adds`, the other columns stay. */
export function toggleOrdering(ordering: Ordering, path: string, adds = false): Ordering {
  const current = ordering.find((each) => each === path || each === `-${path}`);
  const next = current === undefined ? [path] : current === path ? [`-${path}`] : [];
  if (!adds) return next;
  return current === undefined
    ? [...ordering, path]
    : ordering.flatMap((each) => (each === current ? next : each));
}
