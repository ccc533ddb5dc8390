'use client';

export { ActionBar, type ActionBarProps } from '../list/actions/action-bar.js';
export { SelectionCheckbox, type SelectionCheckboxProps } from '../list/actions/selection-checkbox.js';
export { useBulkActions, type BulkActionsState } from '../list/actions/use-bulk-actions.js';
export {
  useSelection,
  type SelectionState,
  type UseSelectionOptions,
} from '../list/actions/use-selection.js';
export type { ActionBarMessages } from '../list/actions/messages.js';
export type { BulkAction } from '../list/actions/types.js';
