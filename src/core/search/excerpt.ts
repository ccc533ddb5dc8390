import { requireCount } from '../base/data/require-count.js';
import { toCharacterEdge } from './boundaries.js';
import { scan, type Hit, type MatchOptions, type Text } from './hits.js';
import { createCutter, type Piece } from './pieces.js';
import type { Terms } from './terms.js';
import { wordsOf } from './words.js';

export interface ExcerptOptions extends MatchOptions {
  /** Words on each side of a term. @default 10 */
  contextWords?: number;
  /** Stands for each cut. @default '…' */
  ellipsis?: string;
  /** The most characters, ellipses included. Context goes first, then later terms, and only then is a word cut. */
  maxLength?: number;
}

export interface Excerpt {
  original: string;
  excerpt: string;
  /** How many hits the whole text has. */
  hits: number;
}

/** The words that each hit touches, as indexes of the first and the last. */
function wordSpans(words: readonly Hit[], hits: readonly Hit[]): [number, number][] {
  let first = 0;
  return hits.map(({ start, end }) => {
    while (first < words.length - 1 && words[first]!.end <= start) first++;
    let last = first;
    while (last < words.length - 1 && words[last + 1]!.start < end) last++;
    return [first, last];
  });
}

/** Stretches of text around the spans. Those that meet are one. */
function windowsAround(words: readonly Hit[], spans: readonly [number, number][], context: number): Hit[] {
  const windows: Hit[] = [];
  let reached = -Infinity;
  for (const [first, last] of spans.length || !words.length ? spans : [[context, context] as const]) {
    if (first - context > reached + 1)
      windows.push({ start: words[Math.max(first - context, 0)]!.start, end: 0 });
    reached = Math.min(Math.max(reached, last + context), words.length - 1);
    windows.at(-1)!.end = words[reached]!.end;
  }
  return windows;
}

const textOf = (pieces: readonly Piece[]): string => pieces.map((piece) => piece.text).join('');

/** An excerpt, and the same cut into plain and marked pieces. */
export function excerptPieces(
  text: Text,
  terms: Terms,
  options: ExcerptOptions,
): Excerpt & { pieces: Piece[] } {
  const { contextWords = 10, ellipsis = '…', maxLength } = options;
  requireCount('contextWords', contextWords, 0);
  if (maxLength !== undefined) requireCount('maxLength', maxLength, ellipsis.length * 2 + 3);
  const original = String(text ?? '');
  const firsts: Hit[] = [];
  const hits = scan(original, terms, options, (first) => firsts.push(first));
  firsts.sort((a, b) => a.start - b.start);
  const words = wordsOf(original);
  const spans = wordSpans(words, firsts);

  function show(windows: readonly Hit[]): Piece[] {
    const cut = createCutter(original, hits);
    const pieces = windows.flatMap(({ start, end }, i) => [
      ...(start > words[0]!.start ? [{ text: `${i ? ' ' : ''}${ellipsis} ` }] : []),
      ...cut(start, end).map((piece) => ({ ...piece, text: piece.text.replace(/\s+/g, ' ') })),
    ]);
    return windows.length && windows.at(-1)!.end < words.at(-1)!.end
      ? [...pieces, { text: ` ${ellipsis}` }]
      : pieces;
  }

  /** What `make` gives for the largest number up to `most` that fits, if any does. */
  function largest(most: number, make: (size: number) => Hit[]): Piece[] | undefined {
    let best: Piece[] | undefined;
    for (let low = 0, high = most, size = most; low <= high; size = Math.ceil((low + high) / 2)) {
      const pieces = show(make(size));
      if (maxLength === undefined || textOf(pieces).length <= maxLength) [best, low] = [pieces, size + 1];
      else high = size - 1;
    }
    return best;
  }

  const start = (firsts[0] ?? words[0])?.start ?? 0;
  const pieces =
    largest(contextWords, (context) => windowsAround(words, spans, context)) ??
    largest(spans.length - 2, (others) => windowsAround(words, spans.slice(0, others + 1), 0)) ??
    largest(maxLength!, (length) => [
      { start, end: toCharacterEdge(original, Math.min(start + length, words.at(-1)!.end), 'start') },
    ])!;
  return { original, excerpt: textOf(pieces), hits: hits.length, pieces };
}

/** Each term's first occurrence with the words around it, or with no hit the text's first words. */
export function excerpt(text: Text, terms: Terms, options: ExcerptOptions = {}): Excerpt {
  const { original, excerpt, hits } = excerptPieces(text, terms, options);
  return { original, excerpt, hits };
}
