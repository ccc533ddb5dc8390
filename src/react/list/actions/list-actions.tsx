import type { ReactElement } from 'react';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';
import type { RowToolsProps } from '../change-list/row-tools.js';
import type { SelectionRelay } from '../change-list/selection-relay.js';
import { useWarnings } from '../change-list/use-warnings.js';
import { ActionBar } from './action-bar.js';
import { SelectionCheckbox } from './selection-checkbox.js';
import { useSelection } from './use-selection.js';

const NO_CHECKBOXES =
  "ChangeList's `children` draw the rows, so none can be selected. Place the checkboxes with their third argument: (rows, list, checkbox) => rows.map((row) => checkbox?.(row, row.name)).";

/** ChangeList's selection and its bar. The table and the export button hear of it through `relay`. */
export function ListActions<Row extends object>(
  props: RowToolsProps<Row> & { relay: SelectionRelay<Row> },
): ReactElement {
  const { list, relay, idField, isFilterPending, bulkActions, locale, actionMessages: messages } = props;
  const selection = useSelection(list, {
    value: props.selection,
    onChange: props.onSelectionChange,
    idField,
    isFilterPending,
  });
  useWarnings([props.lacksCheckboxes && !props.selection ? NO_CHECKBOXES : undefined]);
  useBeforePaint(() => {
    relay.set({
      selection,
      checkbox: (row, name) => (
        <SelectionCheckbox selection={selection} row={row} name={name} messages={messages} />
      ),
    });
    return () => relay.set(undefined);
  });
  return (
    <ActionBar selection={selection} actions={bulkActions || undefined} locale={locale} messages={messages} />
  );
}
