import { useEffect, useMemo, useReducer, useState } from 'react';
import { FEW_ROWS, tableFor, type RowTable } from '../../../core/backends/columns/row-table.js';
import { inSlices } from '../../../core/base/data/in-slices.js';
import type { Schema } from '../../../core/spec/schema/types.js';

// Long enough that the next keystroke comes first.
const CHECK_AFTER_MS = 300;

function createKeeper<Row extends object>(): (
  rows?: readonly Row[],
  schema?: Schema,
) => RowTable<Row> | undefined {
  let kept: RowTable<Row> | undefined;
  return (rows, schema) => (kept = rows && schema && tableFor(rows, schema, kept));
}

/**
 * One table for as long as the rows are the same, also in a new array. With each new array and each new `occasion`, it
 * looks for rows that were changed in place: in a short list at once, and in a long one when there is time.
 */
export function useRowTable<Row extends object>(
  rows: readonly Row[] | undefined,
  schema: Schema | undefined,
  occasion: unknown,
): RowTable<Row> | undefined {
  const [keep] = useState(createKeeper<Row>);
  const [changes, noteChange] = useReducer((count: number) => count + 1, 0);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the rows may have changed in place
  const table = useMemo(() => keep(rows, schema), [keep, rows, schema, occasion, changes]);

  useEffect(() => {
    if (!table || table.rows.length <= FEW_ROWS) return;
    const controller = new AbortController();
    async function check(): Promise<void> {
      if (!(await inSlices(table!.isCurrent(), controller.signal).catch(() => true))) noteChange();
    }
    const timer = setTimeout(check, CHECK_AFTER_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [table, rows, occasion]);
  return table;
}
