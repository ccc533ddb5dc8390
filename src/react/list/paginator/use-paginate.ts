import { useMemo } from 'react';
import { paginate, type Page } from '../../../core/list/pages/paginate.js';
import { usePaging, type PagingOptions } from './use-paging.js';

export interface LocalPage<Item> extends Page {
  items: Item[];
  /** Spread these on a DiggPaginator. */
  paginatorProps: PagingOptions & { count: number };
}

/** One page of a list that is all in memory. */
export function usePaginate<Item>(items: readonly Item[], options: PagingOptions = {}): LocalPage<Item> {
  const { page, perPage, setPage, setPerPage } = usePaging(options);
  const current = paginate({ count: items.length, perPage, page, orphans: options.orphans });
  const { startIndex, endIndex } = current;
  return {
    ...current,
    items: useMemo(() => items.slice(Math.max(startIndex - 1, 0), endIndex), [items, startIndex, endIndex]),
    paginatorProps: {
      ...options,
      inPlace: options.inPlace ?? !options.href,
      count: items.length,
      page,
      perPage,
      onPageChange: setPage,
      onPerPageChange: setPerPage,
    },
  };
}
