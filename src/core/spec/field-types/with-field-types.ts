import { BEHAVIOUR, type FieldType } from '../schema/special.js';
import type { Field, Schema, SpecialField } from '../schema/types.js';

/** A copy of the schema whose fields of these types work: `withFieldTypes(schema, [country, ip])`. */
export function withFieldTypes<const S extends Schema>(schema: S, types: readonly FieldType[]): S {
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
  return copy(schema) as S;
}
