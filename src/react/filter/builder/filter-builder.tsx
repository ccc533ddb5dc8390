import { forwardRef, type FocusEvent, type PointerEvent } from 'react';
import type { SpecComponent } from './expression-props.js';
import { useFilterFrame, type FilterViewProps } from './frame.js';
import { Tree } from './tree.js';
import { useLazyExtras } from './use-lazy-extras.js';

export type FilterBuilderProps = FilterViewProps;

/** Builds a filter out of rules and nested groups, and emits it as a JSON spec. */
export const FilterBuilder = forwardRef<HTMLFieldSetElement, FilterBuilderProps>(
  function FilterBuilder(props, ref) {
    const source = useLazyExtras();
    const { builder, wrap } = useFilterFrame('tree', { ...props, onFocus, onPointerOver }, ref, source);
    function onFocus(event: FocusEvent<HTMLFieldSetElement>): void {
      props.onFocus?.(event);
      if (!source.extras) source.load();
    }
    function onPointerOver(event: PointerEvent<HTMLFieldSetElement>): void {
      props.onPointerOver?.(event);
      if (!source.extras && !source.hasFailed) source.load();
    }
    return wrap(<Tree builder={builder} hasHistory />);
  },
) as SpecComponent<FilterBuilderProps, HTMLFieldSetElement>;
