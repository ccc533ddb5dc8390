import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { orError } from '../../../core/base/data/to-error.js';
import { NotOffered, type PartAsk } from '../../../core/server/tallies/source.js';
import type { TallyAnswer } from '../../../core/spec/tally/types.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { useClient } from '../use-client.js';
import { READ } from '../use-resource-queries.js';
import type { KeyedSource } from './use-tally-source.js';

export type Tallies =
  | { status: 'loading' }
  /** With `isStale`, the answers are still those of the filters or the search from before. */
  | { status: 'ready'; answers: readonly TallyAnswer[]; isStale: boolean }
  | { status: 'failed'; error: Error; retry: (() => void) | undefined }
  /** The server has no tallies, or none by these paths. */
  | { status: 'unavailable' };

// Rows in memory are never asked about again once they are replaced, and need no network.
const LOCAL = { retry: false, staleTime: Infinity, gcTime: 0, networkMode: 'always' } as const;

/**
 * One answer for each ask. What a page asks of a server at one moment goes in one request.
 * Undefined `asks` ask nothing yet.
 */
export function useTallies(
  source: KeyedSource | undefined | null,
  given: readonly PartAsk[] | undefined,
): Tallies {
  const asks = useStable(given);
  const isOffered = source !== null && (!source || !asks || asks.every(source.offers));
  const now = useMemo(
    () => (asks && source?.answerNow ? orError(() => asks.map(source.answerNow!)) : undefined),
    [source, asks],
  );

  // Answers stand in only for the same keys and totals of the same list.
  const kind = [...(source?.whose ?? ['changelist', 'none']), asks?.map(({ by, totals }) => [by, totals])];
  const { data, error, isPlaceholderData, isFetching, refetch } = useQuery<TallyAnswer[]>(
    {
      ...(source?.isRemote ? READ : LOCAL),
      queryKey: [...kind, { which: source?.which, asks }],
      queryFn: ({ signal }) => Promise.all(asks!.map((ask) => source!.answer(ask, signal))),
      enabled: Boolean(source && asks) && isOffered && !now,
      placeholderData: (old, before) => (sameData(before?.queryKey.slice(0, -1), kind) ? old : undefined),
      throwOnError: false,
    },
    useClient(),
  );

  return useMemo((): Tallies => {
    if (!isOffered || error instanceof NotOffered) return { status: 'unavailable' };
    if (now instanceof Error) return { status: 'failed', error: now, retry: undefined };
    if (now) return { status: 'ready', answers: now, isStale: false };
    if (error && !isFetching)
      return { status: 'failed', error, retry: source?.isRemote ? () => void refetch() : undefined };
    if (!data) return { status: 'loading' };
    return { status: 'ready', answers: data, isStale: isPlaceholderData || error !== null };
  }, [isOffered, now, data, error, isPlaceholderData, isFetching, refetch, source?.isRemote]);
}
