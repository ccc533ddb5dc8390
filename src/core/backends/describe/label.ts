import { isObject } from '../../base/data/is-object.js';

const LABELS = ['text', 'label', 'name', 'title', 'display_name', 'displayName', 'display', 'verbose_name'];

/** A list, or an object that has no text of its own, as a `Date` or a `URL` has. */
export const isComposite = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (isObject(value) && (typeof value.toString !== 'function' || String(value) === '[object Object]'));

/** What an object such as `{ value, label }` or `{ code, name }` is called. */
export function labelIn(object: Record<string, unknown>): string | undefined {
  const label = LABELS.map((name) => object[name]).find(
    (each) => (typeof each === 'string' && each !== '') || typeof each === 'number',
  );
  return label?.toString();
}

// Rows may be cyclic.
const DEEPEST = 4;

/** Writes a list by its items, and an object by its label, or else by its members. `write` takes all else. */
export function writeComposite(value: unknown, write: (value: unknown) => string, depth = 0): string {
  if (!isComposite(value)) return write(value);
  if (depth >= DEEPEST) return '…';
  const label = labelIn(value);
  if (label !== undefined) return label;
  const isList = Array.isArray(value);
  const members = Object.entries(value).filter(([name, each]) => each != null && !LABELS.includes(name));
  const isOneValue = members.length === 1 && ['value', 'code', 'id'].includes(members[0]![0]);
  return members
    .map(([name, each]) =>
      isList || isOneValue
        ? writeComposite(each, write, depth + 1)
        : `${name}: ${writeComposite(each, String, depth + 1)}`,
    )
    .filter(Boolean)
    .join(', ');
}
