import type { DescribeMessages } from '../../../core/backends/describe/describe.js';
import type { Vocabulary } from '../../../core/backends/describe/vocabulary.js';
import type { Overrides } from '../../../core/base/text/messages.js';

/** The chips' own words. Those for fields, operators and values are FilterBuilder's. */
export interface FilterChipsMessages {
  addFilter: string;
  /** The entry that adds a group, and a group's chip while none of its rules is finished. */
  newGroup: string;
  /** Said after a whole rule is added, given as a sentence. */
  added(rule: string): string;
  /** Marks a closed group that holds unfinished rules. */
  unfinished(count: number): string;
  /** For the sentences on groups and suggestions. */
  sentences: Overrides<Omit<DescribeMessages, keyof Vocabulary>>;
}

export const chipsMessages: FilterChipsMessages = {
  addFilter: 'Add filter',
  newGroup: 'Group of rules',
  added: (rule) => `Added: ${rule}`,
  unfinished: (count) => `${count} not applied`,
  sentences: {},
};
