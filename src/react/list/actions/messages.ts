import { HttpError } from '../../../core/server/http/errors.js';
import { commonWords, withShared, type CommonWords } from '../../shared/messages.js';

/** Wherever there is a count, `formatted` is that count as the locale writes it. */
export interface ActionBarMessages extends Pick<CommonWords, 'retry'> {
  /** Names the bar. */
  label: string;
  selectRow(name: string): string;
  selectPage: string;
  noneSelected: string;
  selected(count: number, formatted: string): string;
  selectAll(count: number, formatted: string): string;
  clear: string;
  /** In place of `selectAll`, while the filter on screen says more than the one in force. */
  finishFilter: string;
  /** Before the reason why rows cannot be selected, or the server's actions not shown. */
  unavailable: string;
  appliesTo(count: number, formatted: string): string;
  except(count: number, formatted: string): string;
  filter: string;
  search: string;
  cancel: string;
  running(label: string): string;
  done(label: string, count: number, formatted: string): string;
  failed(label: string): string;
  /** No usable reply came, so the action may have run. */
  unknown(label: string): string;
  /** The rows were no longer those that the reader chose. */
  changed: string;
  error(error: Error): string;
}

export type OwnActionBarMessages = Omit<ActionBarMessages, 'retry'>;

const rows = (count: number, formatted: string): string => `${formatted} ${count === 1 ? 'row' : 'rows'}`;

export const ownActionBarMessages: OwnActionBarMessages = {
  label: 'Selected rows',
  selectRow: (name) => `Select ${name}`,
  selectPage: 'Select all rows on this page',
  noneSelected: 'No rows selected',
  selected: (count, formatted) => `${rows(count, formatted)} selected`,
  selectAll: (_, formatted) => `Select all ${formatted} that match`,
  clear: 'Clear selection',
  finishFilter: 'Finish the filter to act on all that match.',
  unavailable: 'Actions are not available.',
  appliesTo: (count, formatted) => `This applies to ${rows(count, formatted)}.`,
  except: (count, formatted) => `It leaves out ${rows(count, formatted)} that you unticked.`,
  filter: 'Filter',
  search: 'Search',
  cancel: 'Cancel',
  running: (label) => `${label}: working…`,
  done: (label, count, formatted) => `${label}: done for ${rows(count, formatted)}.`,
  failed: (label) => `${label}: failed.`,
  unknown: (label) => `${label}: it is not known whether this was done. Check the list before you try again.`,
  changed: 'The list has changed since you chose these rows, so nothing was done. Choose them again.',
  error: (error) => (error instanceof HttpError && error.messages.join(' ')) || error.message,
};

export const actionBarMessages: ActionBarMessages = /* @__PURE__ */ withShared(
  { retry: commonWords.retry },
  ownActionBarMessages,
);
