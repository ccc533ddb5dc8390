import { useQueries } from '@tanstack/react-query';
import { useMemo } from 'react';
import { textOf, type Names } from '../../../core/list/table/cell.js';
import type { FieldColumn } from '../../../core/list/table/columns.js';
import { readCells, type RowOrigin } from '../../../core/list/table/page-cells.js';
import type { RelationField } from '../../../core/spec/schema/types.js';
import { useClient } from '../../server/use-client.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { namesQuery } from './names-query.js';

/** What one column shows on one page. */
export interface ColumnCells {
  /** Undefined where the row does not say. */
  text(row: object): string | undefined;
  /** Whether the names for the row's keys are on their way. */
  isLoading(row: object): boolean;
  isAbsent: boolean;
  warning: string | undefined;
}

/** The cells of a page, by column. The names for a column's bare keys are asked for at once. */
export function useCells(
  columns: readonly FieldColumn[],
  rows: readonly object[] | undefined,
  origin: RowOrigin,
): ReadonlyMap<FieldColumn, ColumnCells> {
  const read = useMemo(
    () => columns.map((column) => ({ column, ...readCells(column, rows ?? [], origin) })),
    [columns, rows, origin],
  );
  // Two columns, or a column and a group, may want the same names.
  const wanted = useMemo(() => {
    const byRelation = new Map<RelationField, string[]>();
    for (const { column, keys } of read) {
      if (column.namedBy && keys.length)
        byRelation.set(column.namedBy, [...new Set([...(byRelation.get(column.namedBy) ?? []), ...keys])]);
    }
    return [...byRelation];
  }, [read]);
  const results = useQueries(
    {
      queries: wanted.map(([relation, keys]) => namesQuery(relation, keys)),
    },
    useClient(),
  );
  const replies = useStable(results.map(({ data, isPending, error }) => ({ data, isPending, error })));

  return useMemo(
    () =>
      new Map(
        read.map(({ column, pieces, isAbsent, warning }) => {
          const reply = replies[wanted.findIndex(([relation]) => relation === column.namedBy)];
          const names: Names = new Map(reply?.data);
          const failure =
            reply?.error && `ChangeList has no names for "${column.shownPath}". ${reply.error.message}`;
          const cells: ColumnCells = {
            text: (row) => textOf(pieces.get(row) ?? [], names),
            isLoading: (row) =>
              Boolean(reply?.isPending && pieces.get(row)?.some(({ kind }) => kind === 'key')),
            isAbsent,
            warning: warning ?? failure ?? undefined,
          };
          return [column, cells];
        }),
      ),
    [read, wanted, replies],
  );
}
