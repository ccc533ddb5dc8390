import { quote } from '../../base/text/quote.js';
import { BEHAVIOUR, type FieldType } from '../schema/special.js';
import type { Field, Schema, SpecialField } from '../schema/types.js';
import type { BoundSchema, SchemaWith } from './bound-schema.js';
import type { OwnFieldType } from './define-field-type.js';

function checkTypes(types: readonly (FieldType | OwnFieldType)[]): void {
  const advice = 'Give an array of types such as ip, or of what defineFieldType returns.';
  if (!Array.isArray(types)) throw new TypeError(`withFieldTypes was given ${quote(types)}. ${advice}`);
  for (const type of types) {
    if (typeof type?.bind !== 'function' || typeof type === 'function')
      throw new TypeError(`${quote(type)} is no field type. ${advice}`);
    if (types.find((each) => each?.name === type.name) !== type)
      throw new TypeError(`Two field types are named ${quote(type.name)}. Rename one.`);
  }
}

/** A copy of the schema whose fields of these types work: `withFieldTypes(schema, [country, ip])`. */
export function withFieldTypes<const S extends Schema>(schema: S, types: readonly FieldType[]): S;
export function withFieldTypes<
  const S extends SchemaWith<Extract<Type, OwnFieldType>['name']>,
  Type extends FieldType | OwnFieldType,
>(schema: S, types: readonly Type[]): BoundSchema<S, Extract<Type, OwnFieldType>>;
export function withFieldTypes(schema: Schema, types: readonly (FieldType | OwnFieldType)[]): Schema {
  checkTypes(types);
  // A schema may refer to itself.
  const copies = new Map<Schema, Schema>();
  function copyField(field: Field): Field {
    if (field.type === 'relation') return { ...field, fields: copy(field.fields) };
    const type = types.find(({ name }) => name === field.type);
    return type ? Object.assign({ [BEHAVIOUR]: type.bind(field as SpecialField) }, field) : field;
  }
  function copy(fields: Schema): Schema {
    if (!copies.has(fields)) {
      const made: Record<string, Field> = { ...fields };
      copies.set(fields, made);
      for (const [name, field] of Object.entries(fields)) made[name] = copyField(field);
    }
    return copies.get(fields)!;
  }
  return copy(schema);
}
