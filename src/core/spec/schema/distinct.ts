// Past this size a Set outgrows the processor's cache, and spends most of its time growing.
const MOST_IN_A_SET = 50_000;

/** FNV-1a, with its high bits folded into the low ones that pick a slot. */
function hashOf(text: string, seed: number): number {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** A hash table that is made once, at its full size. */
function distinctTexts(texts: readonly string[]): string[] {
  // Random, so that no file can be written to collide. The result does not depend on it.
  const seed = (Math.random() * 2 ** 32) | 0;
  const hashes = new Int32Array(texts.length);
  for (let at = 0; at < texts.length; at++) hashes[at] = hashOf(texts[at]!, seed);

  const EMPTY = -1;
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(texts.length * 1.5))).fill(EMPTY);
  const mask = slots.length - 1;
  return texts.filter((text, at) => {
    for (let slot = hashes[at]! & mask; ; slot = (slot + 1) & mask) {
      const earlier = slots[slot]!;
      if (earlier === EMPTY) {
        slots[slot] = at;
        return true;
      }
      if (hashes[earlier] === hashes[at] && texts[earlier] === text) return false;
    }
  });
}

/** What `[...new Set(values)]` gives, but quicker for a great many different strings. */
export function distinctOf(values: readonly unknown[]): unknown[] {
  const seen = new Set<unknown>();
  for (let at = 0; at < values.length; at++) {
    if (seen.add(values[at]).size <= MOST_IN_A_SET) continue;
    return values.every((each) => typeof each === 'string') ? distinctTexts(values) : [...new Set(values)];
  }
  return [...seen];
}
