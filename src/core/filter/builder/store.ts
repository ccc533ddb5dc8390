import { sameData } from '../../base/data/same-data.js';
import { checkSpec, type Checked } from '../../spec/check/check.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { LIMITS } from '../../spec/format/shape.js';
import type { Spec } from '../../spec/format/types.js';
import { rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { createActions, type FilterActions } from './actions.js';
import { createEchoes } from './echoes.js';
import { nodesOf, rebuild } from './group.js';
import { createHistory } from './history.js';
import { checkInScope, loadTree } from './load.js';
import type { FilterGroup, RuleProblem, Scope } from './nodes.js';

/** A rule that is on screen and not in the spec. `path` starts at the root. */
export type UnfinishedRule = RuleProblem & { id: string; path: string | undefined };

export interface FilterState {
  root: FilterGroup;
  /** What the finished rules say. While there is an `error`, it still holds what is wrong. */
  spec: Spec;
  unfinished: readonly UnfinishedRule[];
  /** Why `spec` is invalid. Rules that do not fit the schema are in `root`, marked; nothing is emitted until they are gone. */
  error: SpecError | undefined;
  /** Why the last edit was not made: the spec would have passed a limit. */
  refusal: SpecError | undefined;
  canUndo: boolean;
  canRedo: boolean;
}

type Snapshot = Omit<FilterState, 'canUndo' | 'canRedo'>;

export interface StoreOptions extends Omit<Scope, 'relation' | 'prefix'> {
  schema: Schema;
}

export interface FilterStore {
  actions: FilterActions;
  getState(): FilterState;
  subscribe(listener: () => void): () => void;
  /** Tells of each spec that the user's edits make. */
  onEdit(listener: (spec: Spec) => void): () => void;
  /** Takes the app's `value`, unless that is one of the store's own specs coming back. */
  receive(value: unknown): void;
  /** Replaces everything, as an edit. */
  reset(value: unknown): void;
  configure(options: StoreOptions): void;
}

function unfinishedIn(root: FilterGroup): UnfinishedRule[] {
  return nodesOf(root).flatMap((node) =>
    node.kind === 'rule' && node.problem
      ? { ...node.problem, id: node.id, path: node.target && node.scope.prefix + node.path }
      : [],
  );
}

/** No fewer than the spec's rules, and Infinity where it may be too deep. */
function rulesIn(spec: unknown, depth = 0): number {
  if (!Array.isArray(spec)) return 0;
  return depth > LIMITS.levels
    ? Infinity
    : spec.reduce((sum: number, part) => sum + rulesIn(part, depth + 1), 1);
}

const hasFault = (root: FilterGroup): boolean =>
  nodesOf(root).some((node) => node.kind === 'rule' && node.fault);

export function createFilterStore(initial: unknown, initialOptions: StoreOptions): FilterStore {
  let options = initialOptions;
  let ids = 0;
  const newId = (): string => `n${ids++}`;
  const scope = (): Scope => ({ ...options, relation: rootOf(options.schema), prefix: '' });
  const check = (value: unknown): Checked | SpecError => attempt(() => checkSpec(value, options));
  const echoes = createEchoes(initial);
  const history = createHistory<Snapshot>();
  const listeners = new Set<() => void>();
  const editListeners = new Set<(spec: Spec) => void>();

  function loaded(value: unknown, previous?: FilterGroup): Snapshot {
    const checked = check(value);
    const error = checked instanceof SpecError ? checked : undefined;
    const clause =
      checked instanceof SpecError ? attempt(() => checkInScope(value, scope())) : checked.clause;
    const root = loadTree(clause instanceof SpecError ? undefined : clause, scope(), newId, previous);
    return { root, spec: value as Spec, unfinished: unfinishedIn(root), error, refusal: undefined };
  }

  let state: FilterState = { ...loaded(initial), canUndo: false, canRedo: false };
  let lastReceived = initial;

  function publish(next: Snapshot): void {
    const unfinished = sameData(next.unfinished, state.unfinished) ? state.unfinished : next.unfinished;
    state = { ...next, unfinished, canUndo: history.can('undo'), canRedo: history.can('redo') };
    listeners.forEach((listener) => listener());
  }

  function commit(next: Snapshot): void {
    const hasChanged = !sameData(next.spec, state.spec);
    publish(hasChanged ? next : { ...next, spec: state.spec });
    if (!hasChanged || next.error) return;
    echoes.sent(next.spec);
    editListeners.forEach((listener) => listener(next.spec));
  }

  function withRoot(root: FilterGroup): Snapshot | SpecError {
    // Where nothing applies before or after, `null` and the like stay as they were written.
    const spec = root.spec ?? (state.root.spec === undefined ? state.spec : []);
    // Each rule was checked as it was made, so only a limit or a loaded fault can be left to find.
    const checked = !hasFault(root) && rulesIn(spec) <= LIMITS.rules ? { spec } : check(spec);
    const common = { root, unfinished: unfinishedIn(root), refusal: undefined };
    if (!(checked instanceof SpecError)) return { ...common, spec: checked.spec, error: undefined };
    return hasFault(root) ? { ...common, spec, error: checked } : checked;
  }

  function edit(next: Snapshot | SpecError, run?: string): void {
    if (next instanceof SpecError) return publish({ ...state, refusal: next });
    history.record({ ...state, refusal: undefined }, run);
    commit(next);
  }

  const reset = (value: unknown, run?: string): void => edit(loaded(value, state.root), run);

  function listen<Listener>(to: Set<Listener>, listener: Listener): () => void {
    to.add(listener);
    return () => to.delete(listener);
  }

  return {
    actions: createActions({
      get: () => state.root,
      set(root, run) {
        // A value of the wrong shape has no tree, so an edit would overwrite it.
        if (!state.error || hasFault(state.root)) edit(withRoot(root), run);
      },
      reset,
      travel(direction) {
        const next = history.step(direction, state);
        if (next) commit(next);
      },
      newId,
    }),
    getState: () => state,
    subscribe: (listener) => listen(listeners, listener),
    onEdit: (listener) => listen(editListeners, listener),
    reset,
    receive(value) {
      if (value === lastReceived) return;
      lastReceived = value;
      if (echoes.isEcho(value) || sameData(value, state.spec)) return;
      history.record(state);
      publish(loaded(value, state.root));
    },
    configure(next) {
      if (sameData(next, options)) return;
      options = next;
      // Earlier states were checked against another schema.
      history.clear();
      const isValid = !state.error && !(check(state.spec) instanceof SpecError);
      const rebuilt = isValid && withRoot(rebuild(state.root, scope(), (node) => node.id) as FilterGroup);
      if (rebuilt && !(rebuilt instanceof SpecError)) commit(rebuilt);
      else publish(loaded(state.spec, state.root));
    },
  };
}
