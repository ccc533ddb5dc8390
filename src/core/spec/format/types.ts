import type { DatePart } from '../../base/values/date-parts.js';
import type { Schema } from '../schema/types.js';
import type { Lookup } from './lookups.js';
import type { RelativeLookup } from './period.js';

export type Scalar = string | number | boolean;

export type Argument = Scalar | null | readonly (Scalar | null)[];

export type Combinator = 'and' | 'or';

export const QUANTIFIERS = ['any', 'all', 'none'] as const;

export type Quantifier = (typeof QUANTIFIERS)[number];

export type RuleSpec = readonly [lookup: Lookup | 'eq' | DatePart, path: string, argument: Argument];

/** Which rows are wanted, as plain JSON. `[]` and `null` are no condition. */
export type Spec =
  | null
  | readonly []
  | RuleSpec
  | readonly [Combinator, ...Spec[]]
  | readonly ['not', Spec]
  | readonly [Quantifier, path: string, Spec];

export const COMPARATORS = ['exact', 'gt', 'gte', 'lt', 'lte'] as const;

export type Comparator = (typeof COMPARATORS)[number];

export const AGGREGATES = ['count', 'sum', 'avg', 'min', 'max'] as const;

export type AggregateName = (typeof AGGREGATES)[number];

/** A number or a date that is worked out over the related rows that match `where`. */
export type AggregateSpec =
  | readonly ['count', path: string, where: ExpressionSpec]
  | readonly [Exclude<AggregateName, 'count'>, path: string, where: ExpressionSpec, of: string];

export type AggregateLookup = Comparator | 'in' | 'range' | 'isnull' | RelativeLookup;

/** A spec that may also compare two fields, or count and total related rows. It needs `allowExpressions`. */
export type ExpressionSpec =
  | null
  | readonly []
  | RuleSpec
  | readonly [Comparator | 'eq', path: string, { readonly field: string }]
  | readonly [AggregateLookup | 'eq', AggregateSpec, Argument]
  | readonly [Combinator, ...ExpressionSpec[]]
  | readonly ['not', ExpressionSpec]
  | readonly [Quantifier, path: string, ExpressionSpec];

/** What is made of a spec: `Spec`, unless the given one may hold expressions. */
export type Like<Given> = [Given] extends [Spec] ? Spec : ExpressionSpec;

/** Options that may turn expressions on. What comes back is then an `ExpressionSpec`. */
export type WithExpressions<Options> = Options & { allowExpressions: boolean };

/** Friendly names, and the real paths that they stand for. */
export type FieldMapping = Readonly<Record<string, string>>;

export interface SpecOptions {
  schema: Schema;
  /** Friendly names that the spec may use in place of the schema's paths. */
  fieldMapping?: FieldMapping;
  /** Allows `regex` and `iregex`. A crafted pattern can run for ever, so trust the author. @default false */
  allowRegex?: boolean;
  /** Allows one field against another, and counts and totals of related rows. @default false */
  allowExpressions?: boolean;
}
