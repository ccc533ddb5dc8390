import { forwardRef } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { SpecComponent } from '../builder/expression-props.js';
import * as extras from '../builder/extras.js';
import { useFilterFrame, type FilterViewProps } from '../builder/frame.js';
import { HistoryTools } from '../builder/tree.js';
import { useWholeState } from '../builder/use-whole-state.js';
import type { FilterTextMessages } from './messages.js';
import { TextView } from './text-view.js';

export interface FilterTextProps extends Omit<FilterViewProps, 'widgets'> {
  /** Replacements for the strings of the text box. Those that all views share are in `messages`. */
  textMessages?: Overrides<FilterTextMessages>;
}

/** A filter as text, such as `genre = "Drama" and rating >= 7`, with completion at the caret and faults underlined. */
export const FilterText = forwardRef<HTMLFieldSetElement, FilterTextProps>(function FilterText(
  { textMessages, ...props },
  ref,
) {
  const { builder: state, wrap } = useFilterFrame('text', props, ref, { extras });
  const builder = useWholeState(state);
  return wrap(
    <TextView builder={builder} textMessages={textMessages} tools={<HistoryTools builder={builder} />} />,
  );
}) as SpecComponent<FilterTextProps, HTMLFieldSetElement>;
