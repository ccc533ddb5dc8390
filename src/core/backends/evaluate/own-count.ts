import { isObject } from '../../base/data/is-object.js';

/**
 * The count that a row gives for the relation at `names`, in place of or beside its rows: `reviews__count`, or
 * `reviews: { count }`. Undefined where it gives none.
 */
export function ownCount(holder: unknown, names: readonly string[]): unknown {
  if (!isObject(holder) || Array.isArray(holder)) return undefined;
  const own = holder[[...names, 'count'].join('__')];
  return own ?? (names.length ? ownCount(holder[names[0]!], names.slice(1)) : undefined);
}
