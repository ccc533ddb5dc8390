import { commonWords, withShared } from '../../shared/messages.js';

export interface FilterTextMessages {
  /** Names the text box. */
  label: string;
  placeholder: string;
  /** Under the box, while nothing is wrong. */
  help: string;
  /** Marks text that is not the filter in force. */
  notApplied: string;
  /** Beside text whose last word has completions. */
  keepTyping: string;
  /** Beside valid text that is not applied, as after the schema has changed. */
  pressEnter: string;
  /** Beside a word that is read as a value, though it is also a field's name. `asField` names the field. */
  readAsValue?(word: string, asField: string): string;
  /** The button that puts the filter in force back in place of such text. */
  revert: string;
  reverted: string;
  /** Spoken when text that had a fault is applied. */
  applied: string;
  /** Names the list of completions. */
  suggestions: string;
  suggestionCount(count: number): string;
}

export type OwnFilterTextMessages = Omit<FilterTextMessages, 'notApplied' | 'suggestions'>;

export const ownFilterTextMessages: OwnFilterTextMessages = {
  label: 'Filter as text',
  placeholder: 'Type a field to start',
  help: 'Join rules with and, or and not. Press ↓ for suggestions.',
  keepTyping: 'Keep typing, or pick a suggestion.',
  pressEnter: 'Press Enter to apply it.',
  readAsValue: (word, asField) =>
    `“${word}” is read as a value. To compare with the field, write ${asField}.`,
  revert: 'Revert',
  reverted: 'Text reverted to the filter in force',
  applied: 'Filter applied',
  suggestionCount: (count) => (count === 1 ? '1 suggestion' : `${count} suggestions`),
};

export const filterTextMessages: FilterTextMessages = /* @__PURE__ */ withShared(
  commonWords,
  ownFilterTextMessages,
);
