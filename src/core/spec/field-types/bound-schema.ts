import type { RelationField, ScalarField, SpecialField } from '../schema/types.js';
import type { OwnFieldType } from './define-field-type.js';

/** A schema that may also have fields of the app's own types, by these names. */
export type SchemaWith<Name extends string> = {
  readonly [name: string]:
    | ScalarField
    | SpecialField
    | (Omit<ScalarField, 'type' | 'written' | 'format'> & { readonly type: Name })
    | (Omit<RelationField, 'fields'> & { readonly fields: SchemaWith<Name> });
};

type LookupsOf<Type extends OwnFieldType, F> = (F extends { lookups: readonly (infer Listed)[] }
  ? Listed
  : string) &
  (
    'exact' | 'in' | 'isnull' | (true extends Type['ordered'] ? 'gt' | 'gte' | 'lt' | 'lte' | 'range' : never)
  );

type AsBase<F, Type extends OwnFieldType> = Omit<F, 'type' | 'lookups'> & {
  readonly type: Type['base'];
  readonly lookups: readonly LookupsOf<Type, F>[];
};

type BoundField<F, Types extends OwnFieldType> = F extends { type: 'relation'; fields: infer Fields }
  ? Omit<F, 'fields'> & { readonly fields: BoundSchema<Fields, Types> }
  : F extends { type: infer Name extends Types['name'] }
    ? AsBase<F, Extract<Types, { name: Name }>>
    : F;

/**
 * To the compiler, a field of an app's own type is one of its base. So the schema is a `Schema`, while
 * `Field['type']` stays a closed list, in which a misspelt name is an error.
 */
export type BoundSchema<S, Types extends OwnFieldType> = {
  readonly [Name in keyof S]: BoundField<S[Name], Types>;
};
