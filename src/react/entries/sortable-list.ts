'use client';

export {
  SortableList,
  type SortableListProps,
  type SortableRow,
} from '../records/sortable-list/sortable-list.js';
export {
  useSortableList,
  type SortableListState,
  type UseSortableListOptions,
} from '../records/sortable-list/use-sortable-list.js';
export type { SortableListMessages } from '../records/sortable-list/messages.js';
