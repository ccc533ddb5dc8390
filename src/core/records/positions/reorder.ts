import { toGetter, type Accessor, type Path } from '../../base/data/accessor.js';
import { requireCount } from '../../base/data/require-count.js';
import { quote } from '../../base/text/quote.js';
import type { Id } from '../../server/resource/create-resource.js';

export interface PositionOptions<Item> {
  /** An item's id, as a path or a function. Ids are compared as text. @default 'id' */
  itemId?: Accessor<Item, Id>;
  /** The key that holds an item's position. @default 'position' */
  positionField?: Path<Item>;
  /** The first item's position. @default 0 */
  firstPosition?: number;
}

/** An index counts from 0, and one past either end means that end. */
export type Destination = 'up' | 'down' | 'top' | 'bottom' | number;

export type Move = { move: Id; to: Destination } | { swap: Id; with: Id };

export type Reordering<Item> = Move | { insert: Item; at?: number } | { remove: Id };

export interface Reordered<Item> {
  /** In order, with dense positions. An item that kept its position is the same object. */
  items: Item[];
  /** The items to save: those whose position is new, and an inserted one. */
  changed: Item[];
}

export interface Positions<Item> {
  idOf(item: Item): Id;
  keyOf(item: Item): string;
  /** Null where it has none. */
  positionOf(item: Item): number | null;
  place(item: Item, position: number | null): Item;
  field: string;
  first: number;
}

/** How to read and write the ids and positions of items. */
export function positionsFor<Item>(options: PositionOptions<Item>): Positions<Item> {
  const { itemId = 'id', positionField: field = 'position', firstPosition: first = 0 } = options;
  requireCount('firstPosition', first, 0);
  const getId = toGetter(itemId);

  function idOf(item: Item): Id {
    const id = getId(item);
    if (typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint') return id;
    throw new TypeError(`${quote(item)} has no id. Say with itemId where its string or number is.`);
  }

  function positionOf(item: Item): number | null {
    const held = (item as Record<string, unknown>)[field];
    if (held == null || held === '') return null;
    if (['number', 'string', 'bigint'].includes(typeof held) && Number.isFinite(Number(held)))
      return Number(held);
    throw new TypeError(
      `The ${field} of item ${quote(idOf(item))} is ${quote(held)}. Give a number or null.`,
    );
  }

  return {
    idOf,
    keyOf: (item) => String(idOf(item)),
    positionOf,
    place: (item, position) => (positionOf(item) === position ? item : { ...item, [field]: position }),
    field,
    first,
  };
}

function checkIds<Item>(items: readonly Item[], { keyOf }: Positions<Item>): void {
  const seen = new Set<string>();
  for (const key of items.map(keyOf)) {
    if (seen.has(key)) throw new TypeError(`Two items have the id ${quote(key)}. Give each its own.`);
    seen.add(key);
  }
}

/** By position. Ties keep their order, and items with none come last. */
export function inOrder<Item>(items: readonly Item[], positions: Positions<Item>): Item[] {
  checkIds(items, positions);
  return items
    .map((item) => ({ item, position: positions.positionOf(item) ?? Number.MAX_VALUE }))
    .sort((a, b) => a.position - b.position)
    .map(({ item }) => item);
}

function indexFor(to: Destination, from: number, last: number): number {
  const index = typeof to === 'string' ? { up: from - 1, down: from + 1, top: 0, bottom: last }[to] : to;
  if (Number.isInteger(index)) return Math.min(Math.max(index, 0), last);
  throw new RangeError(`${quote(to)} is no place in a list. Give up, down, top, bottom or a whole number.`);
}

/** Makes one change to a list, or none, and numbers it with no gap or tie. */
export function reorder<Item extends object>(
  items: readonly Item[],
  change?: Reordering<Item>,
  options: PositionOptions<Item> = {},
): Reordered<Item> {
  const positions = positionsFor(options);
  const list = inOrder(items, positions);

  function find(id: Id): number {
    const index = list.findIndex((item) => positions.keyOf(item) === String(id));
    if (index < 0) throw new RangeError(`No item has the id ${quote(id)}.`);
    return index;
  }

  let inserted = -1;
  if (change && 'move' in change) {
    const from = find(change.move);
    const to = indexFor(change.to, from, list.length - 1);
    list.splice(to, 0, ...list.splice(from, 1));
  } else if (change && 'swap' in change) {
    const [a, b] = [find(change.swap), find(change.with)];
    [list[a], list[b]] = [list[b]!, list[a]!];
  } else if (change && 'insert' in change) {
    // A row that is not saved yet may have no id.
    if (toGetter(options.itemId ?? 'id')(change.insert) != null)
      checkIds([...list, change.insert], positions);
    inserted = indexFor(change.at ?? 'bottom', 0, list.length);
    list.splice(inserted, 0, change.insert);
  } else if (change && 'remove' in change) list.splice(find(change.remove), 1);
  else if (change) throw new TypeError(`${quote(change)} is no change. Give move, swap, insert or remove.`);

  const placed = list.map((item, index) => positions.place(item, positions.first + index));
  return { items: placed, changed: placed.filter((item, i) => item !== list[i] || i === inserted) };
}
