import type { ReactElement } from 'react';
import type { ColumnChoice, ColumnOption } from '../../../core/list/table/column-choice.js';
import type { ChangeListState } from '../change-list/use-change-list.js';
import { ColumnPicker, type ColumnPickerProps } from './column-picker.js';

export type ColumnChoiceOptions = Omit<ColumnPickerProps, 'columns' | 'value' | 'defaultValue' | 'onChange'>;

export interface ListColumnsProps {
  list: ChangeListState<unknown>;
  columnChoice: boolean | ColumnChoiceOptions | undefined;
  columns: readonly ColumnOption[];
  defaultChoice: ColumnChoice | undefined;
}

/** The column picker of a ChangeList. */
export function ListColumns({ list, columnChoice, columns, defaultChoice }: ListColumnsProps): ReactElement {
  return (
    <ColumnPicker
      {...(typeof columnChoice === 'object' && columnChoice)}
      columns={columns}
      value={list.state.columns ?? []}
      defaultValue={defaultChoice}
      // With no default to undo, a choice that changes nothing leaves the state and the URL.
      onChange={(choice) => list.change({ columns: choice.length || defaultChoice ? choice : undefined })}
    />
  );
}
