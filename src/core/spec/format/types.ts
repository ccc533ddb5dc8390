import type { DatePart } from '../../base/values/date-parts.js';
import type { Schema } from '../schema/types.js';
import type { Lookup } from './lookups.js';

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

/** Friendly names, and the real paths that they stand for. */
export type FieldMapping = Readonly<Record<string, string>>;

export interface SpecOptions {
  schema: Schema;
  /** Friendly names that the spec may use in place of the schema's paths. */
  fieldMapping?: FieldMapping;
  /** Allows `regex` and `iregex`. A crafted pattern can run for ever, so trust the author. @default false */
  allowRegex?: boolean;
}
