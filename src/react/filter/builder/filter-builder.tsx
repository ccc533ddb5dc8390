import { forwardRef } from 'react';
import type { SpecComponent } from './expression-props.js';
import { useFilterFrame, type FilterViewProps } from './frame.js';
import { Tree } from './tree.js';

export type FilterBuilderProps = FilterViewProps;

/** Builds a filter out of rules and nested groups, and emits it as a JSON spec. */
export const FilterBuilder = forwardRef<HTMLFieldSetElement, FilterBuilderProps>(
  function FilterBuilder(props, ref) {
    const { builder, wrap } = useFilterFrame('tree', props, ref);
    return wrap(<Tree builder={builder} hasHistory />);
  },
) as SpecComponent<FilterBuilderProps, HTMLFieldSetElement>;
