import { useMemo, useRef, useState } from 'react';
import { orError } from '../../../core/base/data/to-error.js';
import { keysBetween, NOTHING, selects, withKeys } from '../../../core/list/selection/choose.js';
import { keyIn, keysIn } from '../../../core/list/selection/row-key.js';
import { selectionSize, type RowKey, type Selection } from '../../../core/list/table/selection.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import { useClient } from '../../server/use-client.js';
import { keyOf } from '../../server/use-resource-queries.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import type { ChangeListState } from '../change-list/use-change-list.js';
import { shownQuery } from './shown-query.js';
import { useHeldSelection } from './use-held-selection.js';

export interface UseSelectionOptions<Filter extends ExpressionSpec = Spec> {
  value?: Selection<Filter>;
  /** @default no rows */
  defaultValue?: Selection<Filter>;
  /** Also called with no rows, where a new filter, search, source or user ends the selection. */
  onChange?: (selection: Selection<Filter>) => void;
  /** The member of a row that holds its primary key. @default 'id' */
  idField?: string;
  /** Whether the filter on screen says more than the one in force, as `onPendingChange` of FilterEditor and Facets tells. @default false */
  isFilterPending?: boolean;
}

export interface SelectionState<Row, Filter extends ExpressionSpec = Spec> {
  list: ChangeListState<Row, Filter>;
  idField: string;
  value: Selection<Filter>;
  count: number;
  /** How much of the page is selected. */
  onPage: 'none' | 'some' | 'all';
  /** Why the page's rows cannot be selected: one has no key of its own. */
  error: Error | undefined;
  /** Set with an `error`, while an action runs, and while the rows on screen are those of an earlier filter. */
  isDisabled: boolean;
  isFilterPending: boolean;
  /** How many rows `selectAll` would select. Undefined where that is not offered. */
  matchCount: number | undefined;
  /** Whether the last selection was dropped because its rows had changed. */
  hasChanged: boolean;
  isSelected(row: Row): boolean;
  select(row: Row, isSelected: boolean): void;
  /** Also sets the rows between this one and the last that was set. `order` is that of the rows on screen. */
  selectRange(row: Row, isSelected: boolean, order?: readonly RowKey[]): void;
  selectPage(isSelected: boolean): void;
  selectAll(): void;
  clear(): void;
  /** Ends a selection whose rows have changed, and loads the list again. @internal */
  drop(): void;
  /** Loads the list's rows, counts and totals again. @internal */
  refresh(): void;
  /** Keeps rows from being ticked while an action runs, since its end empties the selection. @internal */
  setFrozen(isFrozen: boolean): void;
}

/** The rows that a reader has chosen from a list. `list` is what `useChangeList` gives. */
export function useSelection<Row extends object, Filter extends ExpressionSpec = Spec>(
  list: ChangeListState<Row, Filter>,
  options?: UseSelectionOptions<Filter>,
): SelectionState<Row, Filter>;
export function useSelection<Row extends object>(
  list: ChangeListState<Row>,
  { idField = 'id', isFilterPending = false, ...options }: UseSelectionOptions = {},
): SelectionState<Row> {
  const { page, resource } = list;
  const client = useClient();
  const [hasChanged, setHasChanged] = useState(false);
  const [isFrozen, setFrozen] = useState(false);
  function refresh(): void {
    if (resource) void client.invalidateQueries({ queryKey: keyOf(resource) });
  }
  function onOutdated(): void {
    setHasChanged(true);
    refresh();
  }

  const query = list.isRefreshing ? undefined : shownQuery(list);
  const all =
    query && page?.count !== undefined && !page.estimated ? { query, count: page.count } : undefined;
  const { selection, set, isBehind } = useHeldSelection(list, { ...options, idField, all, onOutdated });
  if (hasChanged && isBehind) setHasChanged(false);

  const rows = page?.rows;
  const found = useMemo(() => orError(() => keysIn(rows ?? [], idField)), [rows, idField]);
  const [keys, error] = found instanceof Error ? [[], found] : [found, undefined];
  const has = useMemo(() => selects(selection), [selection]);
  const ticked = keys.filter(has).length;
  const isDisabled = isBehind || isFrozen || error !== undefined;
  const offered = isDisabled || isFilterPending || !all?.count ? undefined : all;

  // Also set by `choose`, so that two changes before one render build on each other.
  const selectionRef = useLatest(selection);
  const anchor = useRef<RowKey>(undefined);
  function choose(next: Selection, from?: RowKey): void {
    anchor.current = from;
    setHasChanged(false);
    if (next === selectionRef.current) return;
    selectionRef.current = next;
    set(next);
  }
  function selectRange(row: Row, isSelected: boolean, order: readonly RowKey[] = keys): void {
    const key = keyIn(row, idField);
    if (isDisabled || key === undefined) return;
    const from = selectionSize(selectionRef.current) ? anchor.current : undefined;
    choose(withKeys(selectionRef.current, keysBetween(order, from, key), isSelected), key);
  }

  return {
    list,
    idField,
    value: selection,
    count: selectionSize(selection),
    onPage: !ticked ? 'none' : ticked < keys.length ? 'some' : 'all',
    error,
    isDisabled,
    isFilterPending,
    matchCount: offered?.count,
    hasChanged,
    isSelected: (row) => has(keyIn(row, idField)),
    select: (row, isSelected) => selectRange(row, isSelected, []),
    selectRange,
    selectPage(isSelected) {
      if (!isDisabled) choose(withKeys(selectionRef.current, keys, isSelected));
    },
    selectAll() {
      if (offered) choose({ query: offered.query, except: [], count: offered.count });
    },
    clear: () => choose(NOTHING),
    drop() {
      choose(NOTHING);
      onOutdated();
    },
    refresh,
    setFrozen,
  };
}
