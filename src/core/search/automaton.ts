/** A state of an Aho–Corasick automaton, which finds any number of terms in one pass. */
export interface State {
  next: Map<number, State>;
  /** The state of the longest proper suffix of what has been read. */
  fallback: State | undefined;
  /** The longest term that ends here. */
  found: Found | undefined;
}

export interface Found {
  term: number;
  length: number;
  /** The next longest term that ends at the same place. */
  shorter: Found | undefined;
}

const newState = (): State => ({ next: new Map(), fallback: undefined, found: undefined });

export function advance(from: State, unit: number): State {
  for (let state = from; ; state = state.fallback) {
    const next = state.next.get(unit);
    if (next || !state.fallback) return next ?? state;
  }
}

/** Blank terms are passed over, and of equal ones the first counts. */
export function buildAutomaton(terms: readonly string[]): State {
  const root = newState();
  terms.forEach((text, term) => {
    if (!text.trim()) return;
    let state = root;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (!state.next.has(unit)) state.next.set(unit, newState());
      state = state.next.get(unit)!;
    }
    state.found ??= { term, length: text.length, shorter: undefined };
  });
  const queue = [root];
  for (const state of queue) {
    for (const [unit, next] of state.next) {
      next.fallback = state.fallback ? advance(state.fallback, unit) : root;
      if (next.found) next.found.shorter = next.fallback.found;
      else next.found = next.fallback.found;
      queue.push(next);
    }
  }
  return root;
}
