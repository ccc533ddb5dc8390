import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import { compileSpec, type CompileOptions } from '../../core/evaluate/compile.js';
import { pageOfRows } from '../../core/list/local-page.js';
import { sortRows } from '../../core/list/ordering.js';
import type { ListPage } from '../../core/list/query.js';
import type { ListState } from '../../core/list/url-state.js';
import type { Resource } from '../../core/resource/create-resource.js';
import { searchSpec } from '../../core/search/search-spec.js';
import type { Spec } from '../../core/spec/types.js';
import { useStable } from '../primitives/use-stable.js';
import { useOptionalList } from '../resource/use-resource-queries.js';
import { TYPING_MS } from './use-list-state.js';

export interface Rows<Row> {
  /** While `isLoading`, it is still the page from before, if there was one. */
  page: ListPage<Row> | undefined;
  isLoading: boolean;
  error: Error | undefined;
  /** Undefined where trying again cannot help. */
  retry: (() => void) | undefined;
  /** For rows in memory: those that the search leaves for the filter to choose from. */
  searched?: readonly Row[];
}

export interface LocalOptions extends CompileOptions {
  searchFields: readonly string[];
  locale: string;
}

function orError<T>(step: () => T): T | Error {
  try {
    return step();
  } catch (error) {
    return error as Error;
  }
}

function narrowed<Row extends object>(
  rows: readonly Row[] | Error | undefined,
  specOf: () => Spec,
  options: LocalOptions,
): readonly Row[] | Error | undefined {
  if (!rows || rows instanceof Error) return rows;
  return orError(() => {
    const spec = specOf();
    return spec?.length ? rows.filter(compileSpec(spec, options)) : rows;
  });
}

/** Rows in memory. They are sorted before they are filtered, so that a keystroke does not sort them again. */
export function useLocalRows<Row extends object>(
  rows: readonly Row[] | undefined,
  current: ListState | undefined,
  options: LocalOptions,
): Rows<Row> {
  const query = useDeferredValue(current);
  const ordering = useStable(query?.ordering);
  const filter = useStable(query?.filter);
  const search = query?.search;
  const sorted = useMemo(
    () => rows && ordering && orError(() => (ordering.length ? sortRows(rows, ordering, options) : rows)),
    [rows, ordering, options],
  );
  const searched = useMemo(
    () => narrowed(sorted, () => searchSpec(search, options.searchFields), options),
    [sorted, search, options],
  );
  const matches = useMemo(() => narrowed(searched, () => filter ?? [], options), [searched, filter, options]);
  const page = useMemo(
    () => (query && matches && !(matches instanceof Error) ? pageOfRows(matches, query) : undefined),
    [matches, query],
  );
  return {
    page: current && page,
    isLoading: query !== current,
    error: matches instanceof Error ? matches : undefined,
    retry: undefined,
    searched: searched instanceof Error ? undefined : searched,
  };
}

/** Rows from a server, which is asked about a new filter or search once typing pauses. */
export function useRemoteRows<Row>(
  resource: Resource<Row, never> | undefined,
  current: ListState | undefined,
): Rows<Row> {
  const condition = useStable(current && [current.filter, current.search]);
  const [settled, setSettled] = useState({ condition, query: current });
  const isSettled = settled.condition === condition;
  const isRemote = resource !== undefined;
  if (isSettled && settled.query !== current) setSettled({ condition, query: current });
  useEffect(() => {
    if (isSettled || !isRemote) return;
    const timer = setTimeout(() => setSettled({ condition, query: current }), TYPING_MS);
    return () => clearTimeout(timer);
  }, [isSettled, condition, current, isRemote]);

  const { data, error, isPending, isPlaceholderData, isFetching, refetch } = useOptionalList(
    current && settled.query && resource,
    settled.query ?? {},
    {},
  );
  return {
    page: data,
    isLoading:
      Boolean(current) && (!isSettled || isPending || isPlaceholderData || (isFetching && error !== null)),
    error: (isSettled && error) || undefined,
    retry: () => void refetch(),
  };
}
