import { paginate } from '../pages/paginate.js';
import type { ListPage, ListQuery } from './query.js';

/** A page of so many rows, and the places of its first row and of the one after its last. With no size, it has them all. */
export function pageAmong(
  count: number,
  { page, pageSize }: ListQuery,
): Omit<ListPage<never>, 'rows'> & { first: number; end: number } {
  const { number, startIndex, endIndex, hasNext, hasPrevious } = paginate({
    count,
    perPage: pageSize ?? (count || 1),
    page,
  });
  const first = Math.max(startIndex - 1, 0);
  return { first, end: endIndex, count, estimated: false, page: number, pageSize, hasNext, hasPrevious };
}

/** One page of rows that are all at hand. */
export function pageOfRows<Row>(rows: readonly Row[], query: ListQuery): ListPage<Row> {
  const { first, end, ...page } = pageAmong(rows.length, query);
  return { rows: rows.slice(first, end), ...page };
}
