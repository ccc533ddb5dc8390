import type { Operator } from '../../backends/describe/operators.js';
import type { Coded } from '../../base/text/codes.js';
import type { DatePart } from '../../base/values/date-parts.js';
import type { SpecError } from '../../spec/format/error.js';
import type { Measure } from '../../spec/check/aggregate.js';
import type { AggregateName, Combinator, Quantifier, Scalar, Spec } from '../../spec/format/types.js';
import type { Target } from '../../spec/schema/path.js';
import type { Field, RelationField } from '../../spec/schema/types.js';
import type { Entry } from '../input/entry.js';

/** Says why a value will not do for a field, or gives undefined where it will. */
export type Validator = (
  value: Scalar,
  rule: { operator: Operator; part: DatePart | undefined },
) => string | undefined;

/** The rows that a node is about: the root's, or those of the quantifiers around it. */
export interface Scope {
  relation: RelationField;
  /** From the root: '' or ending in `__`. */
  prefix: string;
  allowRegex: boolean;
  allowQuantifiers: boolean;
  allowRelativeDates: boolean;
  allowExpressions?: boolean;
  /** Gives the app's validator for a path from the root. */
  validatorAt?(path: string): Validator | undefined;
}

/** Why a rule is not applied: it has no field, lacks a value, or has a value that cannot be used. */
export type RuleProblem =
  | {
      reason: 'field' | 'value';
      /** Set where a strict builder has sent the value, and the app does not hold it. */
      isProposed?: true;
    }
  | ({ reason: 'invalid'; message: string } & Coded);

export interface OperatorOption {
  operator: Operator;
  negated: boolean;
}

interface NodeBase {
  /** Stays the same while the node is edited. It is never part of a spec. */
  readonly id: string;
  readonly negated: boolean;
  /** What it adds to the spec, or undefined where it is not applied. */
  readonly spec: Spec | undefined;
  /** The spec it was loaded from, without its `not`, until it is edited. @internal */
  readonly source: Spec | undefined;
  /** @internal */
  readonly scope: Scope;
}

export interface FilterRule extends NodeBase {
  readonly kind: 'rule';
  /** The chosen field's path, without a date part. Inside a quantifier it starts at the related row. */
  readonly path: string | undefined;
  readonly field: Field | undefined;
  readonly part: DatePart | undefined;
  readonly operator: Operator;
  /** The operators that fit the field, the current one among them. */
  readonly operators: readonly OperatorOption[];
  /** An operator reads the first, the first two (`range`), all (`in`, `hasall`, or a period's three) or none of these. */
  readonly values: readonly Entry[];
  /** `values` as the field's type, where they were given as text. It is out of date once they are replaced. @internal */
  readonly reading?: { of: readonly Entry[]; values: readonly Entry[] } | undefined;
  /** Set where the value is another field. Its `path` may end in a date part, and is undefined until it is chosen. */
  readonly other?: { readonly path: string | undefined } | undefined;
  /** Set where the rule is on a count or a total. `path` is then the relation, and `of` starts at its rows. */
  readonly aggregate?: { readonly name: AggregateName; readonly of?: string | undefined } | undefined;
  /** The related rows that an `aggregate` is taken of, where that is not all of them. */
  readonly where?: FilterGroup | undefined;
  /** @internal */
  readonly measure?: Measure | undefined;
  readonly problem: RuleProblem | undefined;
  /** Why `source` does not fit the schema. It stays in the spec until it is mended or removed. @internal */
  readonly fault?: SpecError | undefined;
  /** @internal */
  readonly target: Target | undefined;
}

export interface FilterGroup extends NodeBase {
  readonly kind: 'group';
  readonly combinator: Combinator;
  /** Set where the group is about the rows of a to-many relation. */
  readonly over: { readonly quantifier: Quantifier; readonly path: string } | undefined;
  readonly children: readonly FilterNode[];
  /** Whether it is a whole spec: the filter, or a rule's `where`. @internal */
  readonly isRoot: boolean;
}

export type FilterNode = FilterRule | FilterGroup;
