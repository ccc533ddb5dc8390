import { coded } from '../../base/text/codes.js';
import { SpecError } from '../format/error.js';
import { shapeOf } from '../format/shape.js';
import type { Combinator, Spec } from '../format/types.js';
import { rewrite } from './rewrite.js';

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
  if (specs.length === 0)
    throw new SpecError(
      'or() was given no spec. To select no rows, use "in" with [].',
      [],
      coded('bad_setup'),
    );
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
  return rewrite(spec, {
    clause(rebuilt, written) {
      const children = (rebuilt ?? []).slice(1) as Spec[];
      if (written.kind === 'group') return join(written.combinator, children);
      return written.kind === 'not' ? not(children[0]!) : (rebuilt ?? []);
    },
  });
}
