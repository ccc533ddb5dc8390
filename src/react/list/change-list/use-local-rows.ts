import { useEffect, useMemo, useState } from 'react';
import { compileSpec, type CompileOptions } from '../../../core/backends/evaluate/compile.js';
import { sortRows } from '../../../core/backends/evaluate/sort-rows.js';
import { eachInSlices } from '../../../core/base/data/in-slices.js';
import { pageOfRows } from '../../../core/list/table/local-page.js';
import type { ListState } from '../../../core/list/table/url-state.js';
import { searchSpec } from '../../../core/search/search-spec.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';

export interface LocalOptions extends CompileOptions {
  searchFields: readonly string[];
  locale: string;
}

type Found<Row> = readonly Row[] | Error | undefined;

// Up to this many rows are filtered within a frame.
const FEW = 10_000;

function orError<T>(step: () => T): T | Error {
  try {
    return step();
  } catch (error) {
    return error as Error;
  }
}

/** The rows that a spec selects. After the first render a long list is filtered in slices, and the old rows stay meanwhile. */
function useNarrowed<Row extends object>(
  rows: Found<Row>,
  spec: Spec | SpecError,
  options: CompileOptions,
): [found: Found<Row>, isStale: boolean] {
  const job = useMemo(() => {
    if (!Array.isArray(rows) || spec instanceof Error || !spec?.length)
      return { found: rows && spec instanceof Error ? spec : rows };
    const test = orError(() => compileSpec(spec, options));
    if (test instanceof Error) return { found: test };
    return rows.length > FEW
      ? { rows: rows as Row[], test }
      : { found: orError((): Row[] => rows.filter(test)) };
  }, [rows, spec, options]);
  const [last, setLast] = useState(() => ({
    job,
    found: job.test ? orError(() => job.rows.filter(job.test)) : job.found,
  }));
  if (!job.test && last.job !== job) setLast({ job, found: job.found });

  const isStale = job.test !== undefined && last.job !== job;
  useEffect(() => {
    if (!isStale || !job.test) return;
    const controller = new AbortController();
    const found: Row[] = [];
    const finish = (outcome: Found<Row>): void =>
      void (controller.signal.aborted || setLast({ job, found: outcome }));
    eachInSlices(job.rows, (row) => job.test(row) && found.push(row), controller.signal).then(
      () => finish(found),
      finish,
    );
    return () => controller.abort();
  }, [isStale, job]);
  return [job.test ? last.found : job.found, isStale];
}

/** Rows in memory. They are sorted before they are filtered, so that a keystroke does not sort them again. */
export function useLocalRows<Row extends object>(
  rows: readonly Row[] | undefined,
  query: ListState | undefined,
  options: LocalOptions,
): Rows<Row> {
  const ordering = useStable(query?.ordering);
  const search = query?.search;
  const sorted = useMemo(
    () => rows && ordering && orError(() => (ordering.length ? sortRows(rows, ordering, options) : rows)),
    [rows, ordering, options],
  );
  const bySearch = useMemo(() => attempt(() => searchSpec(search, options.searchFields)), [search, options]);
  const [searched, isSearching] = useNarrowed(sorted, bySearch, options);
  const [matches, isFiltering] = useNarrowed(searched, useStable(query?.filter ?? []), options);
  const page = useMemo(
    () => (query && matches && !(matches instanceof Error) ? pageOfRows(matches, query) : undefined),
    [matches, query],
  );
  return {
    page,
    isLoading: isSearching || isFiltering,
    error: matches instanceof Error ? matches : undefined,
    retry: undefined,
    searched: searched instanceof Error ? undefined : searched,
  };
}
