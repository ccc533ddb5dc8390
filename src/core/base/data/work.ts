/** A long job that yields wherever it can be paused. `atOnce` and `inSlices` run one. */
export type Work<Result = void> = Generator<void, Result, void>;

// Few enough to take well under a millisecond, and enough that a pause costs next to nothing.
const STEP = 512;

/** Goes through `count` items, some at a time. Gives false where `visit` did, which ends it. */
export function* inSteps(
  count: number,
  visit: (from: number, to: number) => boolean | void,
  step = STEP,
): Work<boolean> {
  for (let from = 0; from < count; from += step) {
    yield;
    if (visit(from, Math.min(from + step, count)) === false) return false;
  }
  return true;
}

export function atOnce<Result>(work: Work<Result>): Result {
  let next = work.next();
  while (!next.done) next = work.next();
  return next.value;
}

/** Takes a step of each in turn. Jobs that go through the same rows then find them in the processor's cache. */
export function* together<Result>(works: readonly Work<Result>[]): Work<Result[]> {
  const results: Result[] = [];
  const open = new Map(works.entries());
  while (open.size) {
    for (const [index, work] of open) {
      const next = work.next();
      if (!next.done) yield;
      else if (open.delete(index)) results[index] = next.value;
    }
  }
  return results;
}

/** Work that is done only once. Whoever needs its result carries it on, so a job that is given up wastes nothing. */
export function shared<Result>(whole: Work<Result>): () => Work<Result> {
  let work: Work<Result> | undefined = whole;
  let outcome: { result: Result } | { thrown: unknown } | undefined;
  return function* () {
    while (!outcome) {
      try {
        const next = work!.next();
        if (next.done) outcome = { result: next.value };
      } catch (thrown) {
        outcome = { thrown };
      }
      // A finished generator still holds all that it worked with.
      if (outcome) work = undefined;
      else yield;
    }
    if ('thrown' in outcome) throw outcome.thrown;
    return outcome.result;
  };
}
