import type { TermHit } from './hits.js';

/** A stretch of text. `hit` and `term` are indexes, set where it is part of a hit. */
export interface Piece {
  text: string;
  hit?: number;
  term?: number;
}

/**
 * Gives a function that cuts stretches of the text at the edges of hits. Call it in text order.
 * Touching hits of one term make one piece, unless one of them is `apart`, so a long run is one element.
 */
export function createCutter(
  text: string,
  hits: readonly TermHit[],
  apart?: number,
): (from: number, to: number) => Piece[] {
  let index = 0;
  return (from, to) => {
    const pieces: Piece[] = [];
    for (let at = from; at < to;) {
      while (index < hits.length && hits[index]!.end <= at) index++;
      const hit = hits[index];
      const isHit = hit !== undefined && hit.start <= at;
      const first = index;
      let end = isHit ? hit.end : (hit?.start ?? to);
      const continues = (next: TermHit | undefined): boolean =>
        next?.start === end && next.term === hit!.term && index + 1 !== apart;
      while (isHit && first !== apart && end < to && continues(hits[index + 1])) end = hits[++index]!.end;
      pieces.push({ text: text.slice(at, Math.min(end, to)), ...(isHit && { hit: first, term: hit.term }) });
      at = end;
    }
    return pieces;
  };
}
