'use client';

export { SavedViews, type SavedViewsProps } from '../list/saved-views/saved-views.js';
export {
  useSavedViews,
  type SavedView,
  type SavedViewsState,
  type UseSavedViewsOptions,
} from '../list/saved-views/use-saved-views.js';
export type { SavedViewsMessages } from '../list/saved-views/messages.js';
export type { SavedViewRecord, SavedViewStore } from '../../core/filter/views/view-record.js';
