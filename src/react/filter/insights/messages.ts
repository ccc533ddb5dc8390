import type { DescribeMessages } from '../../../core/backends/describe/describe.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { Mend } from '../../../core/filter/insight/mends.js';
import { commonWords, withShared } from '../../shared/messages.js';

/** A number of rows, and that number as the locale writes it. */
type OfRows = (count: number, written: string) => string;

export interface FilterInsightsMessages {
  /** The badge of the whole filter. */
  total: OfRows;
  /** The badge of a rule or group inside a quantifier. */
  within: OfRows;
  /** What each kind of badge means, as its tooltip and for screen readers. */
  totalMeaning: OfRows;
  nodeMeaning: OfRows;
  withinMeaning(count: number, written: string, relation: string): string;
  choiceMeaning: OfRows;
  counting: string;
  notCounted: string;
  conflict(rules: number): string;
  sameRow(rules: number, relation: string): string;
  backwards: string;
  /** Marks a rule that a warning is about. */
  warned: string;
  mends: Record<Mend['kind'], string>;
  mended: string;
  noResults: string;
  /** Under `noResults`, before what could be removed. */
  culprits(choices: number): string;
  /** Marks a rule or group whose removal would bring rows back. */
  without: OfRows;
  withoutMeaning: OfRows;
  remove: string;
  removeNamed(sentence: string): string;
  removed: string;
  failed(error: Error): string;
  retry: string;
  /** For rules in words. What is not given here comes from the provider's `rules`. */
  sentences: Overrides<DescribeMessages>;
}

const rows: OfRows = (count, written) => `${written} ${count === 1 ? 'row' : 'rows'}`;

export type OwnFilterInsightsMessages = Omit<FilterInsightsMessages, 'retry' | 'sentences'>;

export const ownFilterInsightsMessages: OwnFilterInsightsMessages = {
  total: rows,
  within: (count, written) => `in ${rows(count, written)}`,
  totalMeaning: (count, written) => `The filter matches ${rows(count, written)}`,
  nodeMeaning: (count, written) => `On its own, this matches ${rows(count, written)}`,
  withinMeaning: (count, written, relation) =>
    `In ${rows(count, written)}, at least one of ${relation} matches this`,
  choiceMeaning: (count, written) => `gives ${rows(count, written)}`,
  counting: 'Counting',
  notCounted: 'Could not be counted',
  conflict: (rules) => `These rules cannot ${rules > 2 ? 'all' : 'both'} hold.`,
  sameRow: (rules, relation) =>
    `These rules ask for a single one of ${relation} that is ${rules > 2 ? 'all of these' : 'both'} at once.`,
  backwards: 'This range begins after it ends, so nothing is in it.',
  warned: 'See the warning below the filter',
  mends: {
    hasAll: 'Use “has all of”',
    apart: 'Let each match a different one',
    anyOf: 'Match any of the values',
    either: 'Match either rule',
    swap: 'Swap the ends',
  },
  mended: 'Filter changed',
  noResults: 'No rows match.',
  culprits: (choices) => `Removing ${choices > 1 ? 'any one of these' : 'this'} would bring rows back:`,
  without: (_, written) => `${written} without it`,
  withoutMeaning: (count, written) => `${rows(count, written)} without it`,
  remove: 'Remove',
  removeNamed: (sentence) => `Remove: ${sentence}`,
  removed: 'Removed from the filter',
  failed: (error) => `The rows could not be counted. ${error.message}`,
};

export const filterInsightsMessages: FilterInsightsMessages = /* @__PURE__ */ withShared(
  { ...commonWords, sentences: {} },
  ownFilterInsightsMessages,
);
