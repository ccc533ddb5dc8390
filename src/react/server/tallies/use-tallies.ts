import { useMemo } from 'react';
import { orError } from '../../../core/base/data/to-error.js';
import type { PartAsk } from '../../../core/server/tallies/source.js';
import type { TallyAnswer } from '../../../core/spec/tally/types.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { useInquiry } from './use-inquiry.js';
import type { KeyedSource } from './use-tally-source.js';

export type Tallies =
  | { status: 'loading' }
  /** With `isStale`, the answers are still those of the filters or the search from before. */
  | { status: 'ready'; answers: readonly TallyAnswer[]; isStale: boolean }
  | { status: 'failed'; error: Error; retry: (() => void) | undefined }
  /** The server has no tallies, or none by these paths. */
  | { status: 'unavailable'; error?: Error };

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

  const found = useInquiry(
    source,
    asks && isOffered && !now
      ? {
          kind: asks.map(({ by, totals }) => [by, totals]),
          about: asks,
          run: ({ answer }, signal) => Promise.all(asks.map((ask) => answer(ask, signal))),
        }
      : undefined,
  );

  return useMemo((): Tallies => {
    if (!isOffered) return { status: 'unavailable' };
    if (now instanceof Error) return { status: 'failed', error: now, retry: undefined };
    if (now) return { status: 'ready', answers: now, isStale: false };
    return found.status === 'ready'
      ? { status: 'ready', answers: found.answer, isStale: found.isStale }
      : found;
  }, [isOffered, now, found]);
}
