import { canHold } from './can-hold.js';
import type { FilterGroup, FilterNode } from './nodes.js';

export interface Destination {
  group: FilterGroup;
  /** Among the group's other children. */
  index: number;
  /** How many children the group would then have. */
  size: number;
  /** The child that the node would stand before, if any. */
  before: FilterNode | undefined;
  isCurrent: boolean;
}

const groupsIn = (node: FilterNode | undefined): FilterGroup[] =>
  node?.kind === 'group' ? [node] : node?.where ? [node.where] : [];

/** Every place inside `group` that a node can be moved to, from top to bottom. */
export function destinationsIn(group: FilterGroup, node: FilterNode, top = group): Destination[] {
  const others = group.children.filter((child) => child.id !== node.id);
  const current = group.children.findIndex((child) => child.id === node.id);
  const isOpen = canHold(top, group, node);
  return [...others, undefined].flatMap((before, index) => [
    ...(isOpen ? [{ group, index, size: others.length + 1, before, isCurrent: index === current }] : []),
    ...groupsIn(before).flatMap((inner) => destinationsIn(inner, node, top)),
  ]);
}
