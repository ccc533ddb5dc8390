'use client';

export { ColumnPicker, type ColumnPickerProps } from '../list/column-picker/column-picker.js';
export {
  useColumnPicker,
  type ColumnPickerState,
  type UseColumnPickerOptions,
} from '../list/column-picker/use-column-picker.js';
export type { ColumnPickerMessages } from '../list/column-picker/messages.js';
export type { ColumnChoice, ColumnOption } from '../../core/list/table/column-choice.js';
