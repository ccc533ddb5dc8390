import { SpecError } from '../format/error.js';
import { shapeOf } from '../format/shape.js';
import type { Combinator, Spec } from '../format/types.js';

export const isEmptySpec = (spec: Spec): boolean =>
  spec === null || (Array.isArray(spec) && spec.length === 0);

export function join(combinator: Combinator, specs: readonly Spec[]): Spec {
  const children = specs.flatMap((spec): readonly Spec[] => {
    if (isEmptySpec(spec)) return [];
    const shape = shapeOf(spec, []);
    return shape.kind === 'group' && shape.combinator === combinator ? (shape.children as Spec[]) : [spec];
  });
  return children.length > 1 ? [combinator, ...children] : (children[0] ?? []);
}

/** Rows that match every spec. Rules on one to-many relation are about the same related row, as with `Q() & Q()`. */
export function and(...specs: readonly Spec[]): Spec {
  return join('and', specs);
}

/** Rows that match at least one spec. */
export function or(...specs: readonly Spec[]): Spec {
  // An empty spec would select every row, where "any of nothing" means none.
  if (specs.length === 0) throw new SpecError('or() was given no spec. To select no rows, use "in" with [].');
  return join('or', specs);
}

/** Rows that do not match, among them those where the field is null. */
export function not(spec: Spec): Spec {
  return shapeOf(spec, []).kind === 'empty' ? [] : ['not', spec];
}

/**
 * The same condition with groups flattened and empty specs dropped.
 * A double `not` stays, since it unties the rules on a to-many relation from one another.
 */
export function simplify(spec: Spec): Spec {
  function visit(clause: unknown, at: readonly number[]): Spec {
    const shape = shapeOf(clause, at);
    switch (shape.kind) {
      case 'empty':
        return [];
      case 'rule':
        return clause as Spec;
      case 'not':
        return not(visit(shape.child, [...at, 1]));
      case 'quantified':
        return [shape.quantifier, shape.path, visit(shape.child, [...at, 2])];
      case 'group':
        return join(
          shape.combinator,
          shape.children.map((child, i) => visit(child, [...at, i + 1])),
        );
    }
  }
  return visit(spec, []);
}
