const REMEMBERED = 200;
// A pause this long ends a run of typing, so that one undo does not take back a whole session in one box.
const PAUSE_MS = 1500;

export interface History<State> {
  /** Notes the state before an edit. Edits with one `run`, close in time, are undone together, as is one that `joins`. */
  record(before: State, run?: string, joins?: boolean): void;
  /** Gives the state to go to, if there is one. */
  step(direction: 'undo' | 'redo', current: State): State | undefined;
  can(direction: 'undo' | 'redo'): boolean;
  clear(): void;
  /** Gives a function that brings back the history as it is now. */
  save(): () => void;
}

export function createHistory<State>(): History<State> {
  let stacks: Record<'undo' | 'redo', State[]> = { undo: [], redo: [] };
  let last: { run?: string; at: number } | undefined;
  return {
    record(before, run, joins) {
      const continues = joins || (run !== undefined && run === last?.run && Date.now() - last.at < PAUSE_MS);
      last = { run, at: Date.now() };
      stacks = { undo: continues ? stacks.undo : [...stacks.undo.slice(1 - REMEMBERED), before], redo: [] };
    },
    step(direction, current) {
      const state = stacks[direction].pop();
      if (state) stacks[direction === 'undo' ? 'redo' : 'undo'].push(current);
      last = undefined;
      return state;
    },
    can: (direction) => stacks[direction].length > 0,
    clear() {
      stacks = { undo: [], redo: [] };
      last = undefined;
    },
    save() {
      const saved = { undo: [...stacks.undo], redo: [...stacks.redo], last };
      return () => {
        stacks = { undo: [...saved.undo], redo: [...saved.redo] };
        last = saved.last;
      };
    },
  };
}
