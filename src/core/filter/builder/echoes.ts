import { sameData } from '../../base/data/same-data.js';
import { attempt, SpecError } from '../../spec/format/error.js';
import type { Spec } from '../../spec/format/types.js';
import { simplify } from '../../spec/write/combine.js';

// Once the app has caught up, whatever else it was going to send back comes within this time.
const GRACE_MS = 2000;
// A spec that the user left this long ago is not on its way back: the app has chosen it.
const LATEST_MS = 10_000;
const REMEMBERED = 200;

export interface Echoes {
  sent(spec: Spec): void;
  /** Whether a new `value` is one of the builder's own specs coming back, however late. */
  isEcho(value: unknown): boolean;
}

/** Specs have no ids, so a late echo is told from the app's own change by remembering what was sent. */
export function createEchoes(initial: unknown): Echoes {
  let waiting: { spec: Spec; sentAt: number }[] = [];
  let caughtUpAt = Infinity;
  // Simplified, since an app may store it so.
  let latestValue = attempt(() => simplify(initial as Spec));

  function noteCatchUp(): void {
    caughtUpAt = sameData(waiting.at(-1)?.spec, latestValue) ? Date.now() : Infinity;
  }

  return {
    sent(spec) {
      waiting = [...waiting.slice(1 - REMEMBERED), { spec: simplify(spec), sentAt: Date.now() }];
      noteCatchUp();
    },
    isEcho(value) {
      if (Date.now() - caughtUpAt > GRACE_MS) waiting = [];
      waiting = waiting.filter((_, i) => Date.now() - (waiting[i + 1]?.sentAt ?? Infinity) <= LATEST_MS);
      latestValue = attempt(() => simplify(value as Spec));
      const index =
        latestValue instanceof SpecError ? -1 : waiting.findIndex(({ spec }) => sameData(spec, latestValue));
      waiting = index < 0 ? [] : waiting.slice(index + 1);
      noteCatchUp();
      return index >= 0;
    },
  };
}
