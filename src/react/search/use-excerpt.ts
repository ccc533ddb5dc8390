import { useMemo } from 'react';
import { excerptPieces, type Excerpt, type ExcerptOptions } from '../../core/search/excerpt.js';
import type { Text } from '../../core/search/hits.js';
import type { Piece } from '../../core/search/pieces.js';
import type { Terms } from '../../core/search/terms.js';
import { useStable } from '../shared/primitives/use-stable.js';
import { useSearchOptions } from './use-search-options.js';

/** The original, the excerpt, the number of hits and the excerpt's pieces, from one pass over the text. */
export function useExcerpt(
  text: Text,
  terms: Terms,
  options: ExcerptOptions = {},
): Excerpt & { pieces: Piece[] } {
  const query = useStable({ terms, options: useSearchOptions(options) });
  return useMemo(() => excerptPieces(text, query.terms, query.options), [text, query]);
}
