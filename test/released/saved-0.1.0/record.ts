// As released in 0.1.0, but for the paths of its imports. Do not change it: it stands for a tab that still runs that code.
import { simplify } from '../../../src/core/spec/write/combine.js';
import { attempt, SpecError } from '../../../src/core/spec/format/error.js';
import type { Spec } from '../../../src/core/spec/format/types.js';

export const VERSION = 1;

/** The stored form of one saved filter. An id never gets another spec, so no write can lose one. */
export interface SavedFilterRecord {
  version: typeof VERSION;
  id: string;
  name: string;
  spec: Spec;
}

/** Something in the store that cannot be read. It is never changed or removed. */
export interface UnreadableRecord {
  reason: 'damaged' | 'newer';
  record: unknown;
}

/** Where saved filters live, one record at a time. `key` names the list. Each method may be async, and may throw. */
export interface SavedFilterStore {
  /** Every record under the key, as it was put, in any order. */
  list(key: string): readonly unknown[] | Promise<readonly unknown[]>;
  /** Adds a record, or replaces the one with its id. */
  put(key: string, record: SavedFilterRecord): unknown;
  remove(key: string, id: string): unknown;
  /** Tells of changes made elsewhere, and returns a function that stops it. */
  subscribe?(key: string, onChange: () => void): () => void;
}

function faultOf(record: unknown): UnreadableRecord['reason'] | undefined {
  const { version, id, name, spec } = Object(record) as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) return 'newer';
  const isWhole =
    version === VERSION &&
    typeof id === 'string' &&
    typeof name === 'string' &&
    name.trim() !== '' &&
    !(attempt(() => simplify(spec as Spec)) instanceof SpecError);
  return isWhole ? undefined : 'damaged';
}

export function readRecords(stored: readonly unknown[]): {
  records: SavedFilterRecord[];
  unreadable: UnreadableRecord[];
} {
  const records: SavedFilterRecord[] = [];
  const unreadable: UnreadableRecord[] = [];
  for (const record of stored) {
    const reason = faultOf(record);
    if (reason) unreadable.push({ reason, record });
    else records.push(record as SavedFilterRecord);
  }
  return { records, unreadable };
}

// `randomUUID` is missing on pages served over plain HTTP.
export const newId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

export const tidyName = (name: string): string => name.normalize().replace(/\s+/g, ' ').trim();

export const sameName = (a: string, b: string): boolean =>
  tidyName(a).toLowerCase() === tidyName(b).toLowerCase();
