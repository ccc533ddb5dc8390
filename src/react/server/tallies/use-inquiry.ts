import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { NotOffered, type TallySource } from '../../../core/server/tallies/source.js';
import { useClient } from '../use-client.js';
import { READ } from '../use-resource-queries.js';
import type { KeyedSource } from './use-tally-source.js';

/** Something to find out from tallies, in one step or in several. */
export interface Inquiry<Answer> {
  /** What is counted, as JSON. An answer stands in only for another of its kind. */
  kind: unknown;
  /** The rest of what the answer depends on, as JSON. */
  about: unknown;
  run(source: TallySource, signal: AbortSignal): Promise<Answer>;
}

export type Finding<Answer> =
  | { status: 'loading' }
  /** With `isStale`, the answer is still that of the filters or the search from before. */
  | { status: 'ready'; answer: Answer; isStale: boolean }
  | { status: 'failed'; error: Error; retry: (() => void) | undefined }
  /** The server has no tallies, or none by these paths. */
  | { status: 'unavailable'; error: NotOffered };

// Rows in memory are never asked about again once they are replaced, and need no network.
const LOCAL = { retry: false, staleTime: Infinity, gcTime: 0, networkMode: 'always' } as const;

/** Runs an inquiry through the cache. An undefined one asks nothing yet. */
export function useInquiry<Answer extends object>(
  source: KeyedSource | undefined | null,
  inquiry: Inquiry<Answer> | undefined,
): Finding<Answer> {
  const client = useClient();
  const kind = [...(source?.whose ?? ['changelist', 'none']), inquiry?.kind];
  const { data, error, isPlaceholderData, isFetching } = useQuery<Answer>(
    {
      ...(source?.isRemote ? READ : LOCAL),
      queryKey: [...kind, { which: source?.which, about: inquiry?.about }],
      queryFn: ({ signal }) => inquiry!.run(source!, signal),
      enabled: Boolean(source && inquiry),
      placeholderData: (old, before) => (sameData(before?.queryKey.slice(0, -1), kind) ? old : undefined),
      throwOnError: false,
    },
    client,
  );

  const hasNone = source === null;
  const whose = source?.isRemote ? source.whose : undefined;
  // They were one request and failed together, so one press asks for them all.
  const retry = useMemo(
    () =>
      whose &&
      (() =>
        void client.refetchQueries({
          queryKey: whose,
          type: 'active',
          predicate: ({ state }) => state.error !== null && !(state.error instanceof NotOffered),
        })),
    [client, whose],
  );
  return useMemo((): Finding<Answer> => {
    if (hasNone) return { status: 'unavailable', error: new NotOffered('The server has no tallies.') };
    if (error instanceof NotOffered) return { status: 'unavailable', error };
    if (error && !isFetching) return { status: 'failed', error, retry };
    if (!data) return { status: 'loading' };
    return { status: 'ready', answer: data, isStale: isPlaceholderData || error !== null };
  }, [hasNone, data, error, isPlaceholderData, isFetching, retry]);
}
