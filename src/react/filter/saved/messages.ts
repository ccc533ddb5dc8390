import type { DescribeOptions } from '../../../core/backends/describe/describe.js';
import type { SavedFilterProblem } from '../../../core/filter/saved/saved-list.js';
import { commonWords, withShared } from '../../shared/messages.js';
import type { ApplyMode } from './use-saved-filters.js';

export interface SavedFiltersMessages {
  label: string;
  /** Names the button while a saved filter is the current one. */
  activeLabel(name: string): string;
  loading: string;
  none: string;
  /** The popup's code is fetched apart from the page's, and that can fail. */
  popupFailed: string;
  retry: string;
  more(name: string): string;
  combine: Record<Exclude<ApplyMode, 'replace'> | 'exclude', string>;
  combineLabel: string;
  rename: string;
  newName: string;
  remove: string;
  confirmRemove(name: string): string;
  cancel: string;
  name: string;
  namePlaceholder: string;
  save: string;
  replace: string;
  willReplace(name: string): string;
  unfinished(count: number): string;
  outdated(error: Error): string;
  damaged(count: number): string;
  newer(count: number): string;
  done: Record<ApplyMode | 'save' | 'rename' | 'remove', (name: string) => string>;
  problems: Record<SavedFilterProblem['reason'], (cause: unknown) => string>;
  /** Replacements for the words that sum up each filter. */
  describe: NonNullable<DescribeOptions['messages']>;
}

const filters = (count: number): string => (count === 1 ? '1 saved filter is' : `${count} saved filters are`);
const kept = (count: number): string => `${count === 1 ? 'It has' : 'They have'} been kept.`;

export type OwnSavedFiltersMessages = Omit<SavedFiltersMessages, 'loading' | 'retry' | 'describe'>;

export const ownSavedFiltersMessages: OwnSavedFiltersMessages = {
  label: 'Saved filters',
  activeLabel: (name) => `Saved filters: ${name}`,
  none: 'No saved filters yet.',
  popupFailed: 'The list could not be loaded. Try again.',
  more: (name) => `More for ${name}`,
  combine: { and: 'And', or: 'Or', not: 'And not', exclude: 'Exclude these rows' },
  combineLabel: 'Add to the current filter',
  rename: 'Rename',
  newName: 'New name',
  remove: 'Delete',
  confirmRemove: (name) => `Delete “${name}”?`,
  cancel: 'Cancel',
  name: 'Save the current filter',
  namePlaceholder: 'Name',
  save: 'Save',
  replace: 'Replace',
  willReplace: (name) => `This replaces the saved filter “${name}”.`,
  unfinished: (count) =>
    `${count === 1 ? '1 unfinished rule' : `${count} unfinished rules`} will be left out.`,
  outdated: (error) => `Needs mending. ${error.message.split(' Use one of:')[0]}`,
  damaged: (count) => `${filters(count)} damaged and cannot be shown. ${kept(count)}`,
  newer: (count) => `${filters(count)} from a newer version of this app. ${kept(count)}`,
  done: {
    replace: (name) => `Applied ${name}`,
    and: (name) => `Narrowed to rows that also match ${name}`,
    or: (name) => `Added the rows of ${name}`,
    not: (name) => `Left out the rows of ${name}`,
    save: (name) => `Saved ${name}`,
    rename: (name) => `Renamed to ${name}`,
    remove: (name) => `Deleted ${name}`,
  },
  problems: {
    load: () => 'Saved filters could not be read.',
    write: () => 'The change could not be stored. Try again.',
    full: () => 'Storage is full, so nothing was changed. Delete a saved filter to make room.',
    blankName: () => 'Give the filter a name.',
    nameTaken: () => 'Another saved filter has that name.',
    changed: () => 'That filter has just been changed or deleted elsewhere. Check the list and try again.',
    empty: () => 'Add a rule first: there is nothing to save.',
    invalid: (cause) => `This filter cannot be used. ${(cause as Error).message}`,
  },
};

export const savedFiltersMessages: SavedFiltersMessages = /* @__PURE__ */ withShared(
  { ...commonWords, describe: {} },
  ownSavedFiltersMessages,
);
