'use client';

export { BreakdownPicker, type BreakdownPickerProps } from '../list/outliner/breakdown-picker.js';
export {
  useBreakdown,
  type BreakdownState,
  type UseBreakdownOptions,
} from '../list/outliner/use-breakdown.js';
export type { BreakdownPickerMessages } from '../list/outliner/breakdown-messages.js';
