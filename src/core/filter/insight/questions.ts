import { shapeOfOperator } from '../../backends/describe/operators.js';
import type { Spec } from '../../spec/format/types.js';
import { childrenOf, nodesOf, replaceNode } from '../builder/group.js';
import type { FilterGroup, FilterNode, FilterRule } from '../builder/nodes.js';
import { entriesOf, makeRule } from '../builder/rule.js';
import type { Entry } from '../input/entry.js';

/** Whether a group's children are tied to one related row. A quantifier starts afresh, inside its own `not`. */
export const tiesChildren = (group: FilterGroup, isTied: boolean): boolean =>
  group.over !== undefined || (isTied && !group.negated);

export const isUsable = (node: FilterNode): boolean =>
  !(node.kind === 'rule' && node.fault) && childrenOf(node).every(isUsable);

/**
 * By id, the spec that selects the rows which a node matches on its own. Inside a quantifier, those are
 * the rows with at least one related row that it matches. A node that is not applied has none.
 */
export function nodeSpecs(root: FilterGroup): Map<string, Spec> {
  const specs = new Map<string, Spec>();
  function visit(node: FilterNode, isTied: boolean, fromRoot: (spec: Spec) => Spec): void {
    if (node.kind === 'rule' && node.where)
      visit(node.where, true, (spec) => fromRoot(['any', node.path!, spec]));
    if (node.spec === undefined) return;
    // Taken out from under its `not`, a group would tie its rules together.
    const wouldTie = !isTied && node.kind === 'group' && !node.over && !node.negated;
    if (isUsable(node)) specs.set(node.id, fromRoot(wouldTie ? ['not', ['not', node.spec]] : node.spec));
    if (node.kind === 'rule') return;
    const { over } = node;
    const inside = over ? (spec: Spec) => fromRoot(['any', over.path, spec]) : fromRoot;
    for (const child of node.children) visit(child, tiesChildren(node, isTied), inside);
  }
  visit(root, true, (spec) => spec);
  return specs;
}

function valuesWith(rule: FilterRule, value: Entry, index: number): readonly Entry[] {
  const entries = entriesOf(rule);
  if (shapeOfOperator(rule.operator) !== 'list') return entries.with(index, value);
  // Where each choice adds rows, it is counted alone, as a facet is. Elsewhere each narrows what is chosen.
  if (rule.operator === 'in' && !rule.negated) return [value];
  return entries.includes(value) ? entries : [...entries, value];
}

/** The whole filter with a choice made in one rule, or undefined where that would not finish the rule. */
export function specWithChoice(
  root: FilterGroup,
  rule: FilterRule,
  value: Entry,
  index = 0,
): Spec | undefined {
  const chosen = makeRule({ ...rule, values: valuesWith(rule, value, index), source: undefined });
  const changed = chosen.spec && replaceNode(root, rule.id, () => [chosen]);
  return changed && isUsable(changed) ? changed.spec : undefined;
}

// Each removal is a count of the whole filter.
const MOST_REMOVALS = 100;

/** The whole filter without each rule, or without each group. A filter that is too large has none. */
export function removals(root: FilterGroup, kind: FilterNode['kind']): { node: FilterNode; spec: Spec }[] {
  const nodes = nodesOf(root).filter(
    (node) => !(node.kind === 'group' && node.isRoot) && node.spec !== undefined,
  );
  if (nodes.length > MOST_REMOVALS) return [];
  return nodes
    .filter((node) => node.kind === kind)
    .map((node) => ({ node, spec: replaceNode(root, node.id, () => []).spec ?? [] }));
}
