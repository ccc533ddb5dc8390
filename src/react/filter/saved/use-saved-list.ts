import { useEffect, useState, useSyncExternalStore } from 'react';
import { quote } from '../../../core/base/text/quote.js';
import {
  createSavedList,
  LOADING,
  type Named,
  type RecordFormat,
  type RecordStore,
  type SavedList,
  type SavedListState,
} from '../../../core/filter/saved/saved-list.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';

/** The list under a key, kept up with its store. A server has no store, so there the list is loading. */
export function useSavedList<Saved extends Named, Content>(
  store: RecordStore<Saved>,
  key: string,
  format: RecordFormat<Saved, Content>,
): [SavedList<Saved, Content>, SavedListState<Saved>] {
  if (typeof key !== 'string' || !key)
    throw new TypeError(
      `storageKey is ${quote(key)}. Name the list that the filters are for, such as "films".`,
    );
  const latest = useLatest(store);
  const [list, setList] = useState(() => createSavedList(store, key, format));
  if (list.key !== key) setList(createSavedList(store, key, format));
  useBeforePaint(() => list.setStore(store), [list, store]);
  useEffect(() => {
    const refresh = (): void => void list.refresh();
    const unsubscribe = latest.current.subscribe?.(key, refresh);
    window.addEventListener('focus', refresh);
    refresh();
    return () => {
      unsubscribe?.();
      window.removeEventListener('focus', refresh);
    };
  }, [list, latest, key]);
  return [list, useSyncExternalStore(list.subscribe, list.getState, () => LOADING)];
}
