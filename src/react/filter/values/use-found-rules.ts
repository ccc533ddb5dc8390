import { useMemo } from 'react';
import type { FilterGroup } from '../../../core/filter/builder/nodes.js';
import { quickRules } from '../../../core/filter/builder/quick-rules.js';
import { rankRules } from '../../../core/server/values/rank-rules.js';
import { ruleSearch, searchedFields } from '../../../core/server/values/rule-search.js';
import type { RuleSpec } from '../../../core/spec/format/types.js';
import { useBuilder } from '../builder/context.js';
import { useTallyPlan } from './use-tally-plan.js';
import { useSource } from './value-source.js';

export interface OfferedRules {
  /** Likeliest first. */
  rules: readonly RuleSpec[];
  /** How many rows the filter would select with a rule, where that is known. */
  countOf(rule: RuleSpec): number | undefined;
  isStale: boolean;
}

/** The whole rules that typed text may be the start of. The schema gives some at once, and the data adds to them. */
export function useFoundRules(root: FilterGroup, typed: string): OfferedRules {
  const { locale, timeZone } = useBuilder();
  const { scope } = root;
  const text = typed.trim();
  const source = useSource(true);
  const quick = useMemo(() => quickRules(text, scope, locale, timeZone), [text, scope, locale, timeZone]);
  const fields = useMemo(() => (source ? searchedFields(scope, source) : []), [scope, source]);
  const search = useMemo(
    () => (source && text ? ruleSearch(root, fields, { text, ...quick }, source) : undefined),
    [root, fields, text, quick, source],
  );
  const { result, isStale } = useTallyPlan(source, search, { isTyped: true });
  return {
    rules: result ? rankRules(text, quick, result, scope, locale) : [...quick.named, ...quick.guessed],
    countOf: (rule) => result?.counts.get(JSON.stringify(rule)),
    isStale,
  };
}
