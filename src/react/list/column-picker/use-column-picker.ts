import { sameData } from '../../../core/base/data/same-data.js';
import { quote } from '../../../core/base/text/quote.js';
import {
  arrangeColumns,
  isOffered,
  type ColumnChoice,
  type ColumnOption,
} from '../../../core/list/table/column-choice.js';
import { choiceOf, isLastShown, withHidden, withMoved } from '../../../core/list/table/edit-columns.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';

export interface UseColumnPickerOptions {
  /** The columns to choose from, in the app's order. */
  columns: readonly ColumnOption[];
  /** The reader's choice, such as `['rating', 'title', '-genre']`. */
  value?: ColumnChoice;
  /** The choice at first, and after a reset. @default [] */
  defaultValue?: ColumnChoice;
  onChange?: (choice: ColumnChoice) => void;
}

export interface ColumnPickerState {
  /** In the reader's order, with the hidden ones. `isLast` marks the only one that shows. */
  columns: readonly (ColumnOption & { isLast: boolean })[];
  /** Whether a reset would change anything. */
  isChanged: boolean;
  /** The last column that shows stays. */
  setHidden(id: string, hidden: boolean): void;
  /** `to` is the column's new index in `columns`. */
  move(id: string, to: number): void;
  reset(): void;
}

/** ColumnPicker without its markup. */
export function useColumnPicker(options: UseColumnPickerOptions): ColumnPickerState {
  const { defaultValue = [] } = options;
  const [choice, setChoice] = useControlled(options.value, defaultValue, options.onChange);
  const own = options.columns.filter(isOffered);
  const twice = own.find(({ id }, index) => own.findIndex((other) => other.id === id) < index);
  if (twice) throw new TypeError(`Two columns have the id ${quote(twice.id)}. Give each its own.`);
  const arranged = arrangeColumns(own, choice);
  return {
    columns: arranged.map((column) => ({ ...column, isLast: isLastShown(arranged, column.id) })),
    isChanged: !sameData(choiceOf(own, arranged), choiceOf(own, arrangeColumns(own, defaultValue))),
    setHidden: (id, hidden) => setChoice(choiceOf(own, withHidden(arranged, id, hidden))),
    move: (id, to) => setChoice(choiceOf(own, withMoved(arranged, id, to))),
    reset: () => setChoice(defaultValue),
  };
}
