import { sameData } from '../../base/data/same-data.js';
import type { Coded } from '../../base/text/codes.js';
import type { SpecError } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import { nodesOf } from './group.js';
import { limitFault, type Limits } from './limits.js';
import { checkInScope, loadTree } from './load.js';
import type { FilterGroup, FilterRule, Scope } from './nodes.js';
import { objectionTo } from './rule.js';

const rulesOf = (root: FilterGroup): FilterRule[] => nodesOf(root).filter((node) => node.kind === 'rule');

const treeOf = (spec: Spec, scope: Scope): FilterGroup =>
  loadTree(checkInScope(spec, scope), scope, () => '');

/** Whether the app's validators take every rule of a spec. */
export const isWelcome = (spec: Spec, scope: Scope): boolean =>
  !rulesOf(treeOf(spec, scope)).some((rule) => rule.target && objectionTo(rule));

/** The limit that a spec would pass in place of a tree. */
export const limitPassed = (spec: Spec, before: FilterGroup, limits: Limits): SpecError | undefined =>
  limitFault(before, treeOf(spec, before.scope), limits);

/** Why a reader may not type a spec in place of a tree: it passes a limit, or a rule that it adds fails a validator. */
export function refusalOf(
  spec: Spec,
  before: FilterGroup,
  limits: Limits,
): (Coded & { message: string }) | undefined {
  const after = treeOf(spec, before.scope);
  const fault = limitFault(before, after, limits);
  if (fault) return fault;
  for (const rule of rulesOf(after)) {
    const message = rule.target && objectionTo(rule);
    if (message && !rulesOf(before).some((old) => sameData(old.spec, rule.spec))) return { message };
  }
  return undefined;
}
