'use client';

export { SavedFilters, type SavedFiltersProps } from '../filter/saved/saved-filters.js';
export {
  useSavedFilters,
  type SavedFilter,
  type SavedFiltersState,
  type UseSavedFiltersOptions,
} from '../filter/saved/use-saved-filters.js';
export type { SavedFiltersMessages } from '../filter/saved/messages.js';
export type { SavedFilterRecord, SavedFilterStore } from '../../core/filter/saved/record.js';
export type { SavedFilterProblem } from '../../core/filter/saved/saved-list.js';
