import { readHasAll } from '../../backends/describe/has-all.js';
import { operatorOf, valuesOf, type Operator } from '../../backends/describe/operators.js';
import { byKind } from '../../base/data/by-kind.js';
import { checkLeniently } from '../../spec/check/check-tree.js';
import type { LenientClause } from '../../spec/check/clause.js';
import type { Scalar } from '../../spec/format/types.js';
import { fullPathOf, pathOf, type Target } from '../../spec/schema/path.js';
import { makeGroup } from './group.js';
import type { FilterGroup, FilterNode, FilterRule, Scope } from './nodes.js';
import { blankRule, makeRule } from './rule.js';
import { optionsIn, scopeInside, scopeOver } from './scope.js';

export function checkInScope(spec: unknown, scope: Scope): LenientClause | undefined {
  return checkLeniently(spec, optionsIn(scope), scope.relation);
}

/**
 * A clause as a node. Nodes take the ids of those that stood in the same place in `old`,
 * so that focus stays where it is when the app sets a new value.
 */
export function loadNode(
  outer: LenientClause,
  scope: Scope,
  newId: () => string,
  old?: FilterNode,
  isRoot = false,
): FilterNode {
  const idFor = (kind: FilterNode['kind']): string => (old?.kind === kind ? old.id : newId());
  const negated = outer.kind === 'not';
  const inner = negated ? outer.child : outer;
  const common = { scope, negated, source: inner.spec };

  function loadRule(
    target: Target,
    operator: Operator,
    values: readonly Scalar[],
    more?: Pick<FilterRule, 'other' | 'aggregate' | 'where'>,
  ): FilterNode {
    const place = { path: pathOf(target.steps), part: target.parts.at(-1) };
    return makeRule({ ...common, ...place, ...more, id: idFor('rule'), operator, values });
  }

  function loadGroup(body: LenientClause | undefined, over?: FilterGroup['over']): FilterNode {
    const { combinator, children } =
      body?.kind === 'group' && !readHasAll(body)
        ? body
        : { combinator: 'and' as const, children: body ? [body] : [] };
    const id = idFor('group');
    const loaded = loadChildren(children, scopeInside({ scope, over }), newId, old);
    return makeGroup({ ...common, id, isRoot, over, combinator, children: loaded });
  }

  return byKind(inner, {
    faulty: ({ fault }) => makeRule({ ...blankRule(idFor('rule'), scope), ...common, fault }),
    rule: (rule) => loadRule(rule.target, operatorOf(rule), valuesOf(rule)),
    comparison: ({ target, lookup, other }) =>
      loadRule(target, lookup, [], { other: { path: fullPathOf(other) } }),
    aggregate({ name, target, of, where, rule }) {
      const inside = scopeOver(scope, pathOf(target.steps));
      return loadRule(target, operatorOf(rule), valuesOf(rule), {
        aggregate: { name, of: of && fullPathOf(of) },
        where: where && loadTree(where, inside, newId, old?.kind === 'rule' ? old.where : undefined),
      });
    },
    // A `not` inside a `not` shows as a negated group around it.
    not: loadGroup,
    quantified: ({ quantifier, target, child }) =>
      loadGroup(child, { quantifier, path: pathOf(target.steps) }),
    group(group) {
      const hasAll = readHasAll(group);
      return hasAll ? loadRule(hasAll.target, 'hasall', hasAll.values) : loadGroup(group);
    },
  });
}

function loadChildren(
  clauses: readonly LenientClause[],
  scope: Scope,
  newId: () => string,
  old: FilterNode | undefined,
): FilterNode[] {
  const applied = old?.kind === 'group' ? old.children.filter((child) => child.spec !== undefined) : [];
  return clauses.map((child, i) => loadNode(child, scope, newId, applied[i]));
}

export function loadTree(
  clause: LenientClause | undefined,
  scope: Scope,
  newId: () => string,
  previous?: FilterGroup,
): FilterGroup {
  const top = clause?.kind === 'not' ? clause.child : clause;
  if (clause && top?.kind === 'group' && !readHasAll(top))
    return loadNode(clause, scope, newId, previous, true) as FilterGroup;
  return makeGroup({
    id: previous?.id ?? newId(),
    scope,
    isRoot: true,
    negated: false,
    over: undefined,
    combinator: 'and',
    children: loadChildren(clause ? [clause] : [], scope, newId, previous),
    source: clause?.spec,
  });
}
