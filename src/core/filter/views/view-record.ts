import { isObject } from '../../base/data/is-object.js';
import { readRecords, type SavedFilterRecord, type SavedFilterStore } from '../saved/record.js';
import type { RecordFormat } from '../saved/saved-list.js';
import { toJson } from '../../spec/format/json.js';
import type { ListState } from '../../list/table/url-state.js';

export const VIEW_VERSION = 2;

/** What a view holds of a list's state. */
export type ListView = Pick<ListState, 'filter' | 'search' | 'ordering' | 'sortAs' | 'columns' | 'groupBy'>;

/**
 * The stored form of one view. Code that knows only saved filters counts it as newer and leaves it alone. As version 1
 * with more keys, it would open there without its search, and so with too many rows.
 */
export interface SavedViewRecord extends Omit<SavedFilterRecord, 'version'>, Omit<ListView, 'filter'> {
  version: typeof VIEW_VERSION;
  /** The saved filter that it was saved over, which stays in the store for code that cannot read views. */
  covers?: Pick<SavedFilterRecord, 'id' | 'name'>;
}

export type ViewRecord = SavedFilterRecord | SavedViewRecord;

/** Where saved views live: a `SavedFilterStore` that keeps every key of a record. */
export interface SavedViewStore extends Omit<SavedFilterStore, 'put'> {
  put(key: string, record: SavedFilterRecord | SavedViewRecord): unknown;
}

const isTexts = (value: unknown): boolean =>
  Array.isArray(value) && value.every((each) => typeof each === 'string');

function isWholeView(record: Record<string, unknown>): boolean {
  const { search, ordering, sortAs, columns, groupBy, covers } = record;
  return (
    readRecords([{ ...record, version: 1 }]).records.length === 1 &&
    typeof search === 'string' &&
    isTexts(ordering) &&
    // A server's serializer may well write null for what was left out.
    (sortAs == null || sortAs === 'stored') &&
    [columns, groupBy].every((ids) => ids == null || isTexts(ids)) &&
    (covers == null || isObject(covers))
  );
}

/** A saved filter that has been renamed since is no longer the one that the view stands for. */
const isCovered = (filter: ViewRecord, view: ViewRecord): boolean =>
  filter.version === 1 &&
  view.version === 2 &&
  view.covers?.id === filter.id &&
  view.covers.name === filter.name;

/** Views, and saved filters as views. A saved filter is never rewritten as a view, nor removed to make way for one. */
export const viewFormat: RecordFormat<ViewRecord, ListView> = {
  read(stored) {
    const { records: filters, unreadable: others } = readRecords(stored);
    const views: SavedViewRecord[] = [];
    const unreadable = others.flatMap((other) => {
      const { record } = other;
      if (!isObject(record) || record.version !== VIEW_VERSION) return other;
      if (!isWholeView(record)) return { reason: 'damaged' as const, record };
      views.push(record as unknown as SavedViewRecord);
      return [];
    });
    const uncovered = filters.filter((filter) => !views.some((view) => isCovered(filter, view)));
    return { records: [...uncovered, ...views], unreadable };
  },

  create(head, { filter, search, ordering, sortAs, columns, groupBy }, old) {
    const covers = old?.version === 1 ? { id: old.id, name: old.name } : old?.covers;
    const record = {
      version: VIEW_VERSION,
      ...head,
      spec: filter,
      search,
      ordering,
      ...(sortAs && { sortAs }),
      ...(columns && { columns }),
      ...(groupBy && { groupBy }),
      ...(covers && { covers }),
    };
    return JSON.parse(toJson(record)) as SavedViewRecord;
  },

  outlivesReplacing: (old) => old.version === 1,

  removedWith: (record, stored) =>
    readRecords(stored).records.flatMap((filter) => (isCovered(filter, record) ? filter.id : [])),
};
