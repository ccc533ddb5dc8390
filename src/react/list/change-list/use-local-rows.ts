import { useEffect, useMemo, useReducer, useState } from 'react';
import { prepareOrder } from '../../../core/backends/columns/order.js';
import { READ_AT_ONCE } from '../../../core/backends/columns/row-table.js';
import { inSlices } from '../../../core/base/data/in-slices.js';
import type { Work } from '../../../core/base/data/work.js';
import { createJob, createStage } from '../../../core/list/table/list-stage.js';
import type { LocalRequest } from '../../../core/list/table/local-list.js';
import type { ListQuery } from '../../../core/list/table/query.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useRowTable } from '../../shared/primitives/use-row-table.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';

// So that a typed letter is painted before the rows that it finds.
const FRAME_MS = 20;
const AFTER_COUNTS_MS = 200;

/** Does work in slices, after a delay. Gives what stops it. */
function runLater(work: Work, delay: number, onDone?: () => void): () => void {
  const controller = new AbortController();
  const start = (): void => void inSlices(work, controller.signal).then(onDone, () => {});
  // Even a timer of 0 waits for a second in a hidden tab.
  const timer = delay ? setTimeout(start, delay) : undefined;
  if (!delay) start();
  return () => {
    clearTimeout(timer);
    controller.abort();
  };
}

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
  const isTyping = list !== undefined && list.request.query.search !== query?.search;
  useEffect(() => {
    if (isStale) return runLater(stage.finish(latest.current!), isTyping ? FRAME_MS : 0, noteFinished);
  }, [stage, latest, request, isStale, isTyping, finished]);

  const order = !isStale && table && table.rows.length > READ_AT_ONCE ? list?.matches?.order : undefined;
  useEffect(() => order && runLater(prepareOrder(order), AFTER_COUNTS_MS), [order]);

  // A new array may mean that the same rows show something else.
  const page = useMemo(() => rows && list?.page && { ...list.page, rows: [...list.page.rows] }, [list, rows]);
  return { page, isLoading: isStale, error: list?.error, retry: undefined, inMemory: list };
}
