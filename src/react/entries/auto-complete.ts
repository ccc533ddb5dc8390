'use client';

export { AutoComplete, type AutoCompleteProps } from '../inputs/auto-complete/auto-complete.js';
export { useAutoComplete } from '../inputs/auto-complete/use-auto-complete.js';
export type { AutoCompleteMessages } from '../inputs/auto-complete/messages.js';
export type {
  AutoCompleteState,
  SuggestionSource,
  UseAutoCompleteOptions,
} from '../inputs/auto-complete/types.js';
export type { SuggestionReply } from '../../core/records/suggest/reply.js';
export type { Suggestion, SuggestionId } from '../../core/records/suggest/suggestion.js';
