import type { ReactNode } from 'react';
import type { Piece } from '../../core/search/pieces.js';
import type { MarkOptions } from './options.js';

const COLORS = 6;

export function renderPieces(
  pieces: readonly Piece[],
  { markAs: Mark = 'mark', markClassName = 'highlight', colorByTerm }: MarkOptions,
  current?: number,
): ReactNode[] {
  return pieces.map(({ text, hit, term }, index) =>
    term === undefined ? (
      text
    ) : (
      <Mark
        key={index}
        className={markClassName}
        data-part="hit"
        data-color={colorByTerm ? term % COLORS : undefined}
        aria-current={hit === current || undefined}
      >
        {text}
      </Mark>
    ),
  );
}
