import { coded } from '../../base/text/codes.js';
import { SpecError } from '../format/error.js';
import { shapeOf } from '../format/shape.js';
import type { Combinator, ExpressionSpec, Like, Spec } from '../format/types.js';
import { rewrite } from './rewrite.js';

export const isEmptySpec = (spec: ExpressionSpec): boolean =>
  spec === null || (Array.isArray(spec) && spec.length === 0);

export function join(combinator: Combinator, specs: readonly ExpressionSpec[]): Spec {
  const children = specs.flatMap((spec): readonly Spec[] => {
    if (isEmptySpec(spec)) return [];
    const shape = shapeOf(spec, []);
    return shape.kind === 'group' && shape.combinator === combinator
      ? (shape.children as Spec[])
      : [spec as Spec];
  });
  return children.length > 1 ? [combinator, ...children] : (children[0] ?? []);
}

/** Rows that match every spec. Rules on one to-many relation are about the same related row, as with `Q() & Q()`. */
export function and<Given extends readonly ExpressionSpec[]>(...specs: Given): Like<Given[number]> {
  return join('and', specs);
}

/** Rows that match at least one spec. */
export function or<Given extends readonly ExpressionSpec[]>(...specs: Given): Like<Given[number]> {
  // An empty spec would select every row, where "any of nothing" means none.
  if (specs.length === 0)
    throw new SpecError(
      'or() was given no spec. To select no rows, use "in" with [].',
      [],
      coded('bad_setup'),
    );
  return join('or', specs);
}

/** Rows that do not match, among them those where the field is null. */
export function not<Given extends ExpressionSpec>(spec: Given): Like<Given> {
  return shapeOf(spec, []).kind === 'empty' ? [] : ['not', spec as Spec];
}

/**
 * The same condition with groups flattened and empty specs dropped.
 * A double `not` stays, since it unties the rules on a to-many relation from one another.
 */
export function simplify<Given extends ExpressionSpec>(spec: Given): Like<Given> {
  return rewrite(spec, {
    clause(rebuilt, written) {
      const children = (rebuilt ?? []).slice(1) as Spec[];
      if (written.kind === 'group') return join(written.combinator, children);
      return written.kind === 'not' ? not(children[0]!) : (rebuilt ?? []);
    },
  });
}
