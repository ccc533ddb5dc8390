import { namesFetchOf } from '../../../core/server/resource/names-fetch.js';
import type { FieldSource, WidgetProps, Widgets } from './types.js';

// Up to this many choices are quicker to look through than to search.
const SHORT_LIST = 20;

const BY_NAME_OR_CODE = { searchFields: ['label', '=value'] };

/** The source that an app gave a path, in its long form. */
export function givenSource(sets: readonly Widgets[], path: string): FieldSource | undefined {
  const given = sets.find(({ sources }) => sources && Object.hasOwn(sources, path))?.sources?.[path];
  if (typeof given === 'string') return { url: given };
  return typeof given === 'function' || Array.isArray(given)
    ? { source: given }
    : (given as FieldSource | undefined);
}

/** The source that the schema implies: a long list of choices, or a relation's URL. */
export function schemaSource({
  field,
  choices,
}: Pick<WidgetProps, 'field' | 'choices'>): FieldSource | undefined {
  if (choices)
    return choices.length > SHORT_LIST
      ? { source: choices, ...(field.type === 'country' && BY_NAME_OR_CODE) }
      : undefined;
  if (field.type !== 'relation' || !field.autocomplete) return undefined;
  const fetch = namesFetchOf(field);
  return { url: field.autocomplete, ...(fetch && { fetch, sourceKey: [fetch.key] }) };
}
