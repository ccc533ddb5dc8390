import { nodesOf, parentOf } from './group.js';
import type { FilterGroup, FilterNode } from './nodes.js';

/** The quantified group or `where` that a group's children are in, or else `top`. */
function enclosing(top: FilterGroup, group: FilterGroup): FilterGroup {
  const isOwn = group === top || group.over || group.isRoot;
  return isOwn ? group : enclosing(top, parentOf(top, group.id) as FilterGroup);
}

/** Whether a node of `top` can go into a group: not into itself, and neither into nor out of a quantifier. */
export function canHold(top: FilterGroup, group: FilterGroup, node: FilterNode): boolean {
  const parent = parentOf(top, node.id);
  if (parent?.kind !== 'group' || nodesOf(node).includes(group)) return false;
  return enclosing(top, group) === enclosing(top, parent);
}
