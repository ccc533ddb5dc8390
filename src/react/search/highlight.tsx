import { createElement, forwardRef, Fragment, type ComponentPropsWithoutRef, type ElementType } from 'react';
import type { MatchOptions } from '../../core/search/hits.js';
import { createCutter } from '../../core/search/pieces.js';
import type { Terms } from '../../core/search/terms.js';
import { splitProps } from '../shared/primitives/split-props.js';
import { mapText, textOf } from './map-text.js';
import { renderPieces } from './marks.js';
import { MATCH_OPTIONS, MARK_OPTIONS, type MarkOptions } from './options.js';
import { useHits } from './use-hits.js';
import { useSearchOptions } from './use-search-options.js';

export interface HighlightProps extends MatchOptions, MarkOptions, ComponentPropsWithoutRef<'span'> {
  /** Literal terms, or a search string of words and "quoted phrases". */
  terms: Terms;
  /** The hit to mark as the current one, counted from 0. */
  current?: number;
  /** The root element. @default 'span' */
  as?: ElementType;
}

const OPTIONS = [...MATCH_OPTIONS, ...MARK_OPTIONS];

/** Marks the terms in a string or through nested elements, also where a hit spans two of them. */
export const Highlight = forwardRef<HTMLElement, HighlightProps>(function Highlight(props, ref) {
  const [own, { terms, current, as: Root = 'span', children, ...rootProps }] = splitProps(props, OPTIONS);
  const options = useSearchOptions(own);
  const text = textOf(children);
  const cut = createCutter(text, useHits(text, terms, options), current);
  const { tree } = mapText(children, (string, at) => {
    const pieces = cut(at, at + string.length);
    return pieces.some((piece) => piece.hit !== undefined) ? renderPieces(pieces, options, current) : string;
  });
  return (
    <Root {...rootProps} ref={ref} data-cl="highlight" data-part="root">
      {createElement(Fragment, null, ...(Array.isArray(children) ? (tree as []) : [tree]))}
    </Root>
  );
});
