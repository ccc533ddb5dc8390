import { onItsOwn, writeHasAll } from '../../backends/describe/has-all.js';
import { valuesOf } from '../../backends/describe/operators.js';
import { checkSpec } from '../../spec/check/check.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import { fullPathOf } from '../../spec/schema/path.js';
import type { FilterActions } from '../builder/actions.js';
import { isEquality, type Claim } from './conflicts.js';

/** A way to write what the rules of a warning were probably meant to say. */
export interface Mend {
  /**
   * `hasAll` and `apart` let each rule find its own related row, `anyOf` and `either` ask for one of the rules,
   * and `swap` turns a range round.
   */
  kind: 'hasAll' | 'apart' | 'anyOf' | 'either' | 'swap';
  /** The rules that it replaces. */
  ids: readonly string[];
  /** What takes their place. */
  spec: Spec;
}

/** The mend, if the schema allows what it writes. */
function offer(kind: Mend['kind'], claims: readonly Claim[], spec: Spec): Mend[] {
  const { relation, allowRegex } = claims[0]!.node.scope;
  const checked = attempt(() => checkSpec(spec, { schema: relation.fields, allowRegex }, { from: relation }));
  return checked instanceof SpecError ? [] : [{ kind, ids: claims.map(({ node }) => node.id), spec }];
}

const valuesIn = (claims: readonly Claim[]): Scalar[] => [
  ...new Set(claims.flatMap(({ rule }) => valuesOf({ ...rule, lookup: 'in' }))),
];

/** For rules that ask too much of one related row. A classic server could not read these. */
export function untie(claims: readonly Claim[]): Mend[] {
  if (!claims[0]!.node.scope.allowQuantifiers) return [];
  return claims.every((claim) => isEquality(claim) && valuesIn([claim]).length === 1)
    ? offer('hasAll', claims, writeHasAll(claims[0]!.rule.target, valuesIn(claims)))
    : offer('apart', claims, ['and', ...claims.map(({ written }) => onItsOwn(written))]);
}

/** For rules that were meant as alternatives. A rule or its opposite would be no condition at all. */
export function loosen(claims: readonly Claim[]): Mend[] {
  if (claims.some(({ node, rule }) => node.negated || (rule.lookup === 'isnull' && !rule.argument)))
    return [];
  const anyOf = claims.every(isEquality)
    ? offer('anyOf', claims, ['in', fullPathOf(claims[0]!.rule.target), valuesIn(claims)])
    : [];
  return anyOf.length ? anyOf : offer('either', claims, ['or', ...claims.map(({ node }) => node.spec!)]);
}

export function swap(claim: Claim): Mend[] {
  const [lookup, path, ends] = claim.rule.spec;
  const swapped: Spec = [lookup, path, (ends as Scalar[]).toReversed()];
  return offer('swap', [claim], claim.node.negated ? ['not', swapped] : swapped);
}

let mended = 0;

/** Makes the mend as one step of the undo history. */
export function applyMend(actions: FilterActions, { ids, spec }: Mend): void {
  const run = `mend ${mended++}`;
  // The new rule goes in first, so that no spec on the way is wider than the last.
  ids.forEach((id, index) => actions.replace(id, index ? [] : spec, run));
}
