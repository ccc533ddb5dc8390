import type { SavedFiltersMessages } from '../../filter/saved/messages.js';

/** What SavedViews words differently from SavedFilters, or alone. */
export interface OwnSavedViewsMessages extends Pick<
  SavedFiltersMessages,
  'label' | 'activeLabel' | 'none' | 'name' | 'willReplace' | 'damaged' | 'newer'
> {
  problems: Omit<SavedFiltersMessages['problems'], 'write' | 'empty'>;
  /** These sum up a view, after its filter. */
  searched(text: string): string;
  sorted(fields: string): string;
  grouped(fields: string): string;
  ownColumns: string;
  /** For a view with columns or groups that the list no longer offers. */
  missing(names: string): string;
}

export interface SavedViewsMessages
  extends
    Omit<SavedFiltersMessages, 'combine' | 'combineLabel'>,
    Omit<OwnSavedViewsMessages, keyof SavedFiltersMessages> {}

const views = (count: number): string => (count === 1 ? '1 saved view is' : `${count} saved views are`);
const kept = (count: number): string => `${count === 1 ? 'It has' : 'They have'} been kept.`;

export const savedViewsMessages: OwnSavedViewsMessages = {
  label: 'Views',
  activeLabel: (name) => `Views: ${name}`,
  none: 'No saved views yet.',
  name: 'Save the current view',
  willReplace: (name) => `This replaces the saved view “${name}”.`,
  damaged: (count) => `${views(count)} damaged and cannot be shown. ${kept(count)}`,
  newer: (count) => `${views(count)} from a newer version of this app. ${kept(count)}`,
  problems: {
    load: () => 'Saved views could not be read.',
    full: () => 'Storage is full, so nothing was changed. Delete a saved view to make room.',
    blankName: () => 'Give the view a name.',
    nameTaken: () => 'Another saved view has that name.',
    changed: () => 'That view has just been changed or deleted elsewhere. Check the list and try again.',
    invalid: (cause) => `This view cannot be used. ${(cause as Error).message}`,
  },
  searched: (text) => `Search: “${text}”`,
  sorted: (fields) => `Sorted by ${fields}`,
  grouped: (fields) => `Grouped by ${fields}`,
  ownColumns: 'Chosen columns',
  missing: (names) => `No longer available: ${names}`,
};
