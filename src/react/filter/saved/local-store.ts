import type { Named, RecordStore } from '../../../core/filter/saved/saved-list.js';

// The browser tells only other tabs of a write.
const CHANGED_HERE = 'changelist:saved-filters';

// Encoded, so that the list "a" does not hold the entries of "a:b".
const prefixOf = (key: string): string => `changelist:saved:${encodeURIComponent(key)}:`;

/** An entry's record, or its text where that is not the record that belongs there. */
function recordIn(text: string, id: string, versions: readonly number[]): unknown {
  try {
    const record = JSON.parse(text);
    return record.id === id || !versions.includes(record.version) ? record : text;
  } catch {
    return text;
  }
}

/**
 * One localStorage entry a record. It has no lock, so with one entry for the whole list, tabs would overwrite each other.
 * `versions` are those that its caller reads.
 */
export const createLocalStore = (versions: readonly number[]): RecordStore<Named> => ({
  list(key) {
    const prefix = prefixOf(key);
    return Object.keys(localStorage).flatMap((entry) => {
      const text = entry.startsWith(prefix) ? localStorage.getItem(entry) : null;
      return text === null ? [] : [recordIn(text, entry.slice(prefix.length), versions)];
    });
  },
  put(key, record) {
    localStorage.setItem(prefixOf(key) + record.id, JSON.stringify(record));
    window.dispatchEvent(new Event(CHANGED_HERE));
  },
  remove(key, id) {
    localStorage.removeItem(prefixOf(key) + id);
    window.dispatchEvent(new Event(CHANGED_HERE));
  },
  subscribe(key, onChange) {
    // The key is null where the whole storage was cleared.
    const onStorage = (event: StorageEvent): void => {
      if (event.key?.startsWith(prefixOf(key)) ?? true) onChange();
    };
    window.addEventListener('storage', onStorage);
    window.addEventListener(CHANGED_HERE, onChange);
    return () => {
      window.removeEventListener('storage', onStorage);
      window.removeEventListener(CHANGED_HERE, onChange);
    };
  },
});
