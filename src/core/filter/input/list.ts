import { identity } from '../../backends/describe/choices.js';
import type { ScalarType } from '../../base/values/value-types.js';
import { isRejected, type Entry } from './entry.js';

/** The list with the entries that it does not hold yet. */
export function addEntries(list: readonly Entry[], entries: readonly Entry[], type: ScalarType): Entry[] {
  const keyOf = (entry: NonNullable<Entry>): unknown =>
    isRejected(entry) ? entry.text : identity(entry, type);
  const held = new Set(list.map((entry) => (entry === undefined ? entry : keyOf(entry))));
  const all = [...list];
  for (const entry of entries) {
    if (entry === undefined || held.has(keyOf(entry))) continue;
    held.add(keyOf(entry));
    all.push(entry);
  }
  return all;
}
