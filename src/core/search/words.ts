import { segmenter, toCharacterEdge, UNSPACED } from './boundaries.js';
import type { Hit } from './hits.js';

// Some engines copy the whole text for each segment, so long runs are segmented in parts.
const PART = 256;

function addUnspaced(words: Hit[], run: string, offset: number): void {
  words.push({ start: offset, end: offset + run.length });
  let hasWord = false;
  for (let from = 0; from < run.length;) {
    const isLast = from + PART >= run.length;
    const segments = [...segmenter('word').segment(run.slice(from, from + PART))];
    // The last segment may be cut short, so the next part begins with it.
    const next =
      isLast || segments.length === 1
        ? toCharacterEdge(run, from + PART, 'end')
        : from + segments.pop()!.index;
    for (const { index, isWordLike } of segments) {
      if (isWordLike && hasWord) {
        words.at(-1)!.end = offset + from + index;
        words.push({ start: offset + from + index, end: offset + run.length });
      }
      hasWord ||= Boolean(isWordLike);
    }
    from = next;
  }
}

/** What stands between spaces, or in a script without them what a dictionary finds. Punctuation stays with its word. */
export function wordsOf(text: string): Hit[] {
  const words: Hit[] = [];
  for (const { 0: run, index } of text.matchAll(/\S+/g)) {
    if (UNSPACED.test(run)) addUnspaced(words, run, index);
    else words.push({ start: index, end: index + run.length });
  }
  return words;
}
