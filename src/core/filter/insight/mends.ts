import { onItsOwn, writeHasAll } from '../../backends/describe/has-all.js';
import { valuesOf } from '../../backends/describe/operators.js';
import { checkSpec } from '../../spec/check/check.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Scalar, Spec } from '../../spec/format/types.js';
import { fullPathOf } from '../../spec/schema/path.js';
import type { FilterActions } from '../builder/actions.js';
import { replaceNode } from '../builder/group.js';
import { limitFault, type Limits } from '../builder/limits.js';
import { checkInScope, loadNode } from '../builder/load.js';
import type { FilterGroup } from '../builder/nodes.js';
import { optionsIn } from '../builder/scope.js';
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
function offer(kind: Mend['kind'], claims: readonly Claim[], written: unknown): Mend[] {
  const { scope } = claims[0]!.node;
  const checked = attempt(() => checkSpec(written, optionsIn(scope), { from: scope.relation }));
  return checked instanceof SpecError
    ? []
    : [{ kind, ids: claims.map(({ node }) => node.id), spec: written as Spec }];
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
    ? offer('anyOf', claims, [
        'in',
        claims[0]!.measure ?? fullPathOf(claims[0]!.rule.target),
        valuesIn(claims),
      ])
    : [];
  return anyOf.length ? anyOf : offer('either', claims, ['or', ...claims.map(({ node }) => node.spec!)]);
}

export function swap(claim: Claim): Mend[] {
  const [lookup, path, ends] = claim.rule.spec;
  const swapped = [lookup, claim.measure ?? path, (ends as Scalar[]).toReversed()];
  return offer('swap', [claim], claim.node.negated ? ['not', swapped] : swapped);
}

const mended = (root: FilterGroup, { ids, spec }: Mend, newId: () => string): FilterGroup =>
  ids.reduce(
    (tree, id, index) =>
      replaceNode(tree, id, (old) =>
        index ? [] : [loadNode(checkInScope(spec, old.scope)!, old.scope, newId, old)],
      ),
    root,
  );

/** Makes the mend as one edit, so that a refusal never leaves half of it. */
export function applyMend(actions: FilterActions, mend: Mend): void {
  actions.change((root, newId) => mended(root, mend, newId));
}

/** Whether the app's limits leave room for the mend. */
export const fitsLimits = (root: FilterGroup, mend: Mend, limits: Limits): boolean =>
  !limitFault(
    root,
    mended(root, mend, () => ''),
    limits,
  );
