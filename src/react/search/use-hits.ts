import { useMemo } from 'react';
import { scan, type MatchOptions, type TermHit, type Text } from '../../core/search/hits.js';
import { createCutter, type Piece } from '../../core/search/pieces.js';
import type { Terms } from '../../core/search/terms.js';
import { useSearchOptions } from './use-search-options.js';

export function useHits(text: string, terms: Terms, options: MatchOptions): TermHit[] {
  const { ignoreCase, ignoreAccents, wholeWord } = useSearchOptions(options);
  // As JSON, so that terms written inline are the same from one render to the next.
  const query = JSON.stringify([terms, { ignoreCase, ignoreAccents, wholeWord }]);
  return useMemo(() => scan(text, ...(JSON.parse(query) as [Terms, MatchOptions])), [text, query]);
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
