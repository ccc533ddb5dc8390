'use client';

export { NamePaginator, type NamePaginatorProps } from '../list/paginator/name-paginator.js';
export { useNamePaginator, type NamePaginatorState } from '../list/paginator/use-name-paginator.js';
export type { NamePaginatorMessages } from '../list/paginator/name-messages.js';
