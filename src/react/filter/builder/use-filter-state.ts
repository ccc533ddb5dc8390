import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import type { FilterActions } from '../../../core/filter/builder/actions.js';
import {
  createFilterStore,
  type FilterState,
  type FilterStore,
  type UnfinishedRule,
} from '../../../core/filter/builder/store.js';
import type { Spec } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';
import { useResetKey } from '../../shared/primitives/use-reset-key.js';
import { useStable } from '../../shared/primitives/use-stable.js';
import { useStrict } from './use-strict.js';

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
  /** Shows `value` also where the app refuses or rewrites a change. An edit then shows once `value` holds it. @default false */
  strict?: boolean;
  /** When it changes, the builder drops its unfinished rules and shows `value`, or else `defaultValue`. */
  resetKey?: unknown;
  /** Offers and accepts the `regex` and `iregex` lookups. @default false */
  allowRegex?: boolean;
  /** Offers and accepts one field against another, and counts and totals of related rows. @default false */
  allowExpressions?: boolean;
  /** Offers quantifiers and "has all of" on to-many relations, which a classic server cannot read. @default true */
  allowQuantifiers?: boolean;
  /** Offers dates such as "the last 7 days", which need `resolveRelative` before they are sent. @default true */
  allowRelativeDates?: boolean;
}

export interface FilterBuilderState extends FilterState {
  schema: Schema;
  allowRegex: boolean;
  allowExpressions: boolean;
  actions: FilterActions;
  /** Goes back to `defaultValue`, or else to the first `value`. */
  reset(): void;
  /** @internal */
  store: FilterStore;
}

const NO_RULES: Spec = [];

/** Binds the store to a component's props. */
export function useFilterState(options: UseFilterBuilderOptions): FilterBuilderState {
  const {
    schema,
    defaultValue = [],
    strict = false,
    allowRegex = false,
    allowExpressions = false,
    allowQuantifiers = true,
    allowRelativeDates = true,
  } = options;
  const config = useStable({ schema, allowRegex, allowExpressions, allowQuantifiers, allowRelativeDates });
  const value = useStable(options.value);
  const latest = useLatest(options);
  const [initial] = useState(value !== undefined ? value : defaultValue);
  const [store] = useState(() => createFilterStore(initial, config));
  const state = useSyncExternalStore(store.subscribe, store.getState, store.getState);

  useBeforePaint(() => store.onEdit((spec) => latest.current.onChange?.(spec)), [store, latest]);

  // Setting a controlled value to undefined is how many apps clear it.
  const [wasControlled, setWasControlled] = useState(value !== undefined);
  if (value !== undefined && !wasControlled) setWasControlled(true);
  const held = value === undefined && wasControlled ? NO_RULES : value;

  useBeforePaint(() => store.configure(config), [store, config]);
  useResetKey(options.resetKey, () => {
    if (held === undefined) store.reset(defaultValue);
    store.restart(held === undefined ? defaultValue : held);
  });
  useBeforePaint(() => {
    if (held !== undefined && !strict) store.receive(held);
  }, [store, held, strict]);
  useStrict(store, state, strict ? held : undefined);

  const reported = useRef(state.unfinished);
  useEffect(() => {
    // A state that was replaced before it was painted is not worth telling of.
    if (reported.current === state.unfinished || store.getState().unfinished !== state.unfinished) return;
    reported.current = state.unfinished;
    latest.current.onUnfinishedChange?.(state.unfinished);
  }, [state.unfinished, store, latest]);

  return useMemo(
    () => ({
      ...state,
      schema: state.root.scope.relation.fields,
      allowRegex: state.root.scope.allowRegex,
      allowExpressions: state.root.scope.allowExpressions ?? false,
      actions: store.actions,
      store,
      reset: () => store.reset(latest.current.defaultValue ?? initial),
    }),
    [state, store, latest, initial],
  );
}
