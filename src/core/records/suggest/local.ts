import { toGetter } from '../../base/data/accessor.js';
import { eachInSlices } from '../../base/data/in-slices.js';
import { createRanker, type Ranker, type RankField } from '../../search/rank.js';
import { readSearchField } from '../../search/search-spec.js';
import { readSuggestions, type ItemReaders, type Suggestion } from './suggestion.js';

export interface LocalSource<Item> extends Ranker<Suggestion<Item>> {
  byId: ReadonlyMap<string, Suggestion<Item>>;
  /** Prepares every item, so that neither the page nor the first keystroke waits for a large array. */
  prepareInSlices(signal: AbortSignal): Promise<void>;
}

/** An array, ready to be searched by Django's `search_fields`, or with none by its labels. */
export function createLocalSource<Item>(
  items: readonly Item[],
  readers: ItemReaders<Item>,
  searchFields: readonly string[] = [],
): LocalSource<Item> {
  const byId = readSuggestions(items, readers);
  const fields = searchFields.map(readSearchField).map(({ lookup, path }): RankField<Suggestion<Item>> => {
    const get = toGetter<Item>(path);
    return { lookup, read: ({ item }) => get(item!) };
  });
  if (!fields.length) fields.push({ lookup: 'icontains', read: ({ label }) => label });
  const ranker = createRanker([...byId.values()], fields);
  // An item that cannot be read is met again, and thrown, by the first search.
  const prepareInSlices = (signal: AbortSignal): Promise<void> =>
    eachInSlices(items, () => ranker.prepare(1), signal).catch(() => {});
  return { byId, ...ranker, prepareInSlices };
}
