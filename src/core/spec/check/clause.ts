import type { SpecError } from '../format/error.js';
import type { Combinator, Quantifier, Spec } from '../format/types.js';
import type { Target } from '../schema/path.js';
import type { Rule } from './rule.js';

export interface Quantified<Extra = never> {
  kind: 'quantified';
  quantifier: Quantifier;
  target: Target;
  /** Undefined where any related row will do. */
  child: Clause<Extra> | undefined;
  spec: Spec;
}

/** The kinds of clause that ask something of a row. A new kind of rule goes here, and in `Shape`. */
export type Question<Extra = never> = Rule | Quantified<Extra>;

/** A checked condition, which is what every backend and the builder read. Empty specs are gone from it. */
export type Clause<Extra = never> =
  | Question<Extra>
  | { kind: 'group'; combinator: Combinator; children: readonly Clause<Extra>[]; spec: Spec }
  | { kind: 'not'; child: Clause<Extra>; spec: Spec }
  | Extra;

/** A checked condition that keeps what does not fit the schema, so that it can be shown and mended. */
export type LenientClause = Clause<{ kind: 'faulty'; fault: SpecError; spec: Spec }>;
