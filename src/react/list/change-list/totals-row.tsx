import type { ReactElement, ReactNode } from 'react';
import { totalText, type Total } from '../../../core/list/table/totals.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { Button } from '../../shared/controls/button.js';
import { TableCell, TableRow } from '../../shared/controls/table.js';
import type { TableColumn } from './columns.js';
import type { ChangeListMessages } from './messages.js';
import type { Totals } from './use-totals.js';

interface TotalsRowProps<Row> {
  columns: readonly TableColumn<Row>[];
  totals: Totals;
  hasCheckboxes: boolean;
  /** The page's, whose amounts say how many places to show. */
  rows: readonly object[];
  schema: Schema;
  locale: string;
  timeZone: string;
  messages: ChangeListMessages;
}

export const totalsIn = <Row,>(columns: readonly TableColumn<Row>[]): Total[] =>
  columns.flatMap(({ total }) => (total ? [total] : []));

/** The foot of the table: totals of all the rows that match, and not of the page. */
export function TotalsRow<Row>({
  columns,
  totals,
  hasCheckboxes,
  rows,
  schema,
  messages,
  ...display
}: TotalsRowProps<Row>): ReactElement {
  const { resultOf, isBusy, retry } = totals;

  function valueOf(total: Total): ReactNode {
    const result = resultOf(total);
    if (result.status === 'unavailable') return messages.unavailable;
    if (result.status !== 'ready')
      return <span data-part="pending" role="img" aria-label={messages.loading} />;
    const context = { ...display, yes: messages.yes, no: messages.no };
    return totalText(total, result.value, schema, context, rows) || messages.none;
  }

  return (
    <tfoot data-part="totals" aria-busy={isBusy} data-cl-waiting={isBusy || undefined}>
      <TableRow>
        {hasCheckboxes && <TableCell data-part="total" />}
        {columns.map(({ total, field }, index) => (
          <TableCell key={index} data-part="total" data-numeric={field?.isNumeric ? '' : undefined}>
            {total ? (
              <>
                <span data-part="total-name">{messages.totals![total[0]]}</span> <bdi>{valueOf(total)}</bdi>
              </>
            ) : (
              index === 0 && messages.allResults
            )}
            {index === 0 && retry && (
              <Button part="retry-totals" onClick={retry}>
                {messages.retry}
              </Button>
            )}
          </TableCell>
        ))}
      </TableRow>
    </tfoot>
  );
}
