import { useMemo, useState } from 'react';
import type { SqlQuery } from '../../core/server/sql-log/queries.js';
import { selectQueries, type QuerySort } from '../../core/server/sql-log/select.js';
import type { QueryGroup } from '../../core/server/sql-log/summarize.js';
import { useSqlSource, type SqlSummaryState, type UseSqlSummaryOptions } from './use-sql-summary.js';
import type { Writer } from './writer.js';

export interface SqlDebugPanelState extends SqlSummaryState {
  /** The id of the request that was chosen. Undefined follows the latest. */
  requestId: string | undefined;
  setRequestId(id: string | undefined): void;
  /** The group of the summary that `rows` is narrowed to. */
  group: QueryGroup | undefined;
  setGroup(group: QueryGroup | undefined): void;
  filter: string;
  setFilter(filter: string): void;
  sort: QuerySort;
  setSort(sort: QuerySort): void;
  /** The queries that pass the group and the filter, sorted. */
  rows: readonly SqlQuery[];
}

export function usePanel(options: UseSqlSummaryOptions): [SqlDebugPanelState, Writer] {
  const [chosenId, setRequestId] = useState<string>();
  const [chosenGroup, setGroup] = useState<QueryGroup>();
  const [filter, setFilter] = useState('');
  const [sort, setSort] = useState<QuerySort>({ by: 'number', descending: false });
  const [source, write] = useSqlSource(options, chosenId);
  const { summary, request } = source;

  // Found by content, since an inline `queries` prop gives new groups at each render.
  const group = useMemo(() => {
    if (!chosenGroup || !summary) return undefined;
    const first = chosenGroup.queries[0]?.number;
    return ('kind' in chosenGroup ? summary.similar : summary.duplicates).find(
      ({ sql, queries }) => sql === chosenGroup.sql && queries[0]!.number === first,
    );
  }, [chosenGroup, summary]);
  const rows = useMemo(
    () => selectQueries((group ?? summary)?.queries ?? [], filter, sort),
    [group, summary, filter, sort],
  );

  const requestId = request?.id === chosenId ? chosenId : undefined;
  return [
    { ...source, requestId, setRequestId, group, setGroup, filter, setFilter, sort, setSort, rows },
    write,
  ];
}

/** SqlDebugPanel's state, for your own markup. */
export function useSqlDebugPanel(options: UseSqlSummaryOptions): SqlDebugPanelState {
  return usePanel(options)[0];
}
