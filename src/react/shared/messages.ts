import { mergeMessages } from '../../core/base/text/messages.js';

export const OWN = /* @__PURE__ */ Symbol();

/** A component's English. What is in `own` stays its own, even where a provider's shared table has the same key. */
export const withShared = <Shared extends object, Own extends object>(
  shared: Shared,
  own: Own,
): Shared & Own => mergeMessages<object>({ ...shared, [OWN]: own }, own) as Shared & Own;

export const yesAndNo = { yes: 'Yes', no: 'No' };

/** Single words and phrases that several components show. */
export interface CommonWords {
  search: string;
  loading: string;
  saving: string;
  noMatches: string;
  retry: string;
  /** Names a list of things to pick from while typing. */
  suggestions: string;
  /** Marks a rule or a text that is not part of the filter in force. */
  notApplied: string;
}

export const commonWords: CommonWords = {
  search: 'Search',
  loading: 'Loading…',
  saving: 'Saving…',
  noMatches: 'Nothing matches.',
  retry: 'Try again',
  suggestions: 'Suggestions',
  notApplied: 'Not applied',
};

export interface ChipMessages {
  removeValue(value: string): string;
  moreValues(count: number): string;
  valueCount(count: number): string;
}

export const chipMessages: ChipMessages = {
  removeValue: (value) => `Remove ${value}`,
  moreValues: (count) => `${count} more`,
  valueCount: (count) => (count === 1 ? '1 value' : `${count} values`),
};

export interface ZoneMessages {
  /** Names the zone of the dates and times on screen, where it is not the reader's. */
  timesIn?(zone: string): string;
}

export const zoneMessages: Required<ZoneMessages> = { timesIn: (zone) => `Time zone: ${zone}` };

export const dismissMessages = { dismiss: 'Dismiss' };

/** With `orMore`, the server has not said how many there are in all. */
export const matches = (count: number, orMore?: boolean): string =>
  orMore ? `More than ${count} matches` : count === 1 ? '1 match' : `${count} matches`;

/** Where a move would put something. Groups are numbered from the top; the outermost has no number. */
export const place = (position: number, size: number, group?: number): string =>
  `position ${position} of ${size}${group ? ` in group ${group}` : ''}`;
