import { useEffect, useState } from 'react';
import { useLatest } from '../../shared/primitives/use-latest.js';
import type { ChangeListState } from '../change-list/use-change-list.js';

/**
 * Gives a function to call after an action. If the list's page then turns out to be gone, its state follows it to
 * one that remains. At other times a page past the end stays in the state, since its rows may be yet to come.
 */
export function useRemainingPage<Row>(list: ChangeListState<Row>): () => void {
  const { state, page, isLoading } = list;
  const latest = useLatest(list);
  const [watched, setWatched] = useState<object>();
  // A server that gives no count may answer with an empty page.
  const remaining = page && !page.rows.length && page.hasPrevious ? page.page - 1 : page?.page;
  const isGone = watched === state && !isLoading && remaining !== undefined && remaining < state.page;
  useEffect(() => {
    if (isGone) latest.current.correctPage?.(remaining);
  }, [isGone, remaining, latest]);
  return () => setWatched(latest.current.state);
}
