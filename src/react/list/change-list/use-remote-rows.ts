import { useEffect, useState } from 'react';
import type { ListState } from '../../../core/list/table/url-state.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { useOptionalList } from '../../server/use-resource-queries.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { Rows } from './rows.js';
import { TYPING_MS } from './use-list-state.js';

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
