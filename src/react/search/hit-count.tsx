import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import type { Overrides } from '../../core/base/text/messages.js';
import type { MatchOptions } from '../../core/search/hits.js';
import type { Terms } from '../../core/search/terms.js';
import { useLocale, useMessages } from '../shared/defaults.js';
import { splitProps } from '../shared/primitives/split-props.js';
import { textOf } from './map-text.js';
import { hitCountMessages, type HitCountMessages } from './messages.js';
import { MATCH_OPTIONS } from './options.js';
import { useHits } from './use-hits.js';

export interface HitCountProps extends MatchOptions, ComponentPropsWithoutRef<'span'> {
  /** Literal terms, or a search string of words and "quoted phrases". */
  terms: Terms;
  /** For writing the number. @default the provider's, or the page's language */
  locale?: string;
  /** Replaces the words. */
  messages?: Overrides<HitCountMessages>;
}

/** Says how often the terms occur in the text of its children, which it does not show. */
export const HitCount = forwardRef<HTMLSpanElement, HitCountProps>(function HitCount(props, ref) {
  const [options, { terms, locale: ownLocale, messages: ownMessages, children, ...rootProps }] = splitProps(
    props,
    MATCH_OPTIONS,
  );
  const { length } = useHits(textOf(children), terms, options);
  const messages = useMessages('hitCount', hitCountMessages, ownMessages);
  const locale = useLocale(ownLocale);
  return (
    <span {...rootProps} ref={ref} data-cl="hit-count" data-part="root">
      {messages.hits(length, length.toLocaleString(locale))}
    </span>
  );
});
