import { coded } from '../../base/text/codes.js';
import { SpecError } from '../../spec/format/error.js';
import { childrenOf, nodesOf } from './group.js';
import type { FilterGroup, FilterNode } from './nodes.js';

/** The app's limits on what a reader builds. */
export interface Limits {
  maxDepth?: number | undefined;
  maxRules?: number | undefined;
}

/** Levels of groups: 1 for a flat list. */
function depthOf(node: FilterNode): number {
  const below = childrenOf(node).reduce((most, child) => Math.max(most, depthOf(child)), 0);
  return node.kind === 'group' ? below + 1 : below;
}

/** Unfinished rules count, and so does a quantifier that has none. */
export const ruleCount = (root: FilterGroup): number =>
  nodesOf(root).filter((node) => node.kind === 'rule' || (node.over && !node.children.length)).length;

/** Why one tree may not become another. One that was loaded past a limit can be edited, and only not grow. */
export function limitFault(
  before: FilterGroup,
  after: FilterGroup,
  { maxDepth = Infinity, maxRules = Infinity }: Limits,
): SpecError | undefined {
  const passes = (limit: number, size: (root: FilterGroup) => number): boolean =>
    limit < Infinity && size(after) > Math.max(limit, size(before));
  if (passes(maxDepth, depthOf)) {
    const message =
      maxDepth > 1
        ? `This filter takes at most ${maxDepth} levels of groups.`
        : 'This filter takes no groups.';
    return new SpecError(message, [], coded('depth_limit', { limit: maxDepth }));
  }
  if (passes(maxRules, ruleCount))
    return new SpecError(
      `This filter takes at most ${maxRules} ${maxRules > 1 ? 'rules' : 'rule'}.`,
      [],
      coded('rule_limit', { limit: maxRules }),
    );
  return undefined;
}
