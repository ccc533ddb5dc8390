import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { Selection } from '../../../core/list/table/selection.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { Button } from '../../shared/controls/button.js';
import { useLazyModule } from '../../shared/primitives/use-lazy-module.js';
import type { ActionBarMessages } from '../actions/messages.js';
import type { BulkActions } from '../actions/types.js';
import type { ExportButtonProps } from '../export/export-button.js';
import type { TableColumn } from './columns.js';
import type { ChangeListMessages } from './messages.js';
import { createRelay, FromRelay, type SelectionRelay } from './selection-relay.js';
import type { ChangeListState } from './use-change-list.js';

export interface RowToolsOptions<Row, Filter extends ExpressionSpec = Spec> {
  /** Adds checkboxes and these actions: your own, the names of the server's, or true for all that it describes. */
  bulkActions?: BulkActions<NoInfer<Row>, NoInfer<Filter>>;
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

const importActions = (): Promise<typeof import('../actions/list-actions.js')> =>
  import('../actions/list-actions.js');
const importExport = (): Promise<typeof import('../export/export-button.js')> =>
  import('../export/export-button.js');

/** Undefined where rows cannot be selected. */
export function useRelay<Row>(options: RowToolsOptions<Row>): SelectionRelay<Row> | undefined {
  const [relay] = useState(createRelay<Row>);
  return options.bulkActions || options.selection || options.onSelectionChange ? relay : undefined;
}

interface FetchedProps<Module> {
  importer: () => Promise<Module>;
  messages: ChangeListMessages;
  children(module: Module): ReactNode;
}

function Fetched<Module extends object>({ importer, messages, children }: FetchedProps<Module>): ReactNode {
  const { module, hasFailed, load } = useLazyModule(importer);
  useEffect(load, [load]);
  if (!hasFailed) return module && children(module);
  return (
    <p role="alert">
      {messages.partFailed} <Button onClick={load}>{messages.retry}</Button>
    </p>
  );
}

interface RowToolsProps<Row> extends RowToolsOptions<Row> {
  list: ChangeListState<Row>;
  relay: SelectionRelay<Row> | undefined;
  columns: readonly TableColumn<Row>[];
  isFilterPending: boolean;
  locale: string;
  messages: ChangeListMessages;
}

/** The line above the table, with the actions and the export button. The code of each is fetched only if it is wanted. */
export function RowTools<Row extends object>(props: RowToolsProps<Row>): ReactElement {
  const { list, relay, columns, isFilterPending, idField, exportable, locale, messages } = props;
  return (
    <div data-part="row-tools" data-selectable={relay && ''}>
      {relay && (
        <Fetched importer={importActions} messages={messages}>
          {({ ListActions }) => (
            <ListActions
              list={list}
              relay={relay}
              options={{
                value: props.selection,
                onChange: props.onSelectionChange,
                idField,
                isFilterPending,
              }}
              actions={props.bulkActions}
              locale={locale}
              messages={props.actionMessages}
            />
          )}
        </Fetched>
      )}
      {exportable && (
        <Fetched importer={importExport} messages={messages}>
          {({ ExportButton }) => (
            <FromRelay relay={relay}>
              {(found) => (
                <ExportButton
                  list={list}
                  selection={found?.selection}
                  idField={idField}
                  locale={locale}
                  columns={columns.flatMap(({ path, label, cells }) =>
                    path === undefined || cells?.isAbsent ? [] : { path, label },
                  )}
                  {...(exportable !== true && exportable)}
                />
              )}
            </FromRelay>
          )}
        </Fetched>
      )}
    </div>
  );
}
