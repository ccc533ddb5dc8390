import { isObject } from '../../base/data/is-object.js';
import { isPlain, recordKey } from './values.js';

let identities: WeakMap<object, number> | undefined;
let count = 0;

function identityOf(object: object): number {
  identities ??= new WeakMap();
  if (!identities.has(object)) identities.set(object, ++count);
  return identities.get(object)!;
}

/**
 * Text that is the same for objects that hold the same. A key alone would not do: post 1 is not forum 1, and
 * a post may be edited only until it is locked. Cycles and bigints are fine.
 */
export function fingerprint(object: unknown, pk?: string): string {
  const met = new Map<object, number>();
  return JSON.stringify(object, (_, value: unknown) => {
    if (typeof value === 'bigint') return { bigint: String(value) };
    if (!isObject(value)) return value;
    if (met.has(value)) return { met: met.get(value) };
    met.set(value, met.size);
    if (Array.isArray(value) || isPlain(value)) return value;
    if (value instanceof Map || value instanceof Set) return [...value];
    // An instance may keep its state in private fields.
    const key = recordKey(value, pk) ?? identityOf(value);
    return [identityOf(Object.getPrototypeOf(value)), key, { ...value }];
  });
}
