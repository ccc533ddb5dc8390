import { deepStrictEqual } from 'node:assert/strict';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A seeded source of numbers from 0 up to `below`. */
export function randomFrom(seed) {
  return (below) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
}

/**
 * Runs the contenders turn by turn, and gives each one's times. All must give the answer that the first gives,
 * after `answerOf`, except those named in `yardsticks`, which only set a scale.
 */
export function race(contenders, { rounds = 11, answerOf = (result) => result, yardsticks = [] } = {}) {
  const entries = Object.entries(contenders);
  const expected = answerOf(entries[0][1]());
  for (const [name, run] of entries.slice(1)) {
    const result = run();
    if (!yardsticks.includes(name))
      deepStrictEqual(answerOf(result), expected, `${name} gives another answer`);
  }
  const times = Object.fromEntries(entries.map(([name]) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of entries) {
      globalThis.gc?.();
      const start = performance.now();
      run();
      times[name].push(performance.now() - start);
    }
  }
  return times;
}

/** Prints ours against each peer, as the median of the ratios within a round. */
export function report(work, { ours, ...peers }, targets) {
  console.log(`${work}: ${median(ours).toFixed(1)} ms`);
  for (const [name, times] of Object.entries(peers)) {
    const ratio = median(ours.map((time, round) => time / times[round]));
    const verdict =
      name in targets ? ` (target ${targets[name]}: ${ratio <= targets[name] ? 'met' : 'MISSED'})` : '';
    console.log(`  ${ratio.toFixed(3)} × ${name}, ${median(times).toFixed(1)} ms${verdict}`);
  }
}
