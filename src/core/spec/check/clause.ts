import type { SpecError } from '../format/error.js';
import type { Combinator, Quantifier, Spec } from '../format/types.js';
import type { Target } from '../schema/path.js';
import type { Measure } from './aggregate.js';
import type { Comparison } from './comparison.js';
import type { Rule } from './rule.js';

export interface Quantified<Extra = never> {
  kind: 'quantified';
  quantifier: Quantifier;
  target: Target;
  /** Undefined where any related row will do. */
  child: Clause<Extra> | undefined;
  spec: Spec;
}

export interface Aggregate<Extra = never> extends Measure {
  kind: 'aggregate';
  /** Undefined where every related row counts. */
  where: Clause<Extra> | undefined;
  /** What is asked of the result. Its target is a field that only stands for it. */
  rule: Rule;
  spec: Spec;
}

/** The kinds of clause that ask something of a row. A new kind of rule goes here, and in `Shape`. */
export type Question<Extra = never> = Rule | Quantified<Extra> | Comparison | Aggregate<Extra>;

/** A checked condition, which is what every backend and the builder read. Empty specs are gone from it. */
export type Clause<Extra = never> =
  | Question<Extra>
  | { kind: 'group'; combinator: Combinator; children: readonly Clause<Extra>[]; spec: Spec }
  | { kind: 'not'; child: Clause<Extra>; spec: Spec }
  | Extra;

/** A checked condition that keeps what does not fit the schema, so that it can be shown and mended. */
export type LenientClause = Clause<{ kind: 'faulty'; fault: SpecError; spec: Spec }>;
