import { useMemo, useState } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import type { TallyPlan } from '../../../core/server/values/value-search.js';
import { useTallies, type Tallies } from '../../server/tallies/use-tallies.js';
import type { KeyedSource } from '../../server/tallies/use-tally-source.js';
import { usePaused } from '../../shared/primitives/use-paused.js';
import { useStable } from '../../shared/primitives/use-stable.js';

export interface Answered<Result> {
  status: Tallies['status'];
  /** With `isStale`, it is still that of an earlier plan. */
  result: Result | undefined;
  isStale: boolean;
  error?: Error;
}

const PAUSE_MS = 200;

interface PlanOptions {
  /** What it is about. A result stands in only for the next one about the same. */
  subject?: string | undefined;
  /** Set where it follows typed text, so that it waits for a pause. */
  isTyped?: boolean;
}

/** Makes the asks of a plan, which should be memoized, and keeps the last result until the next has come. */
export function useTallyPlan<Result>(
  source: KeyedSource | undefined | null,
  plan: TallyPlan<Result> | undefined,
  { subject, isTyped = false }: PlanOptions = {},
): Answered<Result> {
  const asks = useStable(plan?.asks.length ? plan.asks : undefined);
  const isOffered = !source || !asks || asks.every(source.offers);
  const typed = isTyped && !source?.answerNow ? asks : undefined;
  const hasSettled = usePaused(typed, PAUSE_MS) === typed || !typed;
  const tallies = useTallies(source, hasSettled ? asks : undefined);
  const answers = tallies.status === 'ready' && !tallies.isStale ? tallies.answers : undefined;
  const fresh = useMemo(() => answers && plan?.read(answers), [answers, plan]);

  const about = [source?.whose, subject];
  const [kept, setKept] = useState<{ about: unknown; asks: unknown; answers: unknown; result: Result }>();
  if (fresh !== undefined && (kept?.answers !== answers || kept?.asks !== asks))
    setKept({ about, asks, answers, result: fresh });

  const status = isOffered ? tallies.status : 'unavailable';
  if (fresh !== undefined) return { status, result: fresh, isStale: false };
  if (status === 'unavailable') return { status, result: undefined, isStale: false };
  if (tallies.status === 'failed') return { status, result: undefined, isStale: false, error: tallies.error };
  const result = asks && sameData(kept?.about, about) ? kept!.result : undefined;
  return { status: 'loading', result, isStale: result !== undefined };
}
