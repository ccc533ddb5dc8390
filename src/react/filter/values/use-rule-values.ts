import { useContext, useMemo } from 'react';
import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { entriesOf, objectionTo } from '../../../core/filter/builder/rule.js';
import { basisOf, ruleValues, type SuggestedValue } from '../../../core/server/values/choice-counts.js';
import { isFreeText, stillFits } from '../../../core/server/values/value-search.js';
import { findTarget } from '../../../core/spec/schema/path.js';
import { Badges } from '../insights/badges.js';
import { useTallyPlan } from './use-tally-plan.js';
import { useSource } from './value-source.js';

interface RuleValues {
  /** Whether there may be any for this rule. */
  canSuggest: boolean;
  values: readonly SuggestedValue[];
  isStale: boolean;
}

const TAKES_WHOLE_VALUES: readonly string[] = ['exact', 'iexact', 'in', 'hasall'];

/** The data's values for a rule on a text field, while its list is open. */
export function useRuleValues(rule: FilterRule, typed: string, isOpen: boolean): RuleValues {
  const { root } = useContext(Badges)!;
  const path = rule.scope.prefix + rule.path;
  const { relation } = root.scope;
  const target = useMemo(() => findTarget(relation, path), [relation, path]);
  const fits = target && isFreeText(target) && TAKES_WHOLE_VALUES.includes(rule.operator) && !rule.aggregate;
  const source = useSource(isOpen && fits === true);
  const canSuggest = fits === true && source !== null && (source?.offers({ by: [path] }) ?? true);
  const search = useMemo(
    () => (isOpen && canSuggest ? ruleValues(target!, typed, basisOf(root, rule)) : undefined),
    [isOpen, canSuggest, target, typed, root, rule],
  );
  const { result = [], isStale } = useTallyPlan(source, search, { subject: path, isTyped: typed !== '' });
  const listed = rule.operator === 'in' || rule.operator === 'hasall' ? entriesOf(rule) : [];
  const values = result.filter(
    ({ value }) =>
      stillFits(value, typed) && !listed.includes(value) && !objectionTo({ ...rule, values: [value] }),
  );
  return { canSuggest, values, isStale };
}
