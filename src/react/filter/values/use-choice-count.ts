import { useMemo } from 'react';
import type { FilterGroup, FilterRule } from '../../../core/filter/builder/nodes.js';
import { COUNTING, type Count } from '../../../core/filter/insight/counter.js';
import { specWithChoice } from '../../../core/filter/insight/questions.js';
import { basisOf, choiceCounts } from '../../../core/server/values/choice-counts.js';
import type { Scalar } from '../../../core/spec/format/types.js';
import { useTallyPlan } from './use-tally-plan.js';
import { useSource } from './value-source.js';

export type TalliedCount = Count & { isStale?: boolean };

/** A choice's count. All the choices of a rule ask the same, so they share one tally. Undefined where a tally cannot say. */
export function useChoiceCount(root: FilterGroup, rule: FilterRule, value: Scalar): TalliedCount | undefined {
  const plan = useMemo(() => {
    const basis = specWithChoice(root, rule, value) && basisOf(root, rule);
    return basis ? choiceCounts(rule.target!, basis) : undefined;
  }, [root, rule, value]);
  const given = useSource(plan !== undefined);
  // Only the cache shares an answer: one that is worked out during a render would be so for each choice.
  const source = useMemo(() => given && { ...given, answerNow: undefined }, [given]);
  const { status, result, error, isStale } = useTallyPlan(source, plan);
  if (!plan || !source || status === 'unavailable') return undefined;
  if (error) return { status: 'failed', error };
  if (!result) return COUNTING;
  const count = result(value);
  return count === undefined ? undefined : { status: 'ready', value: count, isStale };
}
