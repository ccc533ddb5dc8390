import { eachInSlices } from '../../base/data/in-slices.js';

/** How many rows pass a test, counted with other work in between. */
export async function countRows(
  rows: readonly object[],
  test: (row: object) => boolean,
  signal: AbortSignal,
): Promise<number> {
  let count = 0;
  await eachInSlices(rows, (row) => test(row) && count++, signal);
  return count;
}
