import { useRef, useState } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { sameRows } from '../../../core/base/data/same-rows.js';
import { atOnce } from '../../../core/base/data/work.js';
import { meansSameRows, NOTHING } from '../../../core/list/selection/choose.js';
import { selectionSize, type Selection } from '../../../core/list/table/selection.js';
import { useCacheEra } from '../../server/use-client.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { ChangeListState } from '../change-list/use-change-list.js';
import type { ShownQuery } from './shown-query.js';

interface HeldOptions {
  value?: Selection;
  defaultValue?: Selection;
  onChange?: (selection: Selection) => void;
  idField: string;
  /** The rows that match, where they are current and counted. */
  all: { query: ShownQuery; count: number } | undefined;
  /** Called as a selection is dropped because its rows have changed. */
  onOutdated(): void;
}

interface Held {
  selection: Selection;
  set(selection: Selection): void;
  /** Whether the rows on screen are still those of another filter or search. */
  isBehind: boolean;
}

/** What decides which rows a list has. Its page and its ordering do not. */
function useScope<Row>(list: ChangeListState<Row>, idField: string): object {
  const { resource, schema, locked, state, timeZone } = list;
  const source = resource?.key ?? Object.keys(schema ?? {});
  return useStable([useCacheEra(), source, idField, locked, state.filter, state.search.trim(), timeZone]);
}

/** A selection that ends with the list that it was made in. It is empty at once, however late the app takes that. */
export function useHeldSelection<Row extends object>(
  list: ChangeListState<Row>,
  { value, defaultValue = NOTHING, onChange, idField, all, onOutdated }: HeldOptions,
): Held {
  const [given, set] = useControlled(value, defaultValue, onChange);
  const held = useStable(given);
  const scope = useScope(list, idField);

  // The first reply may bring the schema and the zone, which is no change of list.
  const [loaded, setLoaded] = useState<object>();
  if (loaded !== scope && list.page && !list.isLoading) setLoaded(scope);
  const now = loaded && scope;
  const [made, setMade] = useState({ held, scope: now });
  if (made.held !== held || (now && !made.scope)) setMade({ held, scope: now });

  const size = selectionSize(held);
  const isForeign = size > 0 && made.scope !== now;
  const isOutdated =
    size > 0 &&
    all !== undefined &&
    'query' in held &&
    !(sameData(held.query, all.query) && size + held.except.length === all.count);
  const latest = useLatest(onOutdated);
  useBeforePaint(() => {
    if (isForeign || isOutdated) set(NOTHING);
    if (isOutdated && !isForeign) latest.current();
  }, [isForeign, isOutdated, set, latest]);
  const selection = isForeign || isOutdated ? NOTHING : held;

  // In memory more is known than a count: one row in place of another is a change too.
  const { rowsInMemory, isLoading } = list;
  const matches = list.inMemory?.matches;
  const checked = useRef({ rowsInMemory, matches });
  useBeforePaint(() => {
    if (isLoading || !matches) return;
    const before = checked.current;
    checked.current = { rowsInMemory, matches };
    if (!selectionSize(selection) || !before.matches || sameRows(before.rowsInMemory, rowsInMemory)) return;
    if (meansSameRows(selection, atOnce(before.matches.unsorted()), atOnce(matches.unsorted()), idField))
      return;
    set(NOTHING);
    latest.current();
  }, [rowsInMemory, matches, isLoading, selection, idField, set, latest]);

  return { selection, set, isBehind: loaded !== scope };
}
