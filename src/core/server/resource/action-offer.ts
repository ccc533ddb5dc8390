import { isObject } from '../../base/data/is-object.js';
import type { Schema } from '../../spec/schema/types.js';

/** Something that a server can do to selected rows. */
export interface ActionOffer {
  /** The last segment of its URL. */
  name: string;
  label: string;
  /** Whether the reader is asked first. */
  confirm: boolean;
  /** Whether it destroys something. */
  isDangerous?: boolean;
  /** What it asks the reader for, as a schema for AutoForm. */
  fields?: Schema;
}

export const actionAsJson = ({ isDangerous = false, ...rest }: ActionOffer): object => ({
  ...rest,
  dangerous: isDangerous,
});

export function readActions(said: unknown): ActionOffer[] | undefined {
  if (!Array.isArray(said)) return undefined;
  return said.filter(isObject).flatMap(({ name, label, confirm, dangerous, fields }) =>
    typeof name === 'string' && typeof label === 'string'
      ? {
          name,
          label,
          confirm: confirm !== false,
          isDangerous: dangerous === true,
          ...(isObject(fields) && { fields: fields as Schema }),
        }
      : [],
  );
}
