// A third of a frame, which leaves the rest to typing and painting.
const SLICE_MS = 5;
// Reading the clock costs about as much as testing a row.
const ROWS_BETWEEN_LOOKS = 16;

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

/** How many rows pass a test, counted in slices of time with other work in between. */
export async function countRows(
  rows: readonly object[],
  test: (row: object) => boolean,
  signal: AbortSignal,
): Promise<number> {
  let count = 0;
  let index = 0;
  while (index < rows.length) {
    await nextTask();
    signal.throwIfAborted();
    const deadline = performance.now() + SLICE_MS;
    do {
      if (test(rows[index++]!)) count++;
    } while (index < rows.length && (index % ROWS_BETWEEN_LOOKS || performance.now() < deadline));
  }
  return count;
}
