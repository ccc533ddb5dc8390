import type { UseQueryOptions } from '@tanstack/react-query';
import { fetchByIds } from '../../../core/records/suggest/remote.js';
import { readSuggestions } from '../../../core/records/suggest/suggestion.js';
import { namesFetchOf } from '../../../core/server/resource/names-fetch.js';
import type { RelationField } from '../../../core/spec/schema/types.js';
import { keyReader } from '../../inputs/widgets/field-items.js';
import { keyOf, READ } from '../../server/use-resource-queries.js';

type Named = [key: string, name: string][];

export async function fetchNames(
  relation: RelationField,
  keys: string[],
  signal: AbortSignal,
): Promise<Named> {
  const readers = { itemId: keyReader(relation) };
  const url = new URL(relation.autocomplete!, document.baseURI);
  const items = await fetchByIds(url, 'id', keys, readers, signal, namesFetchOf(relation));
  return Array.from(readSuggestions(items, readers), ([key, { label }]) => [key, label]);
}

/** Asks a relation's `autocomplete` for the names of some keys. */
export const namesQuery = (relation: RelationField, keys: string[]): UseQueryOptions<Named> => ({
  ...READ,
  // Under the resource's key, so that a write refreshes them.
  queryKey: [...keyOf(namesFetchOf(relation) ?? { key: '' }), 'names', relation.autocomplete, keys],
  queryFn: ({ signal }) => fetchNames(relation, keys, signal),
  placeholderData: undefined,
  throwOnError: false,
});
