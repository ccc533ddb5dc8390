import { inSteps, type Work } from './work.js';

// A third of a frame, which leaves the rest to typing and painting.
const SLICE_MS = 5;
// Reading the clock costs about as much as testing a row.
const ITEMS_BETWEEN_LOOKS = 16;

/** Not a timer, which browsers delay by 4 ms once nested, and by a second in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Does work in slices of time, with other work in between. It rejects once aborted. */
export async function inSlices<Result>(work: Work<Result>, signal: AbortSignal): Promise<Result> {
  for (;;) {
    await nextTask();
    signal.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    do {
      const next = work.next();
      if (next.done) return next.value;
    } while (performance.now() < deadline);
  }
}

export async function eachInSlices<Item>(
  items: readonly Item[],
  visit: (item: Item) => void,
  signal: AbortSignal,
): Promise<void> {
  function visitSome(from: number, to: number): void {
    for (let index = from; index < to; index++) visit(items[index]!);
  }
  if (items.length) await inSlices(inSteps(items.length, visitSome, ITEMS_BETWEEN_LOOKS), signal);
}
