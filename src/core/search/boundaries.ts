/** Scripts that are written without spaces, where only a dictionary knows the words. */
export const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;

// Segmenting is slow, so it is asked only about a window, and only where these patterns leave doubt.
const WINDOW = 64;
const MAY_JOIN =
  /(?<=[\p{M}\u200d\ud800-\udbff])|[\p{M}\u200c\u200d\p{EMod}\p{RI}\u{e0020}-\u{e007f}\u0e33\u0eb3]/uy;
const INSIDE_WORD = /(?<=[\p{L}\p{N}\p{M}_])[\p{L}\p{N}\p{M}_]/uy;

const segmenters: Partial<Record<'grapheme' | 'word', Intl.Segmenter>> = {};

export function segmenter(granularity: 'grapheme' | 'word'): Intl.Segmenter {
  return (segmenters[granularity] ??= new Intl.Segmenter('en', { granularity }));
}

function segmentAt(text: string, at: number, granularity: 'grapheme' | 'word'): [start: number, end: number] {
  const from = Math.max(0, at - WINDOW);
  const { index, segment } = segmenter(granularity)
    .segment(text.slice(from, at + WINDOW))
    .containing(at - from)!;
  return [from + index, from + index + segment.length];
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** The offset, moved back or on to the edge of the character that a reader sees there. */
export function toCharacterEdge(text: string, at: number, side: 'start' | 'end'): number {
  const isInPair = text.codePointAt(at - 1)! > 0xffff;
  if (!(text.charCodeAt(at) >= 0x300) || !(isInPair || matchesAt(MAY_JOIN, text, at))) return at;
  const [start, end] = segmentAt(text, at, 'grapheme');
  return start === at || side === 'start' ? start : end;
}

/** True beside any sign that is no letter or digit, so "C++" is a whole word. */
export function isWordEdge(text: string, at: number): boolean {
  if (!matchesAt(INSIDE_WORD, text, at)) return true;
  return UNSPACED.test(text.slice(at - 1, at + 1)) && segmentAt(text, at, 'word')[0] === at;
}
