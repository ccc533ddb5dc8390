import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import type { FilterActions } from '../../../core/filter/builder/actions.js';
import {
  createFilterStore,
  type FilterState,
  type UnfinishedRule,
} from '../../../core/filter/builder/store.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';
import { useStable } from '../../shared/primitives/use-stable.js';

export interface UseFilterBuilderOptions {
  /** The fields that can be filtered on. It may be written inline. */
  schema: Schema;
  /** The spec to show. It may be a clone of what `onChange` gave, and may come back late. */
  value?: Spec;
  /** The first spec of an uncontrolled builder, and what a form reset returns to. @default [] */
  defaultValue?: Spec;
  /** Called with a valid spec whenever an edit changes it. Unfinished rules are not in it. */
  onChange?: (spec: Spec) => void;
  /** Called whenever the set of rules that are on screen but not applied changes. */
  onUnfinishedChange?: (rules: readonly UnfinishedRule[]) => void;
  /** Offers and accepts the `regex` and `iregex` lookups. @default false */
  allowRegex?: boolean;
  /** Offers quantifiers and "has all of" on to-many relations, which a classic server cannot read. @default true */
  allowQuantifiers?: boolean;
  /** Offers dates such as "the last 7 days", which need `resolveRelative` before they are sent. @default true */
  allowRelativeDates?: boolean;
}

export interface FilterBuilderState extends FilterState {
  schema: Schema;
  allowRegex: boolean;
  actions: FilterActions;
  /** Goes back to `defaultValue`, or else to the first `value`. */
  reset(): void;
}

/** FilterBuilder without its markup: a tree of rules and groups, and the edits to it. */
export function useFilterBuilder(options: UseFilterBuilderOptions): FilterBuilderState {
  const {
    schema,
    defaultValue = [],
    allowRegex = false,
    allowQuantifiers = true,
    allowRelativeDates = true,
  } = options;
  const config = useStable({ schema, allowRegex, allowQuantifiers, allowRelativeDates });
  const value = useStable(options.value);
  const latest = useLatest(options);
  const [initial] = useState(value !== undefined ? value : defaultValue);
  const [store] = useState(() => createFilterStore(initial, config));
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getState);

  useBeforePaint(() => store.onEdit((spec) => latest.current.onChange?.(spec)), [store, latest]);

  // Setting a controlled value to undefined is how many apps clear it.
  const isControlled = useRef(false);
  useBeforePaint(() => {
    store.configure(config);
    isControlled.current ||= value !== undefined;
    if (isControlled.current) store.receive(value === undefined ? [] : value);
  }, [store, config, value]);

  const reported = useRef(state.unfinished);
  useEffect(() => {
    if (reported.current === state.unfinished) return;
    reported.current = state.unfinished;
    latest.current.onUnfinishedChange?.(state.unfinished);
  }, [state.unfinished, latest]);

  return useMemo(
    () => ({
      ...state,
      schema: state.root.scope.relation.fields,
      allowRegex: state.root.scope.allowRegex,
      actions: store.actions,
      reset: () => store.reset(latest.current.defaultValue ?? initial),
    }),
    [state, store, latest, initial],
  );
}
