import { toGetter } from '../../base/data/accessor.js';
import { isObject } from '../../base/data/is-object.js';
import { labelOf } from '../../spec/schema/labels.js';
import { resolvePath, rootOf, type Target } from '../../spec/schema/path.js';
import type { FormField, FormRecord, FormSchema } from './types.js';

/** A schema's field with every default settled. */
export interface FieldPlan {
  name: string;
  label: string;
  field: FormField;
  target: Target;
  required: boolean;
  readOnly: boolean;
  /** `value` and `list` are what FilterBuilder's editors edit. */
  shape: 'value' | 'list' | 'json' | 'file';
  /** What the record has there, or a new one starts with. */
  held: unknown;
}

export interface PlanOptions {
  fields?: readonly string[];
  record?: FormRecord;
  idField: string;
}

/** Django stores no text as `''`, and nothing of any other kind as null. */
export const isPlainText = (field: FormField): boolean => field.type === 'text' && !field.json && !field.file;

const isStructure = (value: unknown): boolean => isObject(value) && !(value instanceof Date);

function shapeOf(field: FormField, held: unknown): FieldPlan['shape'] {
  if (field.file) return 'file';
  // As plain text, an object would be saved back as a string.
  const isUnexpected =
    field.type !== 'relation' && (field.many && Array.isArray(held) ? held : [held]).some(isStructure);
  return (field.json ?? isUnexpected) ? 'json' : field.many ? 'list' : 'value';
}

/** The fields that a form shows, in order. */
export function planFields(schema: FormSchema, { fields, record, idField }: PlanOptions): FieldPlan[] {
  const root = rootOf(schema);
  return (fields ?? Object.keys(schema)).flatMap((name) => {
    const target = resolvePath(root, name);
    if (!Object.hasOwn(schema, name))
      throw new TypeError(
        `A form edits a record's own fields, and "${name}" is a path. Take it out of fields.`,
      );
    const field = schema[name]!;
    const held = record ? toGetter<FormRecord>(name)(record) : field.default;
    const readOnly = field.readOnly ?? name === idField;
    if (readOnly && held === undefined) return [];
    const mayBeBlank =
      field.nullable || field.default !== undefined || field.many || (isPlainText(field) && !field.choices);
    return {
      name,
      label: labelOf({ name, field }),
      field,
      target,
      required: !readOnly && (field.required ?? !mayBeBlank),
      readOnly,
      shape: shapeOf(field, held),
      held,
    };
  });
}
