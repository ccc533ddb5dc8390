import type { ReactElement } from 'react';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import type { SelectionRelay } from '../change-list/selection-relay.js';
import type { ChangeListState } from '../change-list/use-change-list.js';
import { ActionBar, type ActionBarProps } from './action-bar.js';
import { SelectionCheckbox } from './selection-checkbox.js';
import { useSelection, type UseSelectionOptions } from './use-selection.js';

interface ListActionsProps<Row> extends Pick<ActionBarProps<Row>, 'actions' | 'locale' | 'messages'> {
  list: ChangeListState<Row>;
  options: UseSelectionOptions;
  relay: SelectionRelay<Row>;
}

/** ChangeList's selection and its bar. The table and the export button hear of it through `relay`. */
export function ListActions<Row extends object>({
  list,
  options,
  relay,
  ...bar
}: ListActionsProps<Row>): ReactElement {
  const selection = useSelection(list, options);
  useBeforePaint(() => {
    relay.set({
      selection,
      checkbox: (row, name) => (
        <SelectionCheckbox selection={selection} row={row} name={name} messages={bar.messages} />
      ),
    });
    return () => relay.set(undefined);
  });
  return <ActionBar {...bar} selection={selection} />;
}
