import type { Overrides } from '../../../core/base/text/messages.js';
import type {
  FormField,
  FormRecord,
  FormSchema,
  FormValue,
  FormValues,
} from '../../../core/records/form/types.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import type { AutoFormMessages } from './messages.js';

export interface UseAutoFormOptions<Row extends object = FormRecord> {
  /** The fields. `schemaFromOptions` makes one from a REST Framework `OPTIONS` reply. */
  schema: FormSchema;
  /** The names to show, in order. @default all */
  fields?: readonly string[];
  /** The row to edit. @default none: the form creates one */
  record?: Row;
  /** The key that holds a record's id. @default 'id' */
  idField?: string;
  /** Saves with a POST, or for a record with a PATCH of what changed, and then refreshes the resource's lists. */
  resource?: Pick<Resource<Row, never>, 'key' | 'create' | 'patch'>;
  /** Saves the same data in place of `resource`. It may give the saved row, and fails by throwing. */
  onSubmit?: (data: FormRecord) => Row | void | Promise<Row | void>;
  /** Called after each success, with the saved row if one came back. */
  onSaved?: (row: Row | undefined) => void;
  /** The edits that are not saved yet, by field. Other fields show the record, or their defaults. */
  value?: FormValues;
  /** The edits at first, and after a reset or a new record. @default {} */
  defaultValue?: FormValues;
  /** Gets the edits after each change. */
  onChange?: (value: FormValues) => void;
  /** For reading and writing numbers. @default the provider's, or else the page's */
  locale?: string;
  /** The IANA zone that datetimes are shown and read in. @default the provider's, or else 'UTC' */
  timeZone?: string;
  /** Replacements for its own visible and spoken strings. */
  messages?: Overrides<AutoFormMessages>;
}

export interface AutoFormField {
  name: string;
  label: string;
  field: FormField;
  required: boolean;
  readOnly: boolean;
  value: FormValue;
  setValue(value: FormValue): void;
  /** Takes what a person typed, and reads it by the field's type and the locale. */
  setText(text: string): void;
  /** The form's own complaints, or else the server's until the value changes. */
  errors: readonly string[];
}

export interface AutoFormState {
  fields: readonly AutoFormField[];
  /** The messages that belong to no field on show. */
  errors: readonly string[];
  /** `saved` lasts until the next edit. */
  status: 'idle' | 'saving' | 'saved' | 'failed';
  /** Whether any field differs from the record, or from its default. */
  isDirty: boolean;
  /** Checks and saves, and says whether that worked. While a save is under way it does nothing. */
  submit(): Promise<boolean>;
  /** Drops the edits and the errors. */
  reset(): void;
}
