import { quote } from '../../base/text/quote.js';
import type { ScalarType } from '../../base/values/value-types.js';
import type { Choice } from '../../spec/schema/types.js';
import type { FormField, FormKeys, FormSchema } from './types.js';

/** One field, as REST Framework's `SimpleMetadata` describes it. */
interface FieldInfo {
  type: string;
  required?: boolean;
  read_only?: boolean;
  label?: string;
  help_text?: string;
  min_length?: number;
  max_length?: number;
  min_value?: number | string;
  max_value?: number | string;
  choices?: { value: Choice['value'] | null; display_name: unknown }[];
  child?: FieldInfo;
}

export interface FromOptions {
  /** Which action to read. @default POST, or else PUT */
  method?: 'POST' | 'PUT';
  /**
   * Keys to lay over the reply's fields, for what it does not say: relations, defaults, `nullable`, `multiline`.
   * A list's schema fits. Names that the reply lacks are passed over, since it differs from user to user.
   */
  fields?: Readonly<Record<string, Partial<FormField>>>;
}

const SAME_NAME: readonly string[] = ['boolean', 'integer', 'float', 'decimal', 'date', 'datetime', 'time'];

function kindOf({ type, child, choices }: FieldInfo): FormKeys & { type: ScalarType; choices?: Choice[] } {
  if (child) {
    const inner = kindOf(child);
    const isFlat = type === 'list' && child.type !== 'field' && !inner.many && !inner.json && !inner.file;
    return isFlat
      ? { ...inner, many: true, min: child.min_value, max: child.max_value }
      : { type: 'text', json: true };
  }
  if (choices) {
    // A blank is no choice: it is what an editor holds when it is cleared.
    const listed = choices.flatMap(({ value, display_name }) =>
      value === null || value === '' ? [] : { value, label: String(display_name) },
    );
    const all = (test: (value: unknown) => boolean): boolean =>
      listed.length > 0 && listed.every(({ value }) => test(value));
    const numeric = all(Number.isInteger) ? 'integer' : all(Number.isFinite) ? 'float' : 'text';
    return {
      type: all((value) => typeof value === 'boolean') ? 'boolean' : numeric,
      choices: listed,
      many: type === 'multiple choice' || undefined,
    };
  }
  if (type === 'nested object' || type === 'list') return { type: 'text', json: true };
  if (type === 'file upload' || type === 'image upload') return { type: 'text', file: true };
  if (SAME_NAME.includes(type)) return { type: type as ScalarType };
  // `field` is most often a relation's key, and neither that nor a duration can be `''`.
  return { type: 'text', ...((type === 'field' || type === 'duration') && { nullable: true }) };
}

function fieldOf(name: string, info: FieldInfo, own: Partial<FormField> = {}): FormField {
  if (typeof info?.type !== 'string')
    throw new TypeError(`The OPTIONS reply describes ${quote(name)} as ${quote(info)}, which has no type.`);
  const field = {
    label: info.label,
    helpText: info.help_text,
    required: info.required === true,
    readOnly: info.read_only === true,
    minLength: info.min_length,
    maxLength: info.max_length,
    min: info.min_value,
    max: info.max_value,
    ...kindOf(info),
    // A nested serializer that the app calls a relation is edited by key.
    ...(own.type === 'relation' && { json: undefined }),
    ...own,
  };
  for (const [key, value] of Object.entries(field))
    if (value === undefined) Reflect.deleteProperty(field, key);
  return field as FormField;
}

/** A form's schema, from what Django REST Framework answers to `OPTIONS`. */
export function schemaFromOptions(reply: unknown, { method, fields = {} }: FromOptions = {}): FormSchema {
  const actions = (reply as { actions?: Record<string, Record<string, FieldInfo>> } | null)?.actions;
  const infos = method ? actions?.[method] : (actions?.POST ?? actions?.PUT);
  if (typeof infos !== 'object' || infos === null) {
    throw new TypeError(
      `The OPTIONS reply ${quote(reply)} describes no ${method ?? 'POST or PUT'}. REST Framework leaves out ` +
        "what the user may not do, and describes POST at a list's URL and PUT at a row's.",
    );
  }
  return Object.fromEntries(
    Object.entries(infos).map(([name, info]) => [
      name,
      fieldOf(name, info, Object.hasOwn(fields, name) ? fields[name] : undefined),
    ]),
  );
}
