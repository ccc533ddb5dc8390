import { inSteps, type Work } from '../../base/data/work.js';

/** One bit for each row of a table. The bits past the last row are 0, and a finished bitmap never changes. */
export type Bitmap = Int32Array;

export const emptyBitmap = (size: number): Bitmap => new Int32Array(Math.ceil(size / 32));

export function fullBitmap(size: number): Bitmap {
  const bits = emptyBitmap(size).fill(-1);
  if (size % 32) bits[bits.length - 1] = ~(-1 << (size % 32));
  return bits;
}

export const bitAt = (bits: Bitmap, index: number): number => (bits[index >> 5]! >>> (index & 31)) & 1;

export function both(first: Bitmap, second: Bitmap): Bitmap {
  const bits = first.slice();
  for (let i = 0; i < bits.length; i++) bits[i]! &= second[i]!;
  return bits;
}

export function either(first: Bitmap, second: Bitmap): Bitmap {
  const bits = first.slice();
  for (let i = 0; i < bits.length; i++) bits[i]! |= second[i]!;
  return bits;
}

export function without(first: Bitmap, second: Bitmap): Bitmap {
  const bits = first.slice();
  for (let i = 0; i < bits.length; i++) bits[i]! &= ~second[i]!;
  return bits;
}

function onesIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function countOnes(bits: Bitmap): number {
  let count = 0;
  for (let i = 0; i < bits.length; i++) count += onesIn(bits[i]!);
  return count;
}

/** The indexes of the bits that are 1, from the `first` of them to before the `end`th. */
export function indexesIn(bits: Bitmap, first: number, end: number): Uint32Array {
  const indexes = new Uint32Array(end - first);
  let word = 0;
  let passed = 0;
  while (word < bits.length && passed + onesIn(bits[word]!) <= first) passed += onesIn(bits[word++]!);
  for (; word < bits.length && passed < end; word++) {
    for (let rest = bits[word]!; rest && passed < end; rest &= rest - 1, passed++)
      if (passed >= first) indexes[passed - first] = word * 32 + 31 - Math.clz32(rest & -rest);
  }
  return indexes;
}

function listOnes(bits: Bitmap, fromWord: number, toWord: number, indexes: Int32Array): number {
  let count = 0;
  for (let word = fromWord; word < toWord; word++) {
    for (let rest = bits[word]!; rest; rest &= rest - 1)
      indexes[count++] = word * 32 + 31 - Math.clz32(rest & -rest);
  }
  return count;
}

/** Visits the bits that are 1, some at a time: their indexes are the first `count` of `indexes`. */
export function* eachBatch(
  bits: Bitmap,
  visit: (indexes: Int32Array, count: number) => void,
  wordsAtOnce = 128,
): Work {
  const indexes = new Int32Array(Math.min(wordsAtOnce, bits.length) * 32);
  yield* inSteps(bits.length, (from, to) => visit(indexes, listOnes(bits, from, to, indexes)), wordsAtOnce);
}
