import { forwardRef, type ComponentPropsWithoutRef, type ElementType } from 'react';
import type { Terms } from '../../core/search/terms.js';
import { splitProps } from '../shared/primitives/split-props.js';
import { textOf } from './map-text.js';
import { renderPieces } from './marks.js';
import { MARK_OPTIONS, MATCH_OPTIONS, type SearchOptions } from './options.js';
import { useExcerpt } from './use-excerpt.js';
import { useSearchOptions } from './use-search-options.js';

export interface SearchExcerptProps extends SearchOptions, ComponentPropsWithoutRef<'span'> {
  /** Literal terms, or a search string of words and "quoted phrases". */
  terms: Terms;
  /** The root element. @default 'span' */
  as?: ElementType;
}

/** Shows each term in the text of its children with the words around it, highlighted. */
export const SearchExcerpt = forwardRef<HTMLElement, SearchExcerptProps>(function SearchExcerpt(props, ref) {
  const [own, { terms, as: Root = 'span', children, ...rootProps }] = splitProps(props, [
    ...MATCH_OPTIONS,
    ...MARK_OPTIONS,
    'contextWords',
    'ellipsis',
    'maxLength',
  ]);
  const options = useSearchOptions(own);
  const { pieces } = useExcerpt(textOf(children), terms, options);
  return (
    <Root {...rootProps} ref={ref} data-cl="search-excerpt" data-part="root">
      {renderPieces(pieces, options)}
    </Root>
  );
});
