import { dragMessages, type DragMessages } from '../../shared/drag/types.js';
import { place, withShared } from '../../shared/messages.js';

export interface ColumnPickerMessages extends DragMessages {
  label: string;
  /** Names a column's handle. */
  move(label: string): string;
  place(position: number, count: number): string;
  /** Says why the only column that shows cannot be hidden. */
  lastColumn: string;
  reset: string;
  /** Said after a reset. */
  wasReset: string;
  /** The popup's code is fetched apart from the page's, and that can fail. */
  loadFailed: string;
}

export type OwnColumnPickerMessages = Omit<ColumnPickerMessages, keyof DragMessages | 'place'>;

export const ownColumnPickerMessages: OwnColumnPickerMessages = {
  label: 'Columns',
  move: (label) => `Move ${label}`,
  lastColumn: 'At least one column must show.',
  reset: 'Reset columns',
  wasReset: 'The columns were reset.',
  loadFailed: 'The columns could not be loaded. Try again.',
};

export const columnPickerMessages: ColumnPickerMessages = /* @__PURE__ */ withShared(
  { ...dragMessages, place },
  ownColumnPickerMessages,
);
