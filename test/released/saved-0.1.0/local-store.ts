// As released in 0.1.0, but for the paths of its imports. Do not change it: it stands for a tab that still runs that code.
import type { SavedFilterStore } from './record.js';

// The browser tells only other tabs of a write.
const CHANGED_HERE = 'changelist:saved-filters';

// Encoded, so that the list "a" does not hold the entries of "a:b".
const prefixOf = (key: string): string => `changelist:saved:${encodeURIComponent(key)}:`;

/** An entry's record, or its text where that is not the record that belongs there. */
function recordIn(text: string, id: string): unknown {
  try {
    const record = JSON.parse(text);
    return record.id === id || record.version !== 1 ? record : text;
  } catch {
    return text;
  }
}

/** One localStorage entry a filter. It has no lock, so with one entry for the whole list, tabs would overwrite each other. */
export const localStore: SavedFilterStore = {
  list(key) {
    const prefix = prefixOf(key);
    return Object.keys(localStorage).flatMap((entry) => {
      const text = entry.startsWith(prefix) ? localStorage.getItem(entry) : null;
      return text === null ? [] : [recordIn(text, entry.slice(prefix.length))];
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
};
