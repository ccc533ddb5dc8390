import { sameData } from '../../base/data/same-data.js';
import { checkUnmapped, type Checked } from '../../spec/check/check-tree.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import { LIMITS } from '../../spec/format/shape.js';
import type { Spec } from '../../spec/format/types.js';
import { rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { createActions, type BasicActions } from './actions.js';
import { createEchoes } from './echoes.js';
import type { Edit } from './editor.js';
import { nodesOf, rebuild } from './group.js';
import { createHistory } from './history.js';
import { limitFault, type Limits } from './limits.js';
import { checkInScope, loadTree } from './load.js';
import type { FilterGroup, Scope } from './nodes.js';
import { withTree, type Snapshot } from './snapshot.js';
import type { CreateStrict, Focus, Standing, Strict } from './strict.js';

export type { UnfinishedRule } from './snapshot.js';

export interface FilterState extends Snapshot {
  canUndo: boolean;
  canRedo: boolean;
  /** Set while the builder is strict. @internal */
  standing?: Standing;
  /** The `run` of an edit that is sent or a draft. @internal */
  openRun?: string;
}

export interface StoreOptions extends Omit<Scope, 'relation' | 'prefix'>, Limits {
  schema: Schema;
}

export interface FilterStore {
  actions: BasicActions;
  getState(): FilterState;
  subscribe(listener: () => void): () => void;
  /** Tells of each spec that the user's edits make. */
  onEdit(listener: (spec: Spec) => void): () => void;
  /** Takes the app's `value`, unless that is one of the store's own specs coming back. */
  receive(value: unknown): void;
  /** In place of `receive`, for a strict builder. Call it after every edit too, once the app could have answered. */
  follow(value: unknown, focus: Focus, createStrict: CreateStrict): void;
  /** Calls back once the last edit shows. A strict builder's shows when the app holds it. */
  whenShown(callback: () => void): void;
  /** Shows a value afresh, with no unfinished rule and new ids. It is no edit. */
  restart(value: unknown): void;
  /** Replaces everything, as an edit. */
  reset(value: unknown): void;
  configure(options: StoreOptions): void;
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
  const check = (value: unknown): Checked | SpecError => attempt(() => checkUnmapped(value, options));
  let echoes = createEchoes(initial);
  const history = createHistory<Snapshot>();
  const listeners = new Set<() => void>();
  const editListeners = new Set<(spec: Spec) => void>();

  function loaded(value: unknown, previous?: FilterGroup): Snapshot {
    const checked = check(value);
    const error = checked instanceof SpecError ? checked : undefined;
    const clause =
      checked instanceof SpecError ? attempt(() => checkInScope(value, scope())) : checked.clause;
    const root = loadTree(clause instanceof SpecError ? undefined : clause, scope(), newId, previous);
    return withTree({ spec: value as Spec, error }, root);
  }

  /** What edits start from. Only a strict builder shows anything else. */
  let current = loaded(initial);
  let state: FilterState = { ...current, canUndo: false, canRedo: false };
  let lastReceived = initial;
  let strict: Strict | undefined;

  function publish(next: Snapshot): void {
    current = next;
    const shown = strict?.shown(next) ?? next;
    const unfinished = sameData(shown.unfinished, state.unfinished) ? state.unfinished : shown.unfinished;
    state = { ...shown, unfinished, canUndo: history.can('undo'), canRedo: history.can('redo') };
    listeners.forEach((listener) => listener());
  }

  function commit(next: Snapshot, about: Edit = {}): void {
    const hasChanged = !sameData(next.spec, current.spec);
    strict?.edited(about);
    publish(hasChanged ? next : { ...next, spec: current.spec });
    if (!hasChanged || next.error) return;
    echoes.sent(next.spec);
    editListeners.forEach((listener) => listener(next.spec));
  }

  function withRoot(root: FilterGroup): Snapshot | SpecError {
    // Where nothing applies before or after, `null` and the like stay as they were written.
    const spec = root.spec ?? (current.root.spec === undefined ? current.spec : []);
    // Each rule was checked as it was made, so only a limit or a loaded fault can be left to find.
    const checked = !hasFault(root) && rulesIn(spec) <= LIMITS.rules ? { spec } : check(spec);
    if (!(checked instanceof SpecError)) return withTree({ spec: checked.spec, error: undefined }, root);
    return hasFault(root) ? withTree({ spec, error: checked }, root) : checked;
  }

  function edit(next: Snapshot | SpecError, about?: Edit): void {
    if (next instanceof SpecError) return publish({ ...current, refusal: next });
    // Undo never stops at a draft, which the app did not hold.
    history.record({ ...current, refusal: undefined }, about?.run, state.standing === 'draft');
    commit(next, about);
  }

  const reset = (value: unknown, run?: string): void => edit(loaded(value, current.root), { run });

  /** Goes back to the value last followed, and forgets the edits that it lacks. */
  function leaveStrict(): void {
    if (!strict) return;
    const next = strict.follow(current, lastReceived, undefined) ?? current;
    strict = undefined;
    publish(next);
  }

  function listen<Listener>(to: Set<Listener>, listener: Listener): () => void {
    to.add(listener);
    return () => to.delete(listener);
  }

  return {
    actions: createActions({
      get: () => current.root,
      set(root, about) {
        // A value of the wrong shape has no tree, so an edit would overwrite it.
        if (!current.error || hasFault(current.root))
          edit(limitFault(current.root, root, options) ?? withRoot(root), about);
      },
      reset,
      travel(direction) {
        const next = history.step(direction, current);
        if (next) commit(next);
      },
      newId,
    }),
    getState: () => state,
    subscribe: (listener) => listen(listeners, listener),
    onEdit: (listener) => listen(editListeners, listener),
    reset,
    follow(value, focus, createStrict) {
      lastReceived = value;
      strict ??= createStrict({ history, isEcho: echoes.isEcho, load: loaded });
      const next = strict.follow(current, value, focus);
      if (next) publish(next);
    },
    whenShown: (callback) => (strict ? strict.whenShown(callback) : callback()),
    restart(value) {
      leaveStrict();
      lastReceived = value;
      echoes = createEchoes(value);
      if (current.unfinished.length || !sameData(value, current.spec)) history.record(current);
      publish(loaded(value));
    },
    receive(value) {
      leaveStrict();
      if (value === lastReceived) return;
      lastReceived = value;
      if (echoes.isEcho(value) || sameData(value, current.spec)) return;
      history.record(current);
      publish(loaded(value, current.root));
    },
    configure(next) {
      if (sameData(next, options)) return;
      leaveStrict();
      options = next;
      // Earlier states were checked against another schema.
      history.clear();
      const isValid = !current.error && !(check(current.spec) instanceof SpecError);
      const rebuilt = isValid && withRoot(rebuild(current.root, scope(), (node) => node.id) as FilterGroup);
      if (rebuilt && !(rebuilt instanceof SpecError)) commit(rebuilt);
      else publish(loaded(current.spec, current.root));
    },
  };
}
