import { useEffect, useMemo, useReducer, useRef, useState } from 'react';
import { tableFor, watchTable } from '../../../core/backends/columns/keep-table.js';
import { READ_AT_ONCE, type RowTable } from '../../../core/backends/columns/row-table.js';
import type { Schema } from '../../../core/spec/schema/types.js';

type Keeper<Row extends object> = (rows?: readonly Row[], schema?: Schema) => RowTable<Row> | undefined;

function createKeeper<Row extends object>(onlyCounts: boolean): Keeper<Row> {
  let kept: RowTable<Row> | undefined;
  return (rows, schema) => (kept = rows && schema && tableFor(rows, schema, kept, onlyCounts));
}

/**
 * One table for as long as the rows are the same, also in a new array. With each new array and each new `occasion`, it
 * looks for rows that were changed in place: at once, or in a very long list when there is time.
 */
export function useRowTable<Row extends object>(
  rows: readonly Row[] | undefined,
  schema: Schema | undefined,
  { occasion, onlyCounts = false }: { occasion: unknown; onlyCounts?: boolean },
): RowTable<Row> | undefined {
  const [keep] = useState(() => createKeeper<Row>(onlyCounts));
  const [changes, noteChange] = useReducer((count: number) => count + 1, 0);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the rows may have changed in place
  const table = useMemo(() => keep(rows, schema), [keep, rows, schema, occasion, changes]);

  // This effect comes first, so a table that has just been made is not checked.
  const askForCheck = useRef<() => void>(undefined);
  useEffect(() => askForCheck.current?.(), [rows, occasion]);
  useEffect(() => {
    if (!table || table.rows.length <= READ_AT_ONCE) return;
    const controller = new AbortController();
    askForCheck.current = watchTable(table, noteChange, controller.signal);
    return () => {
      controller.abort();
      askForCheck.current = undefined;
    };
  }, [table]);
  return table;
}
