import { useMemo } from 'react';
import { scan, type MatchOptions, type TermHit, type Text } from '../../core/search/hits.js';
import { createCutter, type Piece } from '../../core/search/pieces.js';
import type { Terms } from '../../core/search/terms.js';
import { useStable } from '../primitives/use-stable.js';
import { useSearchOptions } from './use-search-options.js';

export function useHits(text: string, ownTerms: Terms, options: MatchOptions): TermHit[] {
  const { ignoreCase, ignoreAccents, wholeWord } = useSearchOptions(options);
  const terms = useStable(ownTerms);
  return useMemo(
    () => scan(text, terms, { ignoreCase, ignoreAccents, wholeWord }).hits,
    [text, terms, ignoreCase, ignoreAccents, wholeWord],
  );
}

/** Highlight without its markup: the text in pieces that join back to it, and the number of hits. */
export function useHighlight(
  text: Text,
  terms: Terms,
  options: MatchOptions = {},
): { pieces: Piece[]; hits: number } {
  const original = String(text ?? '');
  const hits = useHits(original, terms, options);
  return useMemo(
    () => ({ pieces: createCutter(original, hits)(0, original.length), hits: hits.length }),
    [original, hits],
  );
}
