import type { DescribeMessages } from '../../../core/backends/describe/describe.js';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { Combinator } from '../../../core/spec/format/types.js';

export interface ExplanationMessages {
  matches: string;
  doesNotMatch: string;
  /** Said before each rule and group, where the eye has a tick or a cross. */
  passed: string;
  failed: string;
  noRules: string;
  combinators: Record<Combinator, readonly [plain: string, negated: string]>;
  /** Heads a `not` around anything but a rule or a group. */
  not: string;
  /** On a group whose rules all passed, though not for one and the same related row. */
  apart: string;
  /** What the row holds at a rule's field. */
  holds(values: readonly string[], more: number): string;
  /** A null, blank text, or no related row. */
  nothing: string;
  matching(passed: number, total: number): string;
  /** Names a related row by its key, or else by its place from 1. */
  relatedRow(relation: string, name: string): string;
  showMore(left: number): string;
  error(error: Error): string;
  /** For rules in words. What is not given here comes from the provider's `rules`. */
  sentences: Overrides<DescribeMessages>;
}

export const explanationMessages: ExplanationMessages = {
  matches: 'This row matches the filter',
  doesNotMatch: 'This row does not match the filter',
  passed: 'Passed:',
  failed: 'Failed:',
  noRules: 'There are no rules, so every row matches.',
  combinators: { and: ['All of these', 'Not all of these'], or: ['Any of these', 'None of these'] },
  not: 'Not this',
  apart: 'Each holds, but not for the same related row.',
  holds: (values, more) => values.join(', ') + (more ? ` and ${more} more` : ''),
  nothing: 'empty',
  matching: (passed, total) => `${passed} of ${total} ${passed === 1 ? 'matches' : 'match'}`,
  relatedRow: (relation, name) => `${relation}: ${name}`,
  showMore: (left) => `Show more (${left} left)`,
  error: (error) => `This row cannot be explained. ${error.message}`,
  sentences: {},
};
