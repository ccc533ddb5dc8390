import { useState, type ReactElement } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { Selection } from '../../../core/list/table/selection.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import type { ActionBarMessages } from '../actions/messages.js';
import type { BulkActions } from '../actions/types.js';
import type { ExportButtonProps } from '../export/export-button.js';
import type { TableColumn } from './columns.js';
import { createRelay, type SelectionRelay } from './selection-relay.js';
import type { ChangeListState } from './use-change-list.js';
import type { ViewParts } from './use-view-parts.js';

export interface RowToolsOptions<Row, Filter extends ExpressionSpec = Spec> {
  /** Adds checkboxes and these actions: your own, the names of the server's, or true for all that it describes. */
  bulkActions?: BulkActions<NoInfer<Row>, NoInfer<Filter>> | false;
  /** The selected rows, when controlled. It adds checkboxes. */
  selection?: Selection<NoInfer<Filter>>;
  /** Called with each new selection. It adds checkboxes. */
  onSelectionChange?: (selection: Selection<NoInfer<Filter>>) => void;
  /** The member of a row that holds its primary key, by which rows are selected. @default 'id' */
  idField?: string;
  /** Replacements for the strings of the checkboxes and the actions. */
  actionMessages?: Overrides<ActionBarMessages>;
  /** Adds a button that saves the selected rows, or all that match, in the table's columns. @default false */
  exportable?: boolean | Pick<ExportButtonProps<object>, 'columns' | 'fileName' | 'onSave' | 'messages'>;
}

// prettier-ignore
export const ROW_TOOLS = ['bulkActions', 'selection', 'onSelectionChange', 'idField', 'actionMessages', 'exportable'] as const;

/** Undefined where rows cannot be selected. */
export function useRelay<Row>(options: RowToolsOptions<Row>): SelectionRelay<Row> | undefined {
  const [relay] = useState(createRelay<Row>);
  return options.bulkActions || options.selection || options.onSelectionChange ? relay : undefined;
}

export interface RowToolsProps<Row> extends RowToolsOptions<Row> {
  list: ChangeListState<Row>;
  parts: ViewParts;
  relay: SelectionRelay<Row> | undefined;
  columns: readonly TableColumn<Row>[];
  isFilterPending: boolean;
  /** Whether the app draws the rows, with a function that takes no `checkbox`. */
  lacksCheckboxes: boolean;
  locale: string;
}

/** The line above the table, with the actions and the export button. It has its height before they come. */
export function RowTools<Row extends object>(props: RowToolsProps<Row>): ReactElement {
  const { actions, exporter } = props.parts;
  return (
    <div data-part="row-tools" data-actions={props.bulkActions ? '' : undefined}>
      {props.relay && actions && <actions.ListActions {...props} relay={props.relay} />}
      {exporter && <exporter.ListExport {...props} />}
    </div>
  );
}
