import { useMemo } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';
import { limitPassed } from '../../../core/filter/builder/refusal.js';
import { combineFilters, type CombineOptions } from '../../../core/filter/saved/combine-filters.js';
import type { SavedFilterStore, UnreadableRecord } from '../../../core/filter/saved/record.js';
import { filterFormat, type SavedFilterProblem } from '../../../core/filter/saved/saved-list.js';
import { checkSpec } from '../../../core/spec/check/check.js';
import { attempt, SpecError } from '../../../core/spec/format/error.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { isEmptySpec, simplify } from '../../../core/spec/write/combine.js';
import { useLocale } from '../../shared/defaults.js';
import { useControlled } from '../../shared/primitives/use-controlled.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import type { ExpressionBuilderProps, ExpressionProps } from '../builder/expression-props.js';
import type { FilterBuilderState } from '../builder/use-filter-state.js';
import { createLocalStore } from './local-store.js';
import { useSavedList } from './use-saved-list.js';

export interface UseSavedFiltersOptions {
  /** Names the list in the store. Give each screen, and each user of a shared browser, their own. */
  storageKey: string;
  /** Where the filters live. It may be written inline; change `storageKey` to read another list. @default localStorage */
  store?: SavedFilterStore;
  /** In place of `schema` and `value`: the state from `useFilterBuilder`. Applying a filter can then be undone. */
  builder?: FilterBuilderState;
  /** The fields that can be filtered on. Needed where there is no `builder`. */
  schema?: Schema;
  /** The current filter. */
  value?: Spec;
  /** The first filter, where there is no `value`. @default [] */
  defaultValue?: Spec;
  /** Called with a valid spec when a saved filter is applied. */
  onChange?: (spec: Spec) => void;
  /** Accepts the `regex` and `iregex` lookups. @default the builder's, or false */
  allowRegex?: boolean;
  /** Accepts one field against another, and counts and totals. @default the builder's, or false */
  allowExpressions?: boolean;
  /** Lets combining write quantifiers, which a classic server cannot read. @default the builder's, or true */
  allowQuantifiers?: boolean;
  /** For sorting names and describing filters. @default the provider's, or the page's language */
  locale?: string;
}

export interface SavedFilter {
  id: string;
  name: string;
  spec: Spec;
  /** Whether it is the current filter. */
  isActive: boolean;
  /** Why it no longer fits the schema. */
  error: SpecError | undefined;
}

/** How a saved filter meets the current one. `not` is "and not". */
export type ApplyMode = 'replace' | 'and' | 'or' | 'not';

/** Each action gives the reason why it was not done, or undefined where it was. None throws. */
export interface SavedFiltersState {
  /** In order of name. */
  filters: readonly SavedFilter[];
  /** Records that are damaged, or from a later version. They stay in the store as they are. */
  unreadable: readonly UnreadableRecord[];
  /** True until the store first answers, and on a server. */
  isLoading: boolean;
  /** Set while the store cannot be read. */
  loadProblem: SavedFilterProblem | undefined;
  /** Whether the current filter has no condition, so that there is nothing to save or to combine with. */
  isEmpty: boolean;
  apply(id: string, mode?: ApplyMode): SavedFilterProblem | undefined;
  /** Saves the current filter. A name that is taken is refused, unless `replacing` is the id of the filter that has it. */
  save(name: string, options?: { replacing?: string }): Promise<SavedFilterProblem | undefined>;
  rename(id: string, name: string): Promise<SavedFilterProblem | undefined>;
  remove(id: string): Promise<SavedFilterProblem | undefined>;
  /** Reads the store again. */
  refresh(): Promise<void>;
}

const localStore: SavedFilterStore = /* @__PURE__ */ createLocalStore([1]);

function errorIn(spec: Spec, options: CombineOptions): SpecError | undefined {
  const checked = attempt(() => checkSpec(spec, options));
  return checked instanceof SpecError ? checked : undefined;
}

function combine(current: Spec, saved: Spec, mode: ApplyMode, options: CombineOptions): Spec {
  if (mode === 'replace') return saved;
  const other = mode === 'not' ? combineFilters('not', [saved], options) : saved;
  return combineFilters(mode === 'or' ? 'or' : 'and', [current, other], options);
}

/** SavedFilters without its markup. */
export function useSavedFilters(
  options: ExpressionProps<UseSavedFiltersOptions> | ExpressionBuilderProps<UseSavedFiltersOptions>,
): SavedFiltersState;
export function useSavedFilters(options: UseSavedFiltersOptions): SavedFiltersState;
export function useSavedFilters(
  given:
    | UseSavedFiltersOptions
    | ExpressionProps<UseSavedFiltersOptions>
    | ExpressionBuilderProps<UseSavedFiltersOptions>,
): SavedFiltersState {
  const options = given as UseSavedFiltersOptions;
  const { builder, storageKey, store = localStore } = options;
  const { schema, allowRegex, allowExpressions } = builder ?? options;
  if (!schema) throw new TypeError('Saved filters need a builder, or else a schema and a value. Pass one.');
  const { allowQuantifiers } = builder?.root.scope ?? options;
  const config = useStable({ schema, allowRegex, allowExpressions, allowQuantifiers });
  const [value, setValue] = useControlled(options.value, options.defaultValue ?? [], options.onChange);
  const current = useStable(builder ? builder.spec : value);
  const locale = useLocale(options.locale);
  const [list, { records, ...status }] = useSavedList(store, storageKey, filterFormat);

  const checked = useMemo(() => {
    const { compare } = new Intl.Collator(locale, { numeric: true });
    return records
      .map(({ id, name, spec }) => ({ id, name, spec, error: errorIn(spec, config), plain: simplify(spec) }))
      .sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id));
  }, [records, config, locale]);
  const plainCurrent = useMemo(() => attempt(() => simplify(current)), [current]);
  const filters = useMemo(
    () => checked.map(({ plain, ...filter }) => ({ ...filter, isActive: sameData(plain, plainCurrent) })),
    [checked, plainCurrent],
  );
  const isEmpty = !(plainCurrent instanceof SpecError) && isEmptySpec(plainCurrent);

  return {
    ...status,
    filters,
    isEmpty,
    apply(id, mode = 'replace') {
      const filter = filters.find((each) => each.id === id);
      if (!filter) return { reason: 'changed' };
      const spec = attempt(() => combine(current, filter.spec, mode, config));
      if (spec instanceof SpecError) return { reason: 'invalid', cause: spec };
      // A builder marks the rules that do not fit. An app's `onChange` is promised a valid spec.
      // A saved filter opens whole, but joining it to another is growth.
      const cause = !builder
        ? errorIn(spec, config)
        : mode === 'replace'
          ? undefined
          : limitPassed(spec, builder.root, builder.limits);
      if (cause) return { reason: 'invalid', cause };
      if (builder) builder.actions.replace(builder.root.id, spec);
      else setValue(spec);
      return undefined;
    },
    async save(name, { replacing } = {}) {
      const cause = errorIn(current, config);
      if (cause) return { reason: 'invalid', cause };
      return isEmpty ? { reason: 'empty' } : list.save(name, current, replacing);
    },
    rename: list.rename,
    remove: list.remove,
    refresh: list.refresh,
  };
}
