'use client';

export { FilterText, type FilterTextProps } from '../filter/text/filter-text.js';
export {
  useFilterText,
  type FilterTextState,
  type UseFilterTextOptions,
} from '../filter/text/use-filter-text.js';
export type { FilterTextMessages } from '../filter/text/messages.js';
