import { isObject } from '../../base/data/is-object.js';

function collect(value: unknown, path: string, into: Map<string, string[]>, depth = 0): void {
  if (typeof value === 'string') into.set(path, [...(into.get(path) ?? []), value]);
  if (!isObject(value) || depth > 16) return;
  for (const [key, inner] of Object.entries(value)) {
    const isHere =
      key === 'non_field_errors' ||
      key === '__all__' ||
      (Array.isArray(value) && typeof inner === 'string') ||
      (!path && key === 'detail' && typeof inner === 'string');
    collect(inner, isHere ? path : path ? `${path}__${key}` : key, into, depth + 1);
  }
}

/** The messages in an error reply by field path, with those about no one field under `''`. */
export function replyMessages(body: unknown): Map<string, string[]> {
  const found = new Map<string, string[]>();
  if (isObject(body)) collect(body, '', found);
  return found;
}
