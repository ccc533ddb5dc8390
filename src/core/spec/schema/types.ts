import type { ScalarType } from '../../base/values/value-types.js';

/** What the fields are. It is also the allow-list: a path or lookup outside it is refused. */
export type Schema = { readonly [name: string]: Field };

export type Field = ScalarField | SpecialField | RelationField;

export interface Choice {
  readonly value: string | number | boolean;
  readonly label: string;
}

/** How the builder presents a field. */
interface Presented {
  /** The heading that the field picker lists it under. */
  readonly group?: string;
  /** A line of help, shown in the field picker. */
  readonly description?: string;
  /** The lookup that a new rule starts with, such as `gte`. @default the first that fits the type */
  readonly defaultOperator?: string;
}

export interface ScalarField extends Presented {
  readonly type: ScalarType;
  /** What people read. @default the field's name, with spaces for underscores */
  readonly label?: string;
  /** Whether the builder offers "is empty". @default false */
  readonly nullable?: boolean;
  /** The values that the builder offers. */
  readonly choices?: readonly Choice[];
  /** The only lookups and date parts allowed. @default all that fit the type */
  readonly lookups?: readonly string[];
  /** Set where rows hold the values as people write them, and not as a server sends them. `inferSchema` works it out. */
  readonly written?: Written;
  /** How a number is shown, such as `{ style: 'currency', currency: 'EUR' }`. A rule's value is never rounded. */
  readonly format?: Readonly<Intl.NumberFormatOptions>;
}

/** How a column's cells are written. Even with no keys, blank cells are null, as are `NA` and its like outside text. */
export interface Written {
  /** The decimal mark. The other of the two, a space or an apostrophe may part thousands. @default '.' */
  readonly decimal?: '.' | ',';
  /** The currency or percent sign that is shown before or after a number. `12%` is 12. */
  readonly prefix?: string;
  readonly suffix?: string;
  /** The order in dates that are all numbers and do not begin with a whole year. */
  readonly order?: 'dmy' | 'mdy' | 'ymd';
  /** The language of month names. English ones are always read. */
  readonly locale?: string;
}

export interface RelationField extends Presented {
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
