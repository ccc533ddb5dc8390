import { useEffect, useMemo, useState } from 'react';
import { compileSpec, type CompileOptions } from '../../../core/backends/evaluate/compile.js';
import { sortRows } from '../../../core/backends/evaluate/sort-rows.js';
import { filterInSlices } from '../../../core/base/data/in-slices.js';
import { toError, orError } from '../../../core/base/data/to-error.js';
import { pageOfRows } from '../../../core/list/table/local-page.js';
import type { ListQuery } from '../../../core/list/table/query.js';
import { compileSearch, type RowSearchOptions } from '../../../core/list/table/search-rows.js';
import type { Spec } from '../../../core/spec/format/types.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';

export interface LocalOptions extends CompileOptions {
  locale: string;
}

type Found<Row> =
  { status: 'waiting' } | { status: 'ready'; rows: readonly Row[] } | { status: 'failed'; error: Error };

/** A list that is too long to filter within a frame. */
type Long<Row> = { status: 'long'; rows: readonly Row[]; test(row: Row): boolean };

const FEW = 10_000;

function orFailure<Result>(step: () => Result): Result | Found<never> {
  const result = orError(step);
  return result instanceof Error ? { status: 'failed', error: result } : result;
}

const filterNow = <Row>({ rows, test }: Long<Row>): Found<Row> =>
  orFailure(() => ({ status: 'ready', rows: rows.filter(test) }));

/** Undefined keeps every row. */
type Test = ((row: object) => boolean) | Error | undefined;

function narrow<Row extends object>(found: Found<Row>, test: Test): Found<Row> | Long<Row> {
  if (found.status === 'waiting') return found;
  if (test instanceof Error) return { status: 'failed', error: test };
  if (found.status === 'failed' || !test) return found;
  const job: Long<Row> = { status: 'long', rows: found.rows, test };
  return job.rows.length > FEW ? job : filterNow(job);
}

const atOnce = <Row>(job: Found<Row> | Long<Row>): Found<Row> =>
  job.status === 'long' ? filterNow(job) : job;

/**
 * The rows that pass a test. After the first render a long list is filtered in slices, and the old rows stay meanwhile.
 * Rows that other `locked` rules selected never stay.
 */
function useNarrowed<Row extends object>(
  from: Found<Row>,
  test: Test,
  locked: Spec | undefined,
): [found: Found<Row>, isStale: boolean] {
  const job = useMemo(() => narrow(from, test), [from, test]);
  const [sliced, setSliced] = useState<{ job: Long<Row>; found: Found<Row> }>();
  const known = job.status !== 'long' ? job : sliced?.job === job ? sliced.found : undefined;
  // Not state: with a new array of rows on each render, setting that would never end.
  const last = useStable(
    { job, locked, known },
    (kept, next) => kept !== undefined && kept.locked === next.locked && !next.known,
  );
  const shown = useMemo(() => last.known ?? atOnce(last.job), [last]);

  const isStale = last.job !== job;
  useEffect(() => {
    if (!isStale || job.status !== 'long') return;
    const controller = new AbortController();
    const finish = (found: Found<Row>): void => {
      if (!controller.signal.aborted) setSliced({ job, found });
    };
    filterInSlices(job.rows, job.test, controller.signal).then(
      (rows) => finish({ status: 'ready', rows }),
      (thrown) => finish({ status: 'failed', error: toError(thrown) }),
    );
    return () => controller.abort();
  }, [isStale, job]);
  return [shown, isStale];
}

/** Rows in memory. They are sorted before they are filtered, so that a keystroke does not sort them again. */
export function useLocalRows<Row extends object>(
  rows: readonly Row[] | undefined,
  query: ListQuery | undefined,
  options: LocalOptions,
  searchOptions: RowSearchOptions,
  lockedRules: Spec | undefined,
): Rows<Row> {
  const ordering = useStable(query?.ordering);
  const sortAs = query?.sortAs;
  const search = (rows && query?.search) ?? '';
  const filter = useStable(rows && query?.filter);
  const locked = useStable(lockedRules);
  const allowed = useMemo((): Found<Row> => {
    if (!rows) return { status: 'waiting' };
    return orFailure(() => ({
      status: 'ready',
      rows: locked ? rows.filter(compileSpec(locked, options)) : rows,
    }));
  }, [rows, locked, options]);
  const sorted = useMemo((): Found<Row> => {
    if (!ordering) return { status: 'waiting' };
    if (allowed.status !== 'ready' || !ordering.length) return allowed;
    return orFailure(() => ({
      status: 'ready',
      rows: sortRows(allowed.rows, ordering, { ...options, sortAs }),
    }));
  }, [allowed, ordering, sortAs, options]);
  const bySearch = useMemo(
    () => orError(() => compileSearch(search, searchOptions)),
    [search, searchOptions],
  );
  const byFilter = useMemo(
    () => (filter?.length ? orError(() => compileSpec(filter, options)) : undefined),
    [filter, options],
  );
  const [searched, isSearching] = useNarrowed(sorted, bySearch, locked);
  const [matches, isFiltering] = useNarrowed(searched, byFilter, locked);
  const page = useMemo(
    () => (query && matches.status === 'ready' ? pageOfRows(matches.rows, query) : undefined),
    [matches, query],
  );
  return {
    page,
    isLoading: isSearching || isFiltering,
    error: matches.status === 'failed' ? matches.error : undefined,
    retry: undefined,
    searched: searched.status === 'ready' ? searched.rows : undefined,
    matches: matches.status === 'ready' ? matches.rows : undefined,
  };
}
