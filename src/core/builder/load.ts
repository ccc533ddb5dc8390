import { operatorOf, valuesOf } from '../describe/operators.js';
import { pathOf } from '../schema/path.js';
import type { Clause } from '../spec/check.js';
import { makeGroup, scopeInside } from './group.js';
import type { FilterGroup, FilterNode, Scope } from './nodes.js';
import { makeRule } from './rule.js';

/**
 * A checked spec as a tree. Nodes take the ids of those that stood in the same place in `previous`,
 * so that focus stays where it is when the app sets a new value.
 */
export function loadTree(
  clause: Clause | undefined,
  scope: Scope,
  newId: () => string,
  previous?: FilterGroup,
): FilterGroup {
  const idFor = (kind: FilterNode['kind'], old: FilterNode | undefined): string =>
    old?.kind === kind ? old.id : newId();

  function loadChildren(
    clauses: readonly Clause[],
    inside: Scope,
    old: FilterNode | undefined,
  ): FilterNode[] {
    const applied = old?.kind === 'group' ? old.children.filter((child) => child.spec !== undefined) : [];
    return clauses.map((child, i) => load(child, inside, applied[i]));
  }

  function load(outer: Clause, scope: Scope, old: FilterNode | undefined, isRoot = false): FilterNode {
    const negated = outer.kind === 'not';
    const inner = negated ? outer.child : outer;
    const common = { scope, negated, source: inner.spec };
    if (inner.kind === 'rule') {
      const { steps, parts } = inner.target;
      const chosen = {
        path: pathOf(steps),
        part: parts.at(-1),
        operator: operatorOf(inner),
        values: valuesOf(inner),
      };
      return makeRule({ ...common, ...chosen, id: idFor('rule', old) });
    }
    const over =
      inner.kind === 'quantified'
        ? { quantifier: inner.quantifier, path: pathOf(inner.target.steps) }
        : undefined;
    // A `not` inside a `not` shows as a negated group around it.
    const body = inner.kind === 'quantified' ? inner.child : inner;
    const clauses = body?.kind === 'group' ? body.children : body ? [body] : [];
    return makeGroup({
      ...common,
      id: idFor('group', old),
      isRoot,
      over,
      combinator: body?.kind === 'group' ? body.combinator : 'and',
      children: loadChildren(clauses, scopeInside({ scope, over }), old),
    });
  }

  const top = clause?.kind === 'not' ? clause.child : clause;
  if (clause && top?.kind === 'group') return load(clause, scope, previous, true) as FilterGroup;
  return makeGroup({
    id: idFor('group', previous),
    scope,
    isRoot: true,
    negated: false,
    over: undefined,
    combinator: 'and',
    children: loadChildren(clause ? [clause] : [], scope, previous),
    source: clause?.spec,
  });
}
