import { useCallback, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { requireCount } from '../../../core/base/data/require-count.js';
import type { BasicActions, FilterActions } from '../../../core/filter/builder/actions.js';
import { loadLocked, type LockedRules } from '../../../core/filter/builder/locked.js';
import type { Validator } from '../../../core/filter/builder/nodes.js';
import {
  createFilterStore,
  type FilterState,
  type FilterStore,
  type UnfinishedRule,
} from '../../../core/filter/builder/store.js';
import { validatorFor } from '../../../core/filter/builder/validators.js';
import type { ExpressionSpec, Spec } from '../../../core/spec/format/types.js';
import type { Schema } from '../../../core/spec/schema/types.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';
import { useResetKey } from '../../shared/primitives/use-reset-key.js';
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
  /** Rules that the app sets. They are shown, cannot be edited, and are not in `value`: apply them beside it. */
  locked?: ExpressionSpec;
  /** The most levels of groups that a reader can build. 1 gives a flat list. */
  maxDepth?: number;
  /** The most rules that a reader can add. */
  maxRules?: number;
  /** By a field's path from the root: says why a value will not do. Such a rule is not applied. It may be written inline. */
  validate?: Readonly<Record<string, Validator>>;
}

export interface FilterBuilderState extends FilterState {
  schema: Schema;
  allowRegex: boolean;
  allowExpressions: boolean;
  actions: FilterActions;
  /** Undefined where there are none. @internal */
  locked: LockedRules | undefined;
  /** @internal */
  limits: { maxDepth: number; maxRules: number };
  /** Goes back to `defaultValue`, or else to the first `value`. */
  reset(): void;
  /** The value that a strict builder is held to. @internal */
  strictValue: unknown;
  /** @internal */
  store: FilterStore;
}

/** The state of a view's own builder, which no app sees. */
export type ViewState = Omit<FilterBuilderState, 'actions'> & { actions: BasicActions };

/** The state of a builder with `allowExpressions`. */
export type WithExpressionSpec<State> = Omit<State, 'spec'> & { spec: ExpressionSpec };

const NO_RULES: Spec = [];

/** Binds the store to a component's props. A strict one also needs `useStrict`. */
export function useFilterState(options: UseFilterBuilderOptions, canBeStrict = true): ViewState {
  const {
    schema,
    defaultValue = [],
    allowRegex = false,
    allowExpressions = false,
    allowQuantifiers = true,
    allowRelativeDates = true,
    maxDepth = Infinity,
    maxRules = Infinity,
  } = options;
  if (maxDepth !== Infinity) requireCount('maxDepth', maxDepth, 1);
  if (maxRules !== Infinity) requireCount('maxRules', maxRules, 1);
  const strict = canBeStrict && options.strict;
  const latest = useLatest(options);
  const validatorAt = useCallback(
    (path: string) =>
      latest.current.validate && validatorFor(latest.current.validate, latest.current.schema, path),
    [latest],
  );
  const config = useStable({
    schema,
    allowRegex,
    allowExpressions,
    allowQuantifiers,
    allowRelativeDates,
    maxDepth,
    maxRules,
    validatorAt,
  });
  const value = useStable(options.value);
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
  const strictValue = strict ? held : undefined;

  const reported = useRef(state.unfinished);
  useEffect(() => {
    // A state that was replaced before it was painted is not worth telling of.
    if (reported.current === state.unfinished || store.getState().unfinished !== state.unfinished) return;
    reported.current = state.unfinished;
    latest.current.onUnfinishedChange?.(state.unfinished);
  }, [state.unfinished, store, latest]);

  const { scope } = state.root;
  const lockedSpec = useStable(options.locked);
  const locked = useMemo(() => loadLocked(lockedSpec ?? [], scope), [lockedSpec, scope]);

  return useMemo(
    () => ({
      ...state,
      schema: state.root.scope.relation.fields,
      allowRegex: state.root.scope.allowRegex,
      allowExpressions: state.root.scope.allowExpressions ?? false,
      actions: store.actions,
      locked,
      limits: { maxDepth, maxRules },
      strictValue,
      store,
      reset: () => store.reset(latest.current.defaultValue ?? initial),
    }),
    [state, store, latest, initial, locked, maxDepth, maxRules, strictValue],
  );
}
