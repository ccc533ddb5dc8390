import { sameData } from '../../base/data/same-data.js';
import { attempt, type SpecError } from '../../spec/format/error.js';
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

/** A spec that went to the app or came from it. */
interface Passed {
  spec: unknown;
  at: number;
  simplified?: Spec | SpecError;
}

const simplified = (passed: Passed): Spec | SpecError =>
  (passed.simplified ??= attempt(() => simplify(passed.spec as Spec)));

/** An app may store a spec simplified. Most give back the very array, which spares a walk of every rule at each key. */
const isSame = (sent: Passed, received: Passed): boolean =>
  sent.spec === received.spec || sameData(simplified(sent), simplified(received));

/** Specs have no ids, so a late echo is told from the app's own change by remembering what was sent. */
export function createEchoes(initial: unknown): Echoes {
  let waiting: Passed[] = [];
  let received: Passed = { spec: initial, at: 0 };

  return {
    sent(spec) {
      waiting = [...waiting.slice(1 - REMEMBERED), { spec, at: Date.now() }];
    },
    isEcho(spec) {
      const at = Date.now();
      const last = waiting.at(-1);
      if (last && at - Math.max(last.at, received.at) > GRACE_MS && isSame(last, received)) waiting = [];
      waiting = waiting.filter((_, i) => at - (waiting[i + 1]?.at ?? Infinity) <= LATEST_MS);
      received = { spec, at };
      const index = waiting.findIndex((sent) => isSame(sent, received));
      waiting = index < 0 ? [] : waiting.slice(index + 1);
      return index >= 0;
    },
  };
}
