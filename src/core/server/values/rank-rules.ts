import { choicesAt } from '../../backends/describe/choices.js';
import type { Scope } from '../../filter/builder/nodes.js';
import type { RuleSpec } from '../../spec/format/types.js';
import { resolvePath } from '../../spec/schema/path.js';
import type { FoundRules } from './rule-search.js';
import { fitOf, stillFits } from './value-search.js';

const MOST_VALUES = 10;

/** Best first. "star" is more likely a search of titles than the one film Stardust. */
const TIERS = { whole: 0, sharedValue: 1, search: 2, loneValue: 3, weak: 4, empty: 5 };

function valueTier(label: string, typed: string, count: number | undefined): number {
  const fit = fitOf(label, typed);
  if (fit !== 1) return fit === 0 ? TIERS.whole : TIERS.weak;
  return count === 1 ? TIERS.loneValue : TIERS.sharedValue;
}

function guessTier([lookup]: RuleSpec, count: number | undefined): number {
  if (count === undefined) return TIERS.weak;
  if (lookup === 'exact') return TIERS.whole;
  return count === 1 ? TIERS.weak : TIERS.search;
}

/** The quick rules and the values that were found, likeliest first. `found` may be for earlier text. */
export function rankRules(
  typed: string,
  { named, guessed }: Record<'named' | 'guessed', readonly RuleSpec[]>,
  found: FoundRules,
  { relation }: Scope,
  locale: string,
): RuleSpec[] {
  const labelOf = ([, path, value]: RuleSpec): string =>
    choicesAt(resolvePath(relation, path), locale)?.find((each) => each.value === value)?.label ?? '';
  function ranked(rules: readonly RuleSpec[], tierOf: (rule: RuleSpec, count?: number) => number): Ranked[] {
    return rules.map((rule) => {
      const count = found.counts.get(JSON.stringify(rule));
      return { rule, count, tier: count === 0 ? TIERS.empty : tierOf(rule, count) };
    });
  }
  const fitting = found.values.filter(([, , value]) => stillFits(value as string, typed));
  const values = ranked(fitting, ([, , value], count) => valueTier(value as string, typed, count));
  return [
    ...ranked(named, (rule, count) => valueTier(labelOf(rule), typed, count)),
    ...values.sort(byRank).slice(0, MOST_VALUES),
    ...ranked(guessed, guessTier),
  ]
    .sort(byRank)
    .map(({ rule }) => rule);
}

interface Ranked {
  rule: RuleSpec;
  count: number | undefined;
  tier: number;
}

const byRank = (a: Ranked, b: Ranked): number => a.tier - b.tier || (b.count ?? 0) - (a.count ?? 0);
