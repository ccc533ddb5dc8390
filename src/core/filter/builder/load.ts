import { readHasAll } from '../../backends/describe/has-all.js';
import { operatorOf, valuesOf } from '../../backends/describe/operators.js';
import { checkSpec, type Clause } from '../../spec/check/check.js';
import type { SpecError } from '../../spec/format/error.js';
import { pathOf } from '../../spec/schema/path.js';
import { makeGroup, scopeInside } from './group.js';
import type { FilterGroup, FilterNode, Scope } from './nodes.js';
import { blankRule, makeRule } from './rule.js';

/** Stands for a rule or quantifier that does not fit the schema, so that the rest can still be shown. */
type Faulty = Clause & { fault?: SpecError };

/** Checks a spec on the rows of a scope. Only a spec whose very shape is wrong throws. */
export function checkLeniently(spec: unknown, { relation, allowRegex }: Scope): Clause | undefined {
  return checkSpec(
    spec,
    { schema: relation.fields, allowRegex },
    { from: relation, standIn: (fault, written) => ({ kind: 'rule', spec: written, fault }) as Faulty },
  ).clause;
}

/**
 * A clause as a node. Nodes take the ids of those that stood in the same place in `old`,
 * so that focus stays where it is when the app sets a new value.
 */
export function loadNode(
  outer: Clause,
  scope: Scope,
  newId: () => string,
  old?: FilterNode,
  isRoot = false,
): FilterNode {
  const idFor = (kind: FilterNode['kind']): string => (old?.kind === kind ? old.id : newId());
  const negated = outer.kind === 'not';
  const inner: Faulty = negated ? outer.child : outer;
  const common = { scope, negated, source: inner.spec };
  if (inner.fault) return makeRule({ ...blankRule(idFor('rule'), scope), ...common, fault: inner.fault });

  const hasAll = readHasAll(inner);
  const rule =
    inner.kind === 'rule'
      ? { target: inner.target, operator: operatorOf(inner), values: valuesOf(inner) }
      : hasAll && { ...hasAll, operator: 'hasall' as const };
  if (rule) {
    const { target, ...chosen } = rule;
    return makeRule({
      ...common,
      ...chosen,
      id: idFor('rule'),
      path: pathOf(target.steps),
      part: target.parts.at(-1),
    });
  }
  const over =
    inner.kind === 'quantified'
      ? { quantifier: inner.quantifier, path: pathOf(inner.target.steps) }
      : undefined;
  // A `not` inside a `not` shows as a negated group around it.
  const body = inner.kind === 'quantified' ? inner.child : inner;
  const isGroup = body?.kind === 'group' && !readHasAll(body);
  return makeGroup({
    ...common,
    id: idFor('group'),
    isRoot,
    over,
    combinator: isGroup ? body.combinator : 'and',
    children: loadChildren(
      isGroup ? body.children : body ? [body] : [],
      scopeInside({ scope, over }),
      newId,
      old,
    ),
  });
}

function loadChildren(
  clauses: readonly Clause[],
  scope: Scope,
  newId: () => string,
  old: FilterNode | undefined,
): FilterNode[] {
  const applied = old?.kind === 'group' ? old.children.filter((child) => child.spec !== undefined) : [];
  return clauses.map((child, i) => loadNode(child, scope, newId, applied[i]));
}

export function loadTree(
  clause: Clause | undefined,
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
