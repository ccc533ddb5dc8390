import { useEffect, useMemo, useReducer, useState } from 'react';
import { inSlices } from '../../../core/base/data/in-slices.js';
import { createJob, createStage } from '../../../core/list/table/list-stage.js';
import type { LocalRequest } from '../../../core/list/table/local-list.js';
import type { ListQuery } from '../../../core/list/table/query.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useRowTable } from '../../shared/primitives/use-row-table.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';

/** Rows in memory. After the first render a long list is worked out in slices, and the old rows stay meanwhile. */
export function useLocalRows<Row extends object>(
  rows: readonly Row[] | undefined,
  query: ListQuery | undefined,
  options: LocalRequest['options'],
  lockedRules: Spec | undefined,
): Rows<Row> {
  const locked = useStable(lockedRules);
  const table = useRowTable(rows, options.schema, { occasion: query });
  const request = useMemo(() => query && { query, locked, options }, [query, locked, options]);
  const job = useMemo(() => table && request && createJob(table, request), [table, request]);
  // Not state: with new rows on each render, setting that would never end.
  const [stage] = useState(createStage<Row>);
  const { list, isStale } = stage.show(job);

  const [finished, noteFinished] = useReducer((count: number) => count + 1, 0);
  useEffect(() => stage.settle(), [stage, finished]);
  // New rows do not stop a job, or a steady stream of them would let none finish.
  const latest = useLatest(job);
  useEffect(() => {
    if (!isStale) return;
    const controller = new AbortController();
    inSlices(stage.finish(latest.current!), controller.signal).then(noteFinished, () => {});
    return () => controller.abort();
  }, [stage, latest, request, isStale, finished]);

  // A new array may mean that the same rows show something else.
  const page = useMemo(() => rows && list?.page && { ...list.page, rows: [...list.page.rows] }, [list, rows]);
  return { page, isLoading: isStale, error: list?.error, retry: undefined, inMemory: list };
}
