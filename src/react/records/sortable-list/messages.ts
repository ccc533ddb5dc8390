import { serverMessages } from '../../../core/server/http/errors.js';
import { dragMessages, type DragMessages } from '../../shared/drag/types.js';
import { commonWords, place, withShared } from '../../shared/messages.js';

export interface SortableListMessages extends DragMessages {
  /** Names an item's handle. */
  move(label: string): string;
  place(position: number, count: number): string;
  /** Said after a move that was made with an item's own controls. */
  moved(label: string, place: string): string;
  empty: string;
  saving: string;
  saved: string;
  saveFailed(error: unknown): string;
  /** The code for moving is fetched apart from the page's, and that can fail. */
  loadFailed: string;
}

export type OwnSortableListMessages = Omit<SortableListMessages, keyof DragMessages | 'place' | 'saving'>;

export const ownSortableListMessages: OwnSortableListMessages = {
  move: (label) => `Move ${label}`,
  moved: (label, place) => `Moved ${label} to ${place}.`,
  empty: 'There is nothing to put in order.',
  saved: 'Order saved.',
  saveFailed: (error) =>
    ['The new order could not be saved, so the last one is back.', ...serverMessages(error)].join(' '),
  loadFailed: 'Moving could not be started. Check your connection and try again.',
};

export const sortableListMessages: SortableListMessages = /* @__PURE__ */ withShared(
  { ...commonWords, ...dragMessages, place },
  ownSortableListMessages,
);
