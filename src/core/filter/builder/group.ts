import { sameData } from '../../base/data/same-data.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import type { FilterGroup, FilterNode, FilterRule, Scope } from './nodes.js';
import { makeRule, negate } from './rule.js';
import { scopeInside, scopeOver } from './scope.js';

type GroupDraft = Omit<FilterGroup, 'kind' | 'spec'>;

const appliedOf = (children: readonly FilterNode[]): FilterNode[] =>
  children.filter((child) => child.spec !== undefined);

function write({ combinator, over, children, isRoot, negated }: GroupDraft): Spec | undefined {
  const applied = appliedOf(children);
  // "At least one review where <unfinished>" is itself unfinished, not "at least one review".
  if (applied.length === 0)
    return over && children.length === 0 ? [over.quantifier, over.path, []] : undefined;
  const [only] = applied;
  // Brackets are left out only where loading the spec brings this same tree back.
  const isBare =
    (over || (isRoot && !negated)) &&
    combinator === 'and' &&
    applied.length === 1 &&
    (only!.kind === 'rule' || only!.over);
  const condition: Spec = isBare ? only!.spec! : [combinator, ...applied.map((child) => child.spec!)];
  return over ? [over.quantifier, over.path, condition] : condition;
}

export function makeGroup(draft: GroupDraft): FilterGroup {
  return { ...draft, kind: 'group', spec: negate(draft.source ?? write(draft), draft.negated) };
}

/** An unfinished rule that comes or goes leaves the group's spec as it was written. */
export function withChildren(group: FilterGroup, children: readonly FilterNode[]): FilterGroup {
  const before = appliedOf(group.children);
  const after = appliedOf(children);
  const isSame =
    before.length === after.length &&
    before.every((child, i) => child === after[i] || sameData(child.spec, after[i]!.spec));
  return makeGroup({ ...group, children, source: isSame ? (group.source ?? keptSpec(group)) : undefined });
}

// Giving "has any review" a first, unfinished rule must not widen it meanwhile.
function keptSpec(group: FilterGroup): Spec | undefined {
  return group.over && group.children.length === 0 ? write(group) : undefined;
}

/** A quantifier that applies with no finished rule in it goes on applying. */
export function withHeading(
  group: FilterGroup,
  heading: Partial<Pick<FilterGroup, 'combinator' | 'over' | 'negated'>>,
): FilterGroup {
  const draft = { ...group, ...heading };
  const isBare = group.spec !== undefined && appliedOf(group.children).length === 0;
  return makeGroup({ ...draft, source: isBare ? write({ ...draft, children: [] }) : undefined });
}

/** The node again, in another scope or under new ids. Undefined where its relation has left the schema. */
export function rebuild(
  node: FilterNode,
  scope: Scope,
  idOf: (node: FilterNode) => string,
): FilterNode | undefined {
  if (node.kind === 'rule') {
    const related = node.where && attempt(() => scopeOver(scope, node.path!));
    if (related instanceof SpecError) return undefined;
    const where = related && (rebuild(node.where!, related, idOf) as FilterGroup);
    return makeRule({ ...node, scope, where, id: idOf(node) });
  }
  const inside = attempt(() => scopeInside({ scope, over: node.over }));
  if (inside instanceof SpecError) return undefined;
  const children = node.children.flatMap((child) => rebuild(child, inside, idOf) ?? []);
  return makeGroup({ ...node, scope, id: idOf(node), children });
}

export function withWhere(rule: FilterRule, where: FilterGroup | undefined): FilterRule {
  if (where === rule.where) return rule;
  return makeRule({
    ...rule,
    where,
    source: sameData(where?.spec, rule.where?.spec) ? rule.source : undefined,
  });
}

type Replace = (node: FilterNode) => readonly FilterNode[];

function replaceInside(node: FilterNode, id: string, replace: Replace): FilterNode {
  if (node.kind === 'group') return replaceNode(node, id, replace);
  const { where } = node;
  if (!where) return node;
  return withWhere(
    node,
    where.id === id ? (replace(where)[0] as FilterGroup) : replaceNode(where, id, replace),
  );
}

/** The tree with one node replaced by any number of others. Only the groups around it are new objects. */
export function replaceNode(group: FilterGroup, id: string, replace: Replace): FilterGroup {
  for (const [index, child] of group.children.entries()) {
    const changed = child.id === id ? replace(child) : [replaceInside(child, id, replace)];
    if (changed.length !== 1 || changed[0] !== child) {
      return withChildren(group, [
        ...group.children.slice(0, index),
        ...changed,
        ...group.children.slice(index + 1),
      ]);
    }
  }
  return group;
}

export const childrenOf = (node: FilterNode): readonly FilterNode[] =>
  node.kind === 'group' ? node.children : node.where ? [node.where] : [];

export function nodesOf(node: FilterNode, found: FilterNode[] = []): FilterNode[] {
  found.push(node);
  // Each edit walks the tree several times, and most nodes are rules with nothing inside.
  if (node.kind === 'group' || node.where) childrenOf(node).forEach((child) => nodesOf(child, found));
  return found;
}

export function parentOf(root: FilterGroup, id: string): FilterNode | undefined {
  return nodesOf(root).find((node) => childrenOf(node).some((child) => child.id === id));
}
