import type { DatePart, dateParts } from '../../base/values/date-parts.js';
import type { ScalarType } from '../../base/values/value-types.js';
import type { Lookup, lookups } from '../format/lookups.js';
import type { Period } from '../format/period.js';
import type { Field, RelationField, ScalarField, Schema, SpecialField } from '../schema/types.js';

export interface Values {
  text: string;
  integer: number | bigint;
  decimal: number | `${number}`;
  float: number;
  boolean: boolean;
  date: string;
  datetime: string | Date;
  time: string;
}

interface Arguments<T extends ScalarType, V> {
  value: V;
  list: readonly V[];
  pair: readonly [V, V];
  flag: boolean;
  period: T extends 'date' ? Period : never;
  text: T extends 'text' | 'integer' | 'decimal' | 'float' ? string : never;
  pattern: this['text'];
}

// An entry is [key, value]: one thing that `q` accepts.
type Compared<Path extends string, T extends ScalarType, V, Allowed, Bare = Allowed> =
  | ('exact' extends Bare ? [Path, V | null] : never)
  | {
      [L in Exclude<Lookup, 'within'> & Allowed]: [`${Path}__${L}`, Arguments<T, V>[(typeof lookups)[L]]];
    }[Exclude<Lookup, 'within'> & Allowed];

export type PartsOf<T extends ScalarType> = {
  [P in DatePart]: T extends 'datetime' ? P : T extends Exclude<(typeof dateParts)[P]['of'], P> ? P : never;
}[DatePart];

type PartEntries<Path extends string, P, Allowed> = P extends DatePart & Allowed
  ? Compared<
      `${Path}__${P}`,
      (typeof dateParts)[P]['gives'],
      Values[(typeof dateParts)[P]['gives']],
      Allowed,
      'exact'
    >
  : never;

type AllowedOn<F> = F extends { lookups: readonly (infer L)[] } ? L : string;

type ScalarEntries<Path extends string, F extends ScalarField> =
  | Compared<Path, F['type'], Values[F['type']], AllowedOn<F>>
  | PartEntries<Path, PartsOf<F['type']>, AllowedOn<F>>;

type SpecialEntries<Path extends string, F extends SpecialField> = F['type'] extends 'ip'
  ? Compared<Path, 'time', string, AllowedOn<F>> | [`${Path}__within`, string]
  : F['type'] extends 'duration'
    ? Compared<Path, 'time', string | number, AllowedOn<F>>
    : Compared<
        Path,
        'text',
        F['type'] extends 'packed' ? number | bigint | string : string,
        AllowedOn<F> & ('exact' | 'in' | 'isnull')
      >;

type KeyEntries<Path extends string, F extends RelationField> = F['fields'][(F extends { pk: infer K }
  ? K
  : 'id') &
  keyof F['fields']] extends infer Key extends ScalarField
  ? [Key] extends [never]
    ? Compared<Path, 'text', string | number, 'exact' | 'in' | 'isnull'>
    : ScalarEntries<Path, Key>
  : never;

// Five relations deep, which also ends a schema that refers to itself.
export type Deeper<Depth extends unknown[]> = Depth['length'] extends 5 ? never : [...Depth, 0];

type FieldEntries<Path extends string, F extends Field, Depth extends unknown[]> = F extends ScalarField
  ? ScalarEntries<Path, F>
  : F extends SpecialField
    ? SpecialEntries<Path, F>
    : F extends RelationField
      ? KeyEntries<Path, F> | Entries<F, `${Path}__`, Deeper<Depth>>
      : never;

type Entries<R extends RelationField, Prefix extends string, Depth extends unknown[]> = [Depth] extends [
  never,
]
  ? never
  : | KeyEntries<`${Prefix}pk`, R>
    | {
        [K in keyof R['fields'] & string]: FieldEntries<`${Prefix}${K}`, R['fields'][K], Depth>;
      }[keyof R['fields'] & string];

export type Root<S extends Schema> = { type: 'relation'; fields: S };

/** Django's keyword arguments for a relation's rows. A schema that is not `const` is checked when the code runs. */
export type Keywords<R extends RelationField> = string extends keyof R['fields']
  ? Readonly<Record<string, unknown>>
  : Entries<R, '', []> extends infer All extends [string, unknown]
    ? { readonly [E in All as E[0]]?: E[1] }
    : never;

type ToManyEntries<S extends Schema, Prefix extends string, Depth extends unknown[]> = [Depth] extends [never]
  ? never
  : {
      [K in keyof S & string]: S[K] extends RelationField
        ? | (S[K]['many'] extends true ? [`${Prefix}${K}`, S[K]] : never)
          | ToManyEntries<S[K]['fields'], `${Prefix}${K}__`, Deeper<Depth>>
        : never;
    }[keyof S & string];

/** The to-many relations that can be reached from a relation's rows, by path. */
export type ToMany<R extends RelationField> = string extends keyof R['fields']
  ? Record<string, RelationField>
  : ToManyEntries<R['fields'], '', []> extends infer All extends [string, RelationField]
    ? { [E in All as E[0]]: E[1] }
    : never;
