import type { ReactElement } from 'react';
import type { RowToolsProps } from '../change-list/row-tools.js';
import { FromRelay } from '../change-list/selection-relay.js';
import { ExportButton } from './export-button.js';

/** The export button of a ChangeList, for the table's columns. */
export function ListExport<Row extends object>(props: RowToolsProps<Row>): ReactElement {
  const { list, relay, idField, exportable, locale } = props;
  const columns = props.columns.flatMap(({ path, label, cells }) =>
    path === undefined || cells?.isAbsent ? [] : { path, label },
  );
  return (
    <FromRelay relay={relay}>
      {(found) => (
        <ExportButton
          list={list}
          columns={columns}
          selection={found?.selection}
          idField={idField}
          locale={locale}
          {...(typeof exportable === 'object' && exportable)}
        />
      )}
    </FromRelay>
  );
}
