'use client';

export { DiggPaginator, type DiggPaginatorProps } from '../list/paginator/digg-paginator.js';
export {
  useDiggPaginator,
  type DiggPaginatorState,
  type UseDiggPaginatorOptions,
} from '../list/paginator/use-digg-paginator.js';
export { usePaginate, type LocalPage } from '../list/paginator/use-paginate.js';
export type { DiggPaginatorMessages } from '../list/paginator/digg-messages.js';
export type { PagingOptions } from '../list/paginator/use-paging.js';
