import { entryMessages, type EntryMessages } from '../../../core/filter/input/entry.js';
import type { TypingMessages } from '../../../core/spec/schema/special.js';
import {
  chipMessages,
  commonWords,
  matches,
  yesAndNo,
  type ChipMessages,
  type CommonWords,
} from '../../shared/messages.js';
import type { PickerMessages } from '../../shared/popups/types.js';
import type { AutoCompleteMessages } from '../auto-complete/messages.js';

export interface WidgetMessages extends EntryMessages, PickerMessages, ChipMessages {
  yes: string;
  no: string;
  choose: string;
  valuePlaceholder: string;
  /** Stands for a value that is `''`. */
  blankValue: string;
  /** For a browser's date or time input that holds something other than a value. */
  incompleteDate: string;
  /** Shows back, in words, the day that a date was taken for. */
  readAs?(day: string): string;
  /** Under text that waits for the code that reads it. */
  loading?: string;
  /** Several values side by side. */
  joinValues?(values: readonly string[]): string;
  listPlaceholder: string;
  addValue: string;
  searchPlaceholder: string;
  /** For a pasted cell that is no choice's label or value, or is the label of several. */
  notAChoice(text: string): string;
  /** For the list of an AutoComplete editor, over the provider's `autoComplete` messages. */
  autoComplete: Partial<AutoCompleteMessages>;
}

export const widgetMessages: Required<Omit<WidgetMessages, keyof TypingMessages>> & CommonWords = {
  ...commonWords,
  ...yesAndNo,
  ...entryMessages,
  ...chipMessages,
  matches,
  pickerFailed: 'The list could not be loaded. Check your connection and try again.',
  choose: 'Choose…',
  valuePlaceholder: 'Value',
  blankValue: '(blank text)',
  incompleteDate: 'This date or time is incomplete, or does not exist.',
  readAs: (day) => `Read as ${day}`,
  joinValues: (values) => values.join(', '),
  listPlaceholder: 'Type or paste, then Enter',
  addValue: 'Add value',
  searchPlaceholder: 'Search…',
  notAChoice: (text) => `“${text}” does not name exactly one of the choices.`,
  autoComplete: {},
};
