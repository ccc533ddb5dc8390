import { sameData } from '../data/same-data.js';
import { rootOf } from '../schema/path.js';
import type { Schema } from '../schema/types.js';
import { checkSpec, type Checked } from '../spec/check.js';
import { attempt, SpecError } from '../spec/error.js';
import type { Spec } from '../spec/types.js';
import { createActions, type FilterActions } from './actions.js';
import { createEchoes } from './echoes.js';
import { nodesOf, rebuild } from './group.js';
import { loadTree } from './load.js';
import type { FilterGroup, RuleProblem, Scope } from './nodes.js';

/** A rule that is on screen and not in the spec. `path` starts at the root. */
export type UnfinishedRule = RuleProblem & { id: string; path: string | undefined };

export interface FilterState {
  root: FilterGroup;
  /** What the finished rules say. While there is an `error`, it is the value that could not be loaded. */
  spec: Spec;
  unfinished: readonly UnfinishedRule[];
  /** Why the value could not be loaded. Until `clear()` or a new value, no edit is taken. */
  error: SpecError | undefined;
  /** Why the last edit was not made: the spec would have passed a limit. */
  refusal: SpecError | undefined;
}

export interface StoreOptions {
  schema: Schema;
  allowRegex: boolean;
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
  return [...nodesOf(root)].flatMap((node) =>
    node.kind === 'rule' && node.problem
      ? { ...node.problem, id: node.id, path: node.target && node.scope.prefix + node.path }
      : [],
  );
}

export function createFilterStore(initial: unknown, initialOptions: StoreOptions): FilterStore {
  let options = initialOptions;
  let ids = 0;
  const newId = (): string => `n${ids++}`;
  const scope = (): Scope => ({
    relation: rootOf(options.schema),
    prefix: '',
    allowRegex: options.allowRegex,
  });
  const check = (value: unknown): Checked | SpecError => attempt(() => checkSpec(value, options));
  const echoes = createEchoes(initial);
  const listeners = new Set<() => void>();
  const editListeners = new Set<(spec: Spec) => void>();

  function loaded(value: unknown, previous?: FilterGroup): FilterState {
    const checked = check(value);
    const error = checked instanceof SpecError ? checked : undefined;
    const root = loadTree(
      checked instanceof SpecError ? undefined : checked.clause,
      scope(),
      newId,
      previous,
    );
    return { root, spec: value as Spec, unfinished: [], error, refusal: undefined };
  }

  let state = loaded(initial);
  let lastReceived = initial;

  function publish(next: FilterState): void {
    state = sameData(next.unfinished, state.unfinished) ? { ...next, unfinished: state.unfinished } : next;
    listeners.forEach((listener) => listener());
  }

  function commit(next: FilterState): void {
    const hasChanged = !sameData(next.spec, state.spec);
    publish(hasChanged ? next : { ...next, spec: state.spec });
    if (!hasChanged || next.error) return;
    echoes.sent(next.spec);
    editListeners.forEach((listener) => listener(next.spec));
  }

  function setRoot(root: FilterGroup): void {
    if (state.error) return;
    // Where nothing applies before or after, `null` and the like stay as they were written.
    const spec = root.spec ?? (state.root.spec === undefined ? state.spec : []);
    const checked = check(spec);
    if (checked instanceof SpecError) return publish({ ...state, refusal: checked });
    commit({
      root,
      spec: checked.spec,
      unfinished: unfinishedIn(root),
      error: undefined,
      refusal: undefined,
    });
  }

  const reset = (value: unknown): void => commit(loaded(value, state.root));

  function listen<Listener>(to: Set<Listener>, listener: Listener): () => void {
    to.add(listener);
    return () => to.delete(listener);
  }

  return {
    actions: createActions({ get: () => state.root, set: setRoot, clear: () => reset([]), newId }),
    getState: () => state,
    subscribe: (listener) => listen(listeners, listener),
    onEdit: (listener) => listen(editListeners, listener),
    reset,
    receive(value) {
      if (value === lastReceived) return;
      lastReceived = value;
      if (!echoes.isEcho(value) && !sameData(value, state.spec)) publish(loaded(value, state.root));
    },
    configure(next) {
      if (next.schema === options.schema && next.allowRegex === options.allowRegex) return;
      options = next;
      if (state.error || check(state.spec) instanceof SpecError)
        return publish(loaded(state.spec, state.root));
      setRoot(rebuild(state.root, scope(), (node) => node.id) as FilterGroup);
    },
  };
}
