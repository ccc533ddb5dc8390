import { writeTerm } from '../../spec/check/ordering-terms.js';
import { termIn, type Ordering, type SortAs } from '../../spec/check/ordering.js';
import type { ExpressionSpec, Spec } from '../../spec/format/types.js';
import type { Schema } from '../../spec/schema/types.js';

/** Which rows of a list are wanted. The search applies after the filter. */
export interface ListQuery<Filter extends ExpressionSpec = Spec> {
  filter?: Filter;
  search?: string;
  ordering?: Ordering;
  /** A server that does not know `shown` sorts as stored. @default 'stored' */
  sortAs?: SortAs;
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

/** The query for the page after this one. */
export function nextQuery(query: ListQuery, { page, nextCursor }: ListPage<unknown>): ListQuery {
  return { ...query, page: page + 1, cursor: nextCursor };
}

/** The ordering after a click on a column: ascending, descending, then off. With `adds`, the other columns stay. */
export function toggleOrdering(ordering: Ordering, schema: Schema, path: string, adds = false): Ordering {
  const current = ordering.find((each) => termIn(schema, each).path === path);
  const isLast = current !== undefined && termIn(schema, current).descending;
  const next = isLast ? [] : [writeTerm({ path, descending: current !== undefined })];
  if (!adds) return next;
  return current === undefined
    ? [...ordering, ...next]
    : ordering.flatMap((each) => (each === current ? next : each));
}

/** The reader's ordering after some paths that must come first. Those go the way that the reader chose. */
export function withFirst(first: Ordering, ordering: Ordering, schema: Schema): Ordering {
  const pathIn = (term: string): string => termIn(schema, term).path;
  const turned = first.map((term) => ordering.find((each) => pathIn(each) === pathIn(term)) ?? term);
  return [...new Set([...turned, ...ordering])];
}
