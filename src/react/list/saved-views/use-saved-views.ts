import { useMemo } from 'react';
import type { UnreadableRecord } from '../../../core/filter/saved/record.js';
import type { SavedFilterProblem } from '../../../core/filter/saved/saved-list.js';
import {
  isShowing,
  openView,
  searchError,
  viewError,
  type OfferedIds,
  type ViewChange,
} from '../../../core/filter/views/open-view.js';
import { VIEW_VERSION, viewFormat, type SavedViewStore } from '../../../core/filter/views/view-record.js';
import type { SpecError } from '../../../core/spec/format/error.js';
import type { ExpressionSpec } from '../../../core/spec/format/types.js';
import { createLocalStore } from '../../filter/saved/local-store.js';
import { useSavedList } from '../../filter/saved/use-saved-list.js';
import { useLocale } from '../../shared/defaults.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { ChangeListState } from '../change-list/use-change-list.js';

export interface UseSavedViewsOptions {
  /** Names the list in the store. With the key of a SavedFilters, its filters open as views. */
  storageKey: string;
  /** The state from `useChangeList`. */
  list: Pick<
    ChangeListState<unknown, ExpressionSpec>,
    'state' | 'change' | 'problem' | 'schema' | 'allowRegex' | 'allowExpressions' | 'isSearchable'
  >;
  /** Where the views live. It may be written inline; change `storageKey` to read another list. @default localStorage */
  store?: SavedViewStore;
  /** The ids of the columns and groups that there are now. A view opens without any other, and says so. */
  offered?: OfferedIds;
  /** For sorting names and describing views. @default the provider's, or the page's language */
  locale?: string;
}

export interface SavedView {
  id: string;
  name: string;
  /** The part of the list's state that opening it sets. */
  view: ViewChange;
  /** Whether it is what the list shows. */
  isActive: boolean;
  /** Why its filter, search or ordering no longer fits the list. */
  error: SpecError | undefined;
  /** The ids of its columns and groups that are no longer offered. */
  missing: readonly string[];
}

/** Each action gives the reason why it was not done, or undefined where it was. None throws. */
export interface SavedViewsState {
  /** In order of name. There are none until the list has its schema. */
  views: readonly SavedView[];
  /** Records that are damaged, or from a later version. They stay in the store as they are. */
  unreadable: readonly UnreadableRecord[];
  /** True until the store first answers and the list has its schema, and on a server. */
  isLoading: boolean;
  /** Set while the store cannot be read. */
  loadProblem: SavedFilterProblem | undefined;
  /** A filter or ordering that no longer fits opens whole: the list then shows no rows, and says why. */
  apply(id: string): SavedFilterProblem | undefined;
  /** Saves what the list shows. A name that is taken is refused, unless `replacing` is the id of the view that has it. */
  save(name: string, options?: { replacing?: string }): Promise<SavedFilterProblem | undefined>;
  rename(id: string, name: string): Promise<SavedFilterProblem | undefined>;
  remove(id: string): Promise<SavedFilterProblem | undefined>;
  /** Reads the store again. */
  refresh(): Promise<void>;
}

const localViews: SavedViewStore = /* @__PURE__ */ createLocalStore([1, VIEW_VERSION]);

/** SavedViews without its markup. */
export function useSavedViews(options: UseSavedViewsOptions): SavedViewsState {
  const { storageKey, store = localViews } = options;
  if (!options.list) throw new TypeError('Saved views need a list. Pass what useChangeList returns.');
  const { state, change, problem, schema, allowRegex, allowExpressions, isSearchable } =
    options.list as ChangeListState<unknown>;
  const context = useStable(schema && { schema, allowRegex, allowExpressions, isSearchable });
  const offered = useStable(options.offered ?? {});
  const locale = useLocale(options.locale);
  const [saved, { records, ...status }] = useSavedList(store, storageKey, viewFormat);

  const checked = useMemo(() => {
    if (!context) return [];
    const { compare } = new Intl.Collator(locale, { numeric: true });
    return records
      .map((record) => ({ id: record.id, name: record.name, ...openView(record, offered) }))
      .map((each) => ({ ...each, error: viewError(each.view, context) }))
      .sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id));
  }, [records, offered, context, locale]);
  const views = useMemo(
    () => checked.map((each) => ({ ...each, isActive: isShowing(each.view, state) })),
    [checked, state],
  );

  return {
    ...status,
    isLoading: status.isLoading || !context,
    views,
    apply(id) {
      const view = views.find((each) => each.id === id)?.view;
      if (!view || !context) return { reason: 'changed' };
      const cause = searchError(view, context);
      if (cause) return { reason: 'invalid', cause };
      change(view);
      return undefined;
    },
    async save(name, { replacing } = {}) {
      if (!context)
        return {
          reason: 'invalid',
          cause: new Error('The list has no schema yet. Wait until it has loaded.'),
        };
      const cause = problem?.error ?? viewError(state, context);
      return cause ? { reason: 'invalid', cause } : saved.save(name, state, replacing);
    },
    rename: saved.rename,
    remove: saved.remove,
    refresh: saved.refresh,
  };
}
