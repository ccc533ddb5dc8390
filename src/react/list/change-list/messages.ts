import {
  commonWords,
  zoneMessages,
  withShared,
  yesAndNo,
  type CommonWords,
  type ZoneMessages,
} from '../../shared/messages.js';

export interface ChangeListMessages extends ZoneMessages {
  /** Names the table. */
  label: string;
  search: string;
  loading: string;
  /** Said when a list has loaded. `formatted` is the count as the locale writes it. */
  results(count: number, formatted: string): string;
  empty: string;
  noMatches: string;
  showAll: string;
  failed: string;
  error(error: Error): string;
  retry: string;
  /** For a filter or an ordering that cannot be used, as from an old or damaged link. */
  unusable: Record<'filter' | 'ordering', string>;
  remove: Record<'filter' | 'ordering', string>;
  yes: string;
  no: string;
  /** In a cell with no value. */
  none: string;
  /** In a cell whose value the server did not send. */
  unavailable: string;
  /** Heads a group of rows with no value. */
  noGroup: string;
  /** Beside a group's heading, where the server failed to count. */
  noCounts?: string;
  /** Begins the row of totals, and stands before each. */
  allResults?: string;
  totals?: Record<'sum' | 'avg' | 'min' | 'max', string>;
  /** The link of a row that has no text to be its link. */
  openRow?: string;
  /** The code for views, columns, the sticky header and row links is fetched apart from the page's, and that can fail. */
  partFailed?: string;
}

export type OwnChangeListMessages = Omit<
  Required<ChangeListMessages>,
  keyof (CommonWords & ZoneMessages) | 'yes' | 'no'
>;

export const ownChangeListMessages: OwnChangeListMessages = {
  label: 'Results',
  results: (count, formatted) => `${formatted} ${count === 1 ? 'result' : 'results'}`,
  empty: 'There is nothing here yet.',
  showAll: 'Clear search and filter',
  failed: 'The list could not be loaded.',
  error: (error) => error.message,
  unusable: {
    filter: 'No rows are shown, since the filter cannot be used.',
    ordering: 'No rows are shown, since they cannot be sorted that way.',
  },
  remove: { filter: 'Remove the filter', ordering: 'Remove the sorting' },
  none: '–',
  unavailable: 'Unavailable',
  noGroup: 'None',
  noCounts: 'The groups could not be counted.',
  allResults: 'All results',
  totals: { sum: 'Total', avg: 'Average', min: 'Min', max: 'Max' },
  openRow: 'Open',
  partFailed: 'Part of this screen could not be loaded.',
};

export const changeListMessages: ChangeListMessages = /* @__PURE__ */ withShared(
  { ...commonWords, ...yesAndNo, ...zoneMessages },
  ownChangeListMessages,
);
