import type { LenientClause } from '../../spec/check/clause.js';
import type { Rule } from '../../spec/check/rule.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import { crossesToMany, isToMany, keySteps, pathOf, targetOf, type Target } from '../../spec/schema/path.js';

/** A rule that crosses a to-many relation, written so that it finds a related row of its own. */
export function onItsOwn({ lookup, target: { steps, parts }, argument }: Omit<Rule, 'kind' | 'spec'>): Spec {
  const cut = steps.findLastIndex((step) => isToMany(step.field)) + 1;
  const inner = [pathOf(steps.slice(cut)) || 'pk', ...parts].join('__');
  return ['any', pathOf(steps.slice(0, cut)), [lookup, inner, argument]];
}

/** "Has all of" asks about each value apart. Plain rules would ask for one related row that is all of them. */
export function writeHasAll(target: Target, values: readonly Scalar[]): Spec {
  return ['and', ...values.map((argument) => onItsOwn({ lookup: 'exact', target, argument }))];
}

/** The field and values of a clause that `writeHasAll` could have written. */
export function readHasAll(clause: LenientClause): { target: Target; values: Scalar[] } | undefined {
  if (clause.kind !== 'group' || clause.combinator !== 'and') return undefined;
  const values: Scalar[] = [];
  let target: Target | undefined;
  for (const each of clause.children) {
    if (each.kind !== 'quantified' || each.quantifier !== 'any') return undefined;
    const rule = each.child;
    if (rule?.kind !== 'rule' || rule.lookup !== 'exact' || rule.target.parts.length) return undefined;
    if (crossesToMany(rule.target.steps)) return undefined;
    const isKey = pathOf(rule.target.steps) === keySteps(each.target.field)[0]!.name;
    const steps = [...each.target.steps, ...(isKey ? [] : rule.target.steps)];
    if (target && pathOf(target.steps) !== pathOf(steps)) return undefined;
    target = targetOf(steps);
    values.push(rule.argument as Scalar);
  }
  return target && { target, values };
}
