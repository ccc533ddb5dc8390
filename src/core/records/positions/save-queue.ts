import { HttpError } from '../../server/http/errors.js';
import type { Positions } from './reorder.js';

/** Where an order is saved: all its changes at once, or else row by row. */
export type OrderTarget<Item> = { positions: Positions<Item> } & (
  { saveAll(changed: Item[], items: Item[]): unknown } | { saveRow(item: Item): unknown }
);

export interface SaveFailure<Item> {
  error: unknown;
  /** The last order that was saved whole. */
  items: readonly Item[];
}

export interface SaveListeners<Item> {
  /** Called at once. Rows that were already written are put back after it. */
  onFailure(failure: SaveFailure<Item>): void;
  onIdle(): void;
}

export interface SaveQueue<Item> {
  /** Saves the step from one order to the next, after any save that is under way. */
  save(from: readonly Item[], to: Item[], target: OrderTarget<Item>): void;
}

// After any other failure, the write may have happened and only its reply been lost.
const isRefusal = (error: unknown): boolean => error instanceof HttpError && error.status < 500;

/** Sends one request at a time. Moves made meanwhile are saved as one, or dropped if what they build on fails. */
export function createSaveQueue<Item>({ onFailure, onIdle }: SaveListeners<Item>): SaveQueue<Item> {
  let waiting: { from: readonly Item[]; to: Item[]; target: OrderTarget<Item> } | undefined;
  let isRunning = false;
  /** Rows that may not have the position that is shown, so the next save writes them too. */
  const unsure = new Set<string>();

  async function write({ from, to, target }: NonNullable<typeof waiting>): Promise<void> {
    const { keyOf, positionOf } = target.positions;
    const before = new Map(from.map((item) => [keyOf(item), item]));
    const changed = to.filter((item) => {
      const old = before.get(keyOf(item));
      return !old || positionOf(old) !== positionOf(item) || unsure.has(keyOf(item));
    });
    if (!changed.length) return;
    const touched: Item[] = [];
    try {
      for (const batch of 'saveAll' in target ? [changed] : changed.map((item) => [item])) {
        try {
          await ('saveAll' in target ? target.saveAll(batch, to) : target.saveRow(batch[0]!));
        } catch (error) {
          if (!isRefusal(error)) for (const item of batch) touched.push(item);
          throw error;
        }
        for (const item of batch) touched.push(item);
      }
      unsure.clear();
    } catch (error) {
      waiting = undefined;
      for (const item of touched) unsure.add(keyOf(item));
      onFailure({ error, items: from });
      if ('saveAll' in target) return;
      for (const key of touched.map(keyOf).reverse()) {
        if (!before.has(key)) continue;
        try {
          await target.saveRow(before.get(key)!);
          unsure.delete(key);
        } catch {
          // The failure is already shown, and the row stays among the unsure.
        }
      }
    }
  }

  async function run(): Promise<void> {
    isRunning = true;
    try {
      while (waiting) {
        const step = waiting;
        waiting = undefined;
        await write(step);
      }
    } finally {
      isRunning = false;
      onIdle();
    }
  }

  return {
    save(from, to, target) {
      waiting = { from: waiting?.from ?? from, to, target };
      if (!isRunning) void run();
    },
  };
}
