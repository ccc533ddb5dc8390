import { entryMessages, type EntryMessages } from '../../core/input/entry.js';
import type { PickerMessages } from '../picker/types.js';

export interface WidgetMessages extends EntryMessages, PickerMessages {
  yes: string;
  no: string;
  choose: string;
  valuePlaceholder: string;
  /** Stands for a value that is `''`. */
  blankValue: string;
  /** For a browser's date or time input that holds something other than a value. */
  incompleteDate: string;
  listPlaceholder: string;
  addValue: string;
  removeValue(value: string): string;
  moreValues(count: number): string;
  valueCount(count: number): string;
}

export const widgetMessages: Omit<WidgetMessages, 'yes' | 'no'> = {
  ...entryMessages,
  search: 'Search',
  noMatches: 'Nothing matches.',
  matches: (count) => (count === 1 ? '1 match' : `${count} matches`),
  pickerFailed: 'The list could not be loaded. Check your connection and try again.',
  choose: 'Choose…',
  valuePlaceholder: 'Value',
  blankValue: '(blank text)',
  incompleteDate: 'This date or time is incomplete, or does not exist.',
  listPlaceholder: 'Type or paste, then Enter',
  addValue: 'Add value',
  removeValue: (value) => `Remove ${value}`,
  moreValues: (count) => `${count} more`,
  valueCount: (count) => (count === 1 ? '1 value' : `${count} values`),
};
