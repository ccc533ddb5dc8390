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

/** Visits every item in slices of time, with other work in between. It rejects once aborted. */
export async function eachInSlices<Item>(
  items: readonly Item[],
  visit: (item: Item) => void,
  signal: AbortSignal,
): Promise<void> {
  for (let index = 0; index < items.length;) {
    await nextTask();
    signal.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    do visit(items[index++]!);
    while (index < items.length && (index % ITEMS_BETWEEN_LOOKS || performance.now() < deadline));
  }
}

export async function filterInSlices<Item>(
  items: readonly Item[],
  test: (item: Item) => boolean,
  signal: AbortSignal,
): Promise<Item[]> {
  const found: Item[] = [];
  function keep(item: Item): void {
    if (test(item)) found.push(item);
  }
  await eachInSlices(items, keep, signal);
  return found;
}
