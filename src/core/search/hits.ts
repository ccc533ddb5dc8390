import { fold, type FoldOptions } from '../base/text/fold.js';
import { advance, buildAutomaton, type State } from './automaton.js';
import { isWordEdge, toCharacterEdge } from './boundaries.js';
import { toTermList, type Terms } from './terms.js';

export interface MatchOptions extends FoldOptions {
  /** Matches only whole words, in any script. @default false */
  wholeWord?: boolean;
}

/** Offsets into the original text. */
export interface Hit {
  start: number;
  end: number;
}

export interface TermHit extends Hit {
  /** The index of the term that the hit begins with. */
  term: number;
}

export type Text = string | null | undefined;

type Resize = [from: number, to: number, start: number, end: number];

/** Maps an offset in folded text back. One inside a folded letter, as in the ss of ß, goes to that letter's edge. */
function toOriginal(resizes: readonly Resize[], at: number, side: 'start' | 'end'): number {
  let low = 0;
  for (let high = resizes.length; low < high;) {
    const middle = (low + high) >> 1;
    if (resizes[middle]![2] < at + Number(side === 'start')) low = middle + 1;
    else high = middle;
  }
  if (!low) return at;
  const [from, to, , end] = resizes[low - 1]!;
  return at >= end ? to + at - end : side === 'start' ? from : to;
}

interface Matcher {
  key: string;
  root: State;
  /** Finds where a term may start. */
  starts: RegExp;
}

// A list of results asks about the same terms once a row.
let last: Matcher | undefined;

// Short, so that looking for where a term may start is linear too.
const LOOK_AHEAD = 6;

function matcherFor(terms: Terms, options: FoldOptions): Matcher {
  const key = JSON.stringify([terms, options.ignoreCase, options.ignoreAccents]);
  if (last?.key === key) return last;
  const folded = toTermList(terms).map((term) => fold(term, options));
  const starts = folded
    .filter((term) => term.trim())
    .map((term) => term.slice(0, LOOK_AHEAD).replace(/[$-+.?[-^{-}]/g, '\\$&'));
  last = {
    key,
    root: buildAutomaton(folded),
    starts: new RegExp([...new Set(starts)].sort().join('|'), 'g'),
  };
  return last;
}

/** Hits arrive in the order of their ends, so a new one can only overlap the last few. */
function addHit(hits: TermHit[], hit: TermHit): void {
  while (hits.length && hits.at(-1)!.start >= hit.start) hits.pop();
  const before = hits.at(-1);
  if (before && before.end > hit.start) before.end = hit.end;
  else hits.push(hit);
}

/** The merged hits, from one pass over the text. `onFirst` hears of each term's first occurrence, before any merging. */
export function scan(
  text: string,
  terms: Terms,
  options: MatchOptions,
  onFirst?: (hit: Hit) => void,
): TermHit[] {
  const { root, starts } = matcherFor(terms, options);
  const resizes: Resize[] = [];
  const folded = root.next.size ? fold(text, options, (...resize) => resizes.push(resize)) : '';
  const original = (at: number, side: 'start' | 'end'): number =>
    toCharacterEdge(text, toOriginal(resizes, at, side), side);
  const isAllowed = (at: number): boolean => !options.wholeWord || isWordEdge(folded, at);
  const hits: TermHit[] = [];
  const seen = new Set<number>();

  let state = root;
  for (let at = 1; at <= folded.length; at++) {
    if (state === root) {
      // The engine's own search passes over plain text far faster than the automaton.
      starts.lastIndex = at - 1;
      at = (starts.exec(folded)?.index ?? Infinity) + 1;
      if (at > folded.length) break;
    }
    state = advance(state, folded.charCodeAt(at - 1));
    if (!state.found || !isAllowed(at)) continue;
    const end = original(at, 'end');
    for (let found: State['found'] = state.found; found; found = found.shorter) {
      if (!isAllowed(at - found.length)) continue;
      const hit = { start: original(at - found.length, 'start'), end, term: found.term };
      const isFirst = !seen.has(hit.term);
      seen.add(hit.term);
      if (isFirst) onFirst?.({ ...hit });
      addHit(hits, hit);
      // The shorter terms inside this one were noted when it was first met.
      if (!isFirst) break;
    }
  }
  return hits;
}

/** Where the terms occur. Overlapping hits merge, and none splits a character as a reader sees it. */
export function findHits(text: Text, terms: Terms, options: MatchOptions = {}): Hit[] {
  return scan(String(text ?? ''), terms, options).map(({ start, end }) => ({ start, end }));
}

export function countHits(text: Text, terms: Terms, options: MatchOptions = {}): number {
  return scan(String(text ?? ''), terms, options).length;
}
