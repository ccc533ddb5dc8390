import type { Spec } from '../spec/types.js';
import type { Ordering } from './ordering.js';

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
}

export interface ListPage<Row> {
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
