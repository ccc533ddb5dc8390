import {
  firstOf,
  ID_NAMES,
  readSuggestions,
  type SuggestionId,
} from '../../../core/records/suggest/suggestion.js';
import { keyName } from '../../../core/spec/schema/path.js';
import type { Choice, Field } from '../../../core/spec/schema/types.js';
import type { FieldSource } from './types.js';

/** A related row is known by the relation's key, even where it has an `id` too. */
export const keyReader = (field: Field): ((item: unknown) => SuggestionId) =>
  firstOf(field.type === 'relation' ? [keyName(field), ...ID_NAMES] : ID_NAMES) as (
    item: unknown,
  ) => SuggestionId;

/** An array source as choices. */
export function readFieldItems(
  { source, itemId, itemLabel }: FieldSource,
  field: Field,
): Choice[] | undefined {
  if (!Array.isArray(source)) return undefined;
  const byId = readSuggestions(source as never[], { itemId: itemId ?? keyReader(field), itemLabel });
  return Array.from(byId.values(), ({ id, label }) => ({ value: id, label }));
}
