import { toGetter, type Accessor } from '../../base/data/accessor.js';
import { quote } from '../../base/text/quote.js';

/** Ids are compared as text, so the "7" of a form or of the Django admin is the record 7. */
export type SuggestionId = string | number;

export interface Suggestion<Item = unknown> {
  id: SuggestionId;
  label: string;
  /** What the source gave. Undefined for free text, and for an id whose record is not known. */
  item: Item | undefined;
}

export interface ItemReaders<Item> {
  /** An item's id, as a path or a function. @default its `id`, `pk` or `value`; a string or number is its own */
  itemId?: Accessor<Item, SuggestionId>;
  /** An item's label, as a path or a function. @default its `text`, `label`, `name` or `title`, or else its id */
  itemLabel?: Accessor<Item>;
}

export const ID_NAMES = ['id', 'pk', 'value'];
const LABEL_NAMES = ['text', 'label', 'name', 'title'];

/** Reads the first of these keys that an item has. A plain value stands for itself. */
export function firstOf(names: readonly string[]): (item: unknown) => unknown {
  const getters = names.map(toGetter);
  return (item) =>
    typeof item === 'object' ? getters.reduce<unknown>((found, get) => found ?? get(item), undefined) : item;
}

function checkId(id: unknown, item: unknown): SuggestionId {
  if (typeof id === 'bigint') return String(id);
  if (typeof id === 'string' || (typeof id === 'number' && Math.abs(id) <= Number.MAX_SAFE_INTEGER))
    return id;
  throw new TypeError(
    typeof id === 'number'
      ? `The id of ${quote(item)} is not a number that JavaScript holds exactly. Send it as a string.`
      : `${quote(item)} has no id. Say with itemId where its string or number is.`,
  );
}

/** The items by id, in their order. Of those that share an id, the first counts. */
export function readSuggestions<Item>(
  items: readonly Item[],
  { itemId, itemLabel }: ItemReaders<Item>,
): Map<string, Suggestion<Item>> {
  const idOf = itemId ? toGetter(itemId) : firstOf(ID_NAMES);
  const labelOf = itemLabel ? toGetter(itemLabel) : firstOf(LABEL_NAMES);
  const byId = new Map<string, Suggestion<Item>>();
  for (const item of items) {
    const id = checkId(idOf(item), item);
    const key = String(id);
    if (!byId.has(key)) byId.set(key, { id, label: String(labelOf(item) ?? '') || key, item });
  }
  return byId;
}

/** Each id as `known` spells it, where it is among them: the "7" of a form may be their 7, or the other way round. */
export function spelledAs(known: readonly SuggestionId[], ids: readonly SuggestionId[]): SuggestionId[] {
  if (!ids.length) return [];
  // Not by making text of all that are known, which is slow for 100,000 numbers.
  const spellings = new Set(ids.flatMap((id) => [String(id), Number(id)]));
  const found = new Map(known.filter((id) => spellings.has(id)).map((id) => [String(id), id]));
  return ids.map((id) => found.get(String(id)) ?? id);
}

/** An id that stands for itself. */
export const bareSuggestion = (id: SuggestionId): Suggestion<never> => ({
  id,
  label: String(id),
  item: undefined,
});
