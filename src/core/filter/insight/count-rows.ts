import { filterInSlices } from '../../base/data/in-slices.js';

/** How many rows pass a test, counted with other work in between. */
export async function countRows(
  rows: readonly object[],
  test: (row: object) => boolean,
  signal: AbortSignal,
): Promise<number> {
  return (await filterInSlices(rows, test, signal)).length;
}
