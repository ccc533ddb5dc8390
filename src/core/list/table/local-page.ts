import { paginate } from '../pages/paginate.js';
import type { ListPage, ListQuery } from './query.js';

/** One page of rows that are all at hand. With no size, that is all of them. */
export function pageOfRows<Row>(rows: readonly Row[], { page, pageSize }: ListQuery): ListPage<Row> {
  const { number, startIndex, endIndex, hasNext, hasPrevious } = paginate({
    count: rows.length,
    perPage: pageSize ?? (rows.length || 1),
    page,
  });
  return {
    rows: rows.slice(Math.max(startIndex - 1, 0), endIndex),
    count: rows.length,
    estimated: false,
    page: number,
    pageSize,
    hasNext,
    hasPrevious,
  };
}
