import type { Rejected } from '../../filter/input/entry.js';
import type { Scalar } from '../../spec/format/types.js';
import type { Field } from '../../spec/schema/types.js';

/** What a form needs to know about a field, beyond what a filter does. All of it is plain JSON. */
export interface FormKeys {
  /** Shown under the editor. */
  readonly helpText?: string;
  /** @default true, unless it is nullable, has a default, is a list, or is text with no choices */
  readonly required?: boolean;
  /** Shown where it has a value, and never sent. @default true for the record's id, else false */
  readonly readOnly?: boolean;
  /** What a new record starts with. */
  readonly default?: Scalar | readonly Scalar[] | null;
  /** In characters, or for a list in values. */
  readonly minLength?: number;
  readonly maxLength?: number;
  /** The least and the greatest value. */
  readonly min?: number | string;
  readonly max?: number | string;
  /** Holds a list of values. @default false */
  readonly many?: boolean;
  /** Text that may have line breaks. @default false */
  readonly multiline?: boolean;
  /** Edited as JSON text, and sent as what that reads as. @default true where the record holds an object or list there */
  readonly json?: boolean;
  /** Takes an upload. @default false */
  readonly file?: boolean;
}

export type FormField = Field & FormKeys;

/** Every `Schema` is one. */
export type FormSchema = { readonly [name: string]: FormField };

/** What one editor holds. Null is nothing, and `{ text, message }` is text that could not be read. */
export type FormValue = Scalar | Rejected | readonly (Scalar | Rejected)[] | Blob | null;

export type FormValues = Readonly<Record<string, FormValue>>;

export type FormRecord = Record<string, unknown>;
