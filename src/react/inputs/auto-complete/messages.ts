import { chipMessages, commonWords, matches, withShared, type ChipMessages } from '../../shared/messages.js';

export interface AutoCompleteMessages extends ChipMessages {
  /** Names the list of an input that has no name in plain text. */
  suggestions: string;
  tooShort(minChars: number): string;
  loading: string;
  noMatches: string;
  /** Spoken. With `orMore`, the server has not said how many there are in all. */
  matches(count: number, orMore: boolean): string;
  searchFailed(error: Error): string;
  retry: string;
  create(text: string): string;
  creating: string;
  createFailed(error: Error): string;
  clear: string;
  /** The browser's complaint about a required field that holds only typed text. */
  required: string;
}

export type OwnAutoCompleteMessages = Omit<
  AutoCompleteMessages,
  keyof ChipMessages | 'suggestions' | 'noMatches' | 'matches' | 'retry'
>;

export const ownAutoCompleteMessages: OwnAutoCompleteMessages = {
  tooShort: (minChars) => (minChars === 1 ? 'Type to search.' : `Type ${minChars} or more characters.`),
  loading: 'Searching…',
  searchFailed: () => 'The results could not be loaded.',
  create: (text) => `Create “${text}”`,
  creating: 'Creating…',
  createFailed: () => 'It could not be created.',
  clear: 'Clear',
  required: 'Pick an item from the list.',
};

export const autoCompleteMessages: AutoCompleteMessages = /* @__PURE__ */ withShared(
  { ...commonWords, ...chipMessages, matches },
  ownAutoCompleteMessages,
);
