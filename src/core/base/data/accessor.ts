import { quote } from '../text/quote.js';
import { isObject } from './is-object.js';

/** Nothing is inferred from a path, or `'maker.name'` would ask for items with a key of that name. */
export type Path<Item> = NoInfer<(keyof Item & string) | (string & {})>;

/** How to get a value from an item: a function, or a path such as `maker.name` or `maker__name`. */
export type Accessor<Item, Value = unknown> = Path<Item> | ((item: Item) => Value);

function read(holder: unknown, name: string): unknown {
  if (!isObject(holder)) return undefined;
  // Getters of class instances count as fields; `constructor` and its like do not.
  return name in Object.prototype && !Object.hasOwn(holder, name) ? undefined : holder[name];
}

/** An accessor as a function. A path through an array gives an array, and one that leads nowhere gives undefined. */
export function toGetter<Item>(accessor: Accessor<Item>): (item: Item) => unknown {
  if (typeof accessor === 'function') return accessor;
  if (typeof accessor !== 'string') {
    throw new TypeError(
      `${quote(accessor)} is neither a path nor a function, so it cannot be read from an item.`,
    );
  }
  const names = accessor.split(/\.|__/);
  if (names.length === 1) return (item) => read(item, accessor);
  const step = (holder: unknown, name: string): unknown =>
    Array.isArray(holder) ? holder.flatMap((each) => read(each, name)) : read(holder, name);
  // A key may itself hold a dot or two underscores.
  return (item) => read(item, accessor) ?? names.reduce(step, item);
}
