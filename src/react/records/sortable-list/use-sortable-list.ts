import { useMemo, useRef, useState } from 'react';
import {
  inOrder,
  positionsFor,
  reorder,
  type Move,
  type PositionOptions,
  type Positions,
} from '../../../core/records/positions/reorder.js';
import { createSaveQueue, type SaveQueue } from '../../../core/records/positions/save-queue.js';
import type { Resource } from '../../../core/server/resource/create-resource.js';
import { useErrorHandler } from '../../server/error-handlers.js';
import { useClient } from '../../server/use-client.js';
import { keyOf } from '../../server/use-resource-queries.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useLatest } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';

export interface UseSortableListOptions<Item> extends PositionOptions<Item> {
  /** The whole list, in any order: it is shown by position. */
  value?: readonly Item[];
  /** The list at first, where `value` is not given. @default [] */
  defaultValue?: readonly Item[];
  /** Gets the list in its new order and the items whose position changed, after a move and after a rollback. */
  onChange?: (items: Item[], changed: Item[]) => void;
  /** Saves each changed row with a PATCH of its position, and then refreshes the resource's lists. */
  resource?: Pick<Resource<unknown, never>, 'key' | 'patch'>;
  /** Saves a whole move at once, in place of the PATCHes. It fails by throwing. */
  onSave?: (changed: Item[], items: Item[]) => unknown;
}

export interface SortableListState<Item> {
  /** In the order to show, which is ahead of `value` while a save is under way. */
  items: readonly Item[];
  /** Makes a move and saves it. It gives the new order. */
  apply(move: Move): readonly Item[];
  status: 'idle' | 'saving' | 'saved' | 'failed';
  /** Why the last save failed. */
  error: unknown;
}

const NO_ITEMS: readonly never[] = [];

/** The items, with the positions that they have in `order`. */
function placeAs<Item>(items: readonly Item[], order: readonly Item[], positions: Positions<Item>): Item[] {
  const known = new Map(order.map((item) => [positions.keyOf(item), positions.positionOf(item)]));
  const ranks = new Map([...known.keys()].map((key, rank) => [key, rank]));
  const rankOf = (item: Item): number => ranks.get(positions.keyOf(item)) ?? order.length;
  return inOrder(
    items
      // So that ties fall as they did in `order`.
      .toSorted((a, b) => rankOf(a) - rankOf(b))
      .map((item) => {
        const position = known.get(positions.keyOf(item));
        return position === undefined ? item : positions.place(item, position);
      }),
    positions,
  );
}

/** SortableList's order, moves and saving, for your own markup. */
export function useSortableList<Item extends object>(
  options: UseSortableListOptions<Item>,
): SortableListState<Item> {
  const { itemId, positionField, firstPosition } = options;
  const positions = useMemo(
    () => positionsFor({ itemId, positionField, firstPosition }),
    [itemId, positionField, firstPosition],
  );
  const [given, setGiven] = useControlled(options.value, options.defaultValue ?? NO_ITEMS, undefined);
  const [outcome, setOutcome] = useState<{ status: 'idle' | 'saving' | 'saved' | 'failed'; error?: unknown }>(
    {
      status: 'idle',
    },
  );
  const [isBusy, setBusy] = useState(false);

  // The order that is being saved stands in for `value`, until that brings positions from after the save.
  const [ahead, setAhead] = useState<readonly Item[]>();
  const givenOrder = useStable(given.map((item) => [positions.keyOf(item), positions.positionOf(item)]));
  const [seenOrder, setSeenOrder] = useState(givenOrder);
  if (seenOrder !== givenOrder) {
    setSeenOrder(givenOrder);
    if (!isBusy) setAhead(undefined);
  }
  const items = useMemo(
    () => (ahead ? placeAs(given, ahead, positions) : inOrder(given, positions)),
    [given, ahead, positions],
  );

  // Also set by `show`, so that two moves before one render build on each other.
  const shownRef = useLatest(items);
  const latest = useLatest({ options, positions, client: useClient(), handleError: useErrorHandler() });
  const queue = useRef<SaveQueue<Item>>(undefined);

  function show(next: Item[], changed: Item[]): void {
    shownRef.current = next;
    setGiven(next);
    latest.current.options.onChange?.(next, changed);
  }

  function rollBack(error: unknown, saved: readonly Item[]): void {
    const before = new Set(shownRef.current);
    const restored = placeAs(shownRef.current, saved, latest.current.positions);
    setAhead(restored);
    setOutcome({ status: 'failed', error });
    show(
      restored,
      restored.filter((item) => !before.has(item)),
    );
    latest.current.handleError(error);
  }

  function finish(): void {
    const { options, client } = latest.current;
    setBusy(false);
    setOutcome((old) => (old.status === 'saving' ? { status: 'saved' } : old));
    if (options.resource) void client.invalidateQueries({ queryKey: keyOf(options.resource) });
  }

  function apply(move: Move): readonly Item[] {
    const { options, positions } = latest.current;
    const { resource, onSave } = options;
    const from = shownRef.current;
    const { items: to, changed } = reorder(from, move, options);
    if (to.every((item, index) => positions.keyOf(item) === positions.keyOf(from[index]!))) return from;
    show(to, changed);
    if (!resource && !onSave) return to;
    setAhead(to);
    setBusy(true);
    setOutcome({ status: 'saving' });
    const saveRow = (item: Item): unknown =>
      resource!.patch(positions.idOf(item), { [positions.field]: positions.positionOf(item) } as never);
    queue.current ??= createSaveQueue({
      onFailure: ({ error, items }) => rollBack(error, items),
      onIdle: finish,
    });
    queue.current.save(from, to, onSave ? { positions, saveAll: onSave } : { positions, saveRow });
    return to;
  }

  return { items, apply, status: outcome.status, error: outcome.error };
}
