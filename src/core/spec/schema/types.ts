import type { ScalarType } from '../../base/values/value-types.js';

/** What the fields are. It is also the allow-list: a path or lookup outside it is refused. */
export type Schema = { readonly [name: string]: Field };

export type Field = ScalarField | SpecialField | RelationField;

export interface Choice {
  readonly value: string | number | boolean;
  readonly label: string;
}

export interface ScalarField {
  readonly type: ScalarType;
  /** What people read. @default the field's name, with spaces for underscores */
  readonly label?: string;
  /** Whether the builder offers "is empty". @default false */
  readonly nullable?: boolean;
  /** The values that the builder offers. */
  readonly choices?: readonly Choice[];
  /** The only lookups and date parts allowed. @default all that fit the type */
  readonly lookups?: readonly string[];
}

export interface RelationField {
  readonly type: 'relation';
  readonly fields: Schema;
  /** Whether a row has a list of related rows. @default false */
  readonly many?: boolean;
  /** The related row's key. @default 'id' */
  readonly pk?: string;
  /** A URL that searches the related rows, so that the builder shows names and not keys. */
  readonly autocomplete?: string;
  /** The related rows that the builder offers, by key. They come before `autocomplete`. */
  readonly choices?: readonly Choice[];
  readonly label?: string;
  readonly nullable?: boolean;
}

/** A field of a type whose code an app brings in with `withFieldTypes`. */
export type SpecialField = CountryField | DurationField | IpField | PackedField;

export interface CountryField extends Omit<ScalarField, 'type'> {
  readonly type: 'country';
  /** Which ISO 3166 code is stored. @default 'alpha2' */
  readonly code?: 'alpha2' | 'alpha3';
}

/** A length of time, as Django's `DurationField`. */
export interface DurationField extends Omit<ScalarField, 'type'> {
  readonly type: 'duration';
}

export interface IpField extends Omit<ScalarField, 'type'> {
  readonly type: 'ip';
}

export interface Subfield {
  readonly name: string;
  readonly label?: string;
  readonly bits: number;
  /** How many of its bits come after the binary point. @default 0 */
  readonly places?: number;
}

/** Several unsigned numbers in one integer, the first in the highest bits. */
export interface PackedField extends Omit<ScalarField, 'type'> {
  readonly type: 'packed';
  readonly subfields: readonly Subfield[];
  /** @default 'down' */
  readonly rounding?: 'down' | 'nearest';
  /** What becomes of a number that is out of range. @default 'error' */
  readonly overflow?: 'error' | 'clamp' | 'wrap';
}
