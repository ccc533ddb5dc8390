'use client';

export { ChangeList } from '../list/change-list/change-list.js';
export type { ChangeListProps } from '../list/change-list/props.js';
export {
  useChangeList,
  type ChangeListState,
  type UseChangeListOptions,
} from '../list/change-list/use-change-list.js';
export type { Column } from '../list/change-list/columns.js';
export type { ChangeListMessages } from '../list/change-list/messages.js';
export type { ListState } from '../../core/list/table/url-state.js';
