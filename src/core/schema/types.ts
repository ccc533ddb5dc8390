/** What the fields are. It is also the allow-list: a path or lookup outside it is refused. */
export type Schema = { readonly [name: string]: Field };

export type Field = ScalarField | RelationField;

export type ScalarType = 'text' | 'integer' | 'decimal' | 'float' | 'boolean' | 'date' | 'datetime' | 'time';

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
