import { forwardRef } from 'react';
import type { Overrides } from '../../../core/base/text/messages.js';
import type { SpecComponent } from '../builder/expression-props.js';
import * as extras from '../builder/extras.js';
import { useFilterFrame, type FilterViewProps } from '../builder/frame.js';
import { ChipsView } from './chips-view.js';
import type { FilterChipsMessages } from './messages.js';

export interface FilterChipsProps extends FilterViewProps {
  /** Replacements for the chips' own strings. */
  chipsMessages?: Overrides<FilterChipsMessages>;
}

/** A filter as a compact bar of chips, each editable in place. */
export const FilterChips = forwardRef<HTMLFieldSetElement, FilterChipsProps>(function FilterChips(
  { chipsMessages, ...props },
  ref,
) {
  const { builder, wrap } = useFilterFrame('chips', props, ref, { extras });
  return wrap(<ChipsView root={builder.root} messages={chipsMessages} />);
}) as SpecComponent<FilterChipsProps, HTMLFieldSetElement>;
