import { sameData } from '../../base/data/same-data.js';
import { quote } from '../../base/text/quote.js';
import { toJson } from '../../spec/format/json.js';
import type { Spec } from '../../spec/format/types.js';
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

/** What every kind of record has. */
export type Named = Pick<SavedFilterRecord, 'id' | 'name'>;

/** A store of some kind of record. */
export interface RecordStore<Saved> extends Omit<SavedFilterStore, 'put'> {
  put(key: string, record: Saved): unknown;
}

/** How one kind of record is read and written. `Content` is what gets saved under a name. */
export interface RecordFormat<Saved extends Named, Content> {
  read(stored: readonly unknown[]): { records: Saved[]; unreadable: UnreadableRecord[] };
  /** `old` is the record that it replaces. */
  create(head: Named, content: Content, old: Saved | undefined): Saved;
  /** Whether a record stays in the store when another is saved over it. */
  outlivesReplacing?(old: Saved): boolean;
  /** The ids of the other records that go when this one is deleted. */
  removedWith?(record: Saved, stored: readonly unknown[]): string[];
}

export const filterFormat: RecordFormat<SavedFilterRecord, Spec> = {
  read: readRecords,
  create: (head, spec) => ({ version: VERSION, ...head, spec: JSON.parse(toJson(spec)) as Spec }),
};

export interface SavedListState<Saved = SavedFilterRecord> {
  records: readonly Saved[];
  unreadable: readonly UnreadableRecord[];
  isLoading: boolean;
  /** Set while the last reading of the store has failed. The records from before it stay. */
  loadProblem: SavedFilterProblem | undefined;
}

type Outcome = Promise<SavedFilterProblem | undefined>;

export interface SavedList<Saved = SavedFilterRecord, Content = Spec> {
  key: string;
  /** Takes a new object for the same store. */
  setStore(store: RecordStore<Saved>): void;
  getState(): SavedListState<Saved>;
  subscribe(listener: () => void): () => void;
  refresh(): Promise<void>;
  save(name: string, content: Content, replacing?: string): Outcome;
  rename(id: string, name: string): Outcome;
  remove(id: string): Outcome;
}

export const LOADING: SavedListState<never> = {
  records: [],
  unreadable: [],
  isLoading: true,
  loadProblem: undefined,
};

const isFull = (error: unknown): boolean => /quota/i.test(String(Object(error).name));

function nameProblem(name: string, others: readonly Named[]): SavedFilterProblem | undefined {
  if (!tidyName(name)) return { reason: 'blankName' };
  return others.some((other) => sameName(other.name, name)) ? { reason: 'nameTaken' } : undefined;
}

/** One list of saved filters or views. Each write touches one record, and is decided on what the store holds at that moment. */
export function createSavedList<Saved extends Named, Content>(
  firstStore: RecordStore<Saved>,
  key: string,
  format: RecordFormat<Saved, Content>,
): SavedList<Saved, Content> {
  let store = firstStore;
  let state: SavedListState<Saved> = LOADING;
  let readings = 0;
  let queue: Promise<unknown> = Promise.resolve();
  const listeners = new Set<() => void>();

  function publish(changes: Partial<SavedListState<Saved>>): void {
    const next = { ...state, isLoading: false, ...changes };
    if (sameData(next, state)) return;
    state = next;
    listeners.forEach((listener) => listener());
  }

  async function read(): Promise<readonly unknown[]> {
    const stored = await store.list(key);
    if (Array.isArray(stored)) return stored;
    throw new TypeError(`The store's list() gave ${quote(stored)}. Return an array of records.`);
  }

  async function refresh(): Promise<void> {
    const reading = ++readings;
    const changes = await read()
      .then(format.read)
      .then(
        (found) => ({ ...found, loadProblem: undefined }),
        (cause: unknown) => ({ loadProblem: { reason: 'load' as const, cause } }),
      );
    // A slow answer must not undo a later one.
    if (reading === readings) publish(changes);
  }

  function write(step: (records: readonly Saved[], stored: readonly unknown[]) => Outcome): Outcome {
    const outcome = queue
      .then(read)
      .then((stored) => step(format.read(stored).records, stored))
      .catch((cause: unknown): SavedFilterProblem => ({ reason: isFull(cause) ? 'full' : 'write', cause }))
      .finally(refresh);
    queue = outcome;
    return outcome;
  }

  return {
    key,
    setStore(next) {
      store = next;
    },
    getState: () => state,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    refresh,
    save: (name, content, replacing) =>
      write(async (records) => {
        // One that has been renamed since is no longer the one that was meant.
        const old = records.find((record) => record.id === replacing && sameName(record.name, name));
        const problem = nameProblem(name, old ? [] : records);
        if (problem) return problem;
        // The new one goes in first, so that a failure between the two loses nothing.
        await store.put(key, format.create({ id: newId(), name: tidyName(name) }, content, old));
        if (old && !format.outlivesReplacing?.(old)) await store.remove(key, old.id);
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
      write(async (records, stored) => {
        const record = records.find((each) => each.id === id);
        if (!record) return { reason: 'changed' };
        for (const each of [...(format.removedWith?.(record, stored) ?? []), id])
          await store.remove(key, each);
      }),
  };
}
