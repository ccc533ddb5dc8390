// As released in 0.1.0, but for the paths of its imports. Do not change it: it stands for a tab that still runs that code.
import { sameData } from '../../../src/core/base/data/same-data.js';
import { toJson } from '../../../src/core/spec/format/json.js';
import type { Spec } from '../../../src/core/spec/format/types.js';
import { quote } from '../../../src/core/base/text/quote.js';
import {
  newId,
  readRecords,
  sameName,
  tidyName,
  VERSION,
  type SavedFilterRecord,
  type SavedFilterStore,
  type UnreadableRecord,
} from './record.js';

/** Why something was not done. */
export interface SavedFilterProblem {
  reason: 'load' | 'write' | 'full' | 'blankName' | 'nameTaken' | 'changed' | 'empty' | 'invalid';
  /** What the store threw, or the `SpecError` of an invalid filter. */
  cause?: unknown;
}

export interface SavedListState {
  records: readonly SavedFilterRecord[];
  unreadable: readonly UnreadableRecord[];
  isLoading: boolean;
  /** Set while the last reading of the store has failed. The records from before it stay. */
  loadProblem: SavedFilterProblem | undefined;
}

type Outcome = Promise<SavedFilterProblem | undefined>;

export interface SavedList {
  key: string;
  /** Takes a new object for the same store. */
  setStore(store: SavedFilterStore): void;
  getState(): SavedListState;
  subscribe(listener: () => void): () => void;
  refresh(): Promise<void>;
  save(name: string, spec: Spec, replacing?: string): Outcome;
  rename(id: string, name: string): Outcome;
  remove(id: string): Outcome;
}

export const LOADING: SavedListState = {
  records: [],
  unreadable: [],
  isLoading: true,
  loadProblem: undefined,
};

const isFull = (error: unknown): boolean => /quota/i.test(String(Object(error).name));

function nameProblem(name: string, others: readonly SavedFilterRecord[]): SavedFilterProblem | undefined {
  if (!tidyName(name)) return { reason: 'blankName' };
  return others.some((other) => sameName(other.name, name)) ? { reason: 'nameTaken' } : undefined;
}

/** One list of saved filters. Each write touches one record, and is decided on what the store holds at that moment. */
export function createSavedList(firstStore: SavedFilterStore, key: string): SavedList {
  let store = firstStore;
  let state = LOADING;
  let readings = 0;
  let queue: Promise<unknown> = Promise.resolve();
  const listeners = new Set<() => void>();

  function publish(changes: Partial<SavedListState>): void {
    const next = { ...state, isLoading: false, ...changes };
    if (sameData(next, state)) return;
    state = next;
    listeners.forEach((listener) => listener());
  }

  async function read(): Promise<ReturnType<typeof readRecords>> {
    const stored = await store.list(key);
    if (Array.isArray(stored)) return readRecords(stored);
    throw new TypeError(`The store's list() gave ${quote(stored)}. Return an array of records.`);
  }

  async function refresh(): Promise<void> {
    const reading = ++readings;
    const changes = await read().then(
      (found) => ({ ...found, loadProblem: undefined }),
      (cause: unknown) => ({ loadProblem: { reason: 'load' as const, cause } }),
    );
    // A slow answer must not undo a later one.
    if (reading === readings) publish(changes);
  }

  function write(step: (records: readonly SavedFilterRecord[]) => Outcome): Outcome {
    const outcome = queue
      .then(async () => step((await read()).records))
      .catch((cause: unknown): SavedFilterProblem => ({ reason: isFull(cause) ? 'full' : 'write', cause }))
      .finally(refresh);
    queue = outcome;
    return outcome;
  }

  return {
    key,
    setStore: (next) => void (store = next),
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    refresh,
    save: (name, spec, replacing) =>
      write(async (records) => {
        // One that has been renamed since is no longer the one that was meant.
        const old = records.find((record) => record.id === replacing && sameName(record.name, name));
        const problem = nameProblem(name, old ? [] : records);
        if (problem) return problem;
        const copy = JSON.parse(toJson(spec)) as Spec;
        // The new one goes in first, so that a failure between the two loses nothing.
        await store.put(key, { version: VERSION, id: newId(), name: tidyName(name), spec: copy });
        if (old) await store.remove(key, old.id);
      }),
    rename(id, name) {
      const seen = state.records.find((record) => record.id === id);
      return write(async (records) => {
        const record = records.find((each) => each.id === id);
        if (!record || record.name !== seen?.name) return { reason: 'changed' };
        const problem = nameProblem(
          name,
          records.filter((other) => other !== record),
        );
        if (!problem) await store.put(key, { ...record, name: tidyName(name) });
        return problem;
      });
    },
    remove: (id) =>
      write(async (records) => {
        if (!records.some((record) => record.id === id)) return { reason: 'changed' };
        await store.remove(key, id);
      }),
  };
}
