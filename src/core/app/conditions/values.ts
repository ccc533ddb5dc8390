import { isObject } from '../../base/data/is-object.js';

export const isPlain = (value: object): boolean =>
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;

/** An object of the app's own, and not an array, a date, a map or another of the platform's. */
const isRecord = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === '[object Object]';

/** A getter of the app's own class is a field. What the platform's prototypes hold is not. */
const hasField = (holder: object, name: string): boolean =>
  Object.hasOwn(holder, name) || (isRecord(holder) && name in holder && !(name in Object.prototype));

function readField(holder: unknown, name: string): unknown {
  const value = isObject(holder) && hasField(holder, name) ? Reflect.get(holder, name) : undefined;
  // Were a method true, `user.isStaff` would let everyone in.
  return typeof value === 'function' ? undefined : value;
}

export const readPath = (context: object, path: string): unknown =>
  path.split('.').reduce<unknown>(readField, context);

/** Python's `bool()`. */
export function isTruthy(value: unknown): boolean {
  if (!isObject(value)) return Boolean(value) || Number.isNaN(value);
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Map || value instanceof Set) return value.size > 0;
  return !isPlain(value) || Object.keys(value).length > 0;
}

/** A record's key as text, since a URL gives "7" for 7. Null where it is blank, undefined where there is no such field. */
export function recordKey(record: object, pk?: string): string | null | undefined {
  const name = (pk === undefined ? ['pk', 'id'] : [pk]).find((each) => hasField(record, each));
  return name === undefined ? undefined : asKey(readField(record, name));
}

const asKey = (value: unknown): string | null =>
  ['string', 'number', 'bigint'].includes(typeof value) && value !== '' && !Number.isNaN(value)
    ? String(value)
    : null;

const isNumeric = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';

/** Nothing equals a missing value. Records go by key, and a relation may have arrived as a bare key. */
export function areEqual(a: unknown, b: unknown, pk?: string): boolean {
  if (a == null || b == null) return false;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => areEqual(item, b[i], pk));
  if (!isObject(a) && !isObject(b)) return isNumeric(a) && isNumeric(b) ? a == b : a === b;
  const [first, second] = [a, b].map((side) => (isObject(side) ? recordKey(side, pk) : asKey(side)));
  return first === undefined ? a === b : first !== null && first === second;
}
