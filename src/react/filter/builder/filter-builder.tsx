import { forwardRef, type FocusEvent, type PointerEvent } from 'react';
import { prefetch } from '../../shared/primitives/use-lazy-module.js';
import type { SpecComponent } from './expression-props.js';
import { useFilterFrame, type FilterViewProps } from './frame.js';
import { Tree } from './tree.js';
import { importExtras, useLazyExtras } from './use-lazy-extras.js';

export type FilterBuilderProps = FilterViewProps;

/** Builds a filter out of rules and nested groups, and emits it as a JSON spec. */
export const FilterBuilder = forwardRef<HTMLFieldSetElement, FilterBuilderProps>(
  function FilterBuilder(props, ref) {
    const source = useLazyExtras();
    const { builder, wrap } = useFilterFrame('tree', { ...props, onFocus, onPointerOver }, ref, source);
    function onFocus(event: FocusEvent<HTMLFieldSetElement>): void {
      props.onFocus?.(event);
      if (source.hasFailed) source.load();
      else prefetch(importExtras);
    }
    function onPointerOver(event: PointerEvent<HTMLFieldSetElement>): void {
      props.onPointerOver?.(event);
      prefetch(importExtras);
    }
    return wrap(<Tree builder={builder} hasHistory />);
  },
) as SpecComponent<FilterBuilderProps, HTMLFieldSetElement>;
