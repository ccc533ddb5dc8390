import { forwardRef, useCallback, useImperativeHandle, useRef, type ComponentPropsWithoutRef } from 'react';
import { stickHeader } from './stick-header.js';
import { useScroller, type ScrollerProps, type StickyHeaderOptions } from './use-scroller.js';

export interface StickyHeaderProps extends StickyHeaderOptions, ComponentPropsWithoutRef<'div'> {}

/** StickyHeader without its markup: props for the element around a table. Give that element no `overflow` of your own. */
export function useStickyHeader(options: StickyHeaderOptions = {}): ScrollerProps {
  return useScroller(stickHeader, options);
}

/** A box in which a table of your own scrolls sideways, and whose `thead` stays in view as the page scrolls. */
export const StickyHeader = forwardRef<HTMLDivElement, StickyHeaderProps>(function StickyHeader(
  { offset, style, ...rootProps },
  forwarded,
) {
  const { ref: stick, ...scroller } = useStickyHeader({ offset });
  const root = useRef<HTMLDivElement | null>(null);
  useImperativeHandle(forwarded, () => root.current!);
  const ref = useCallback(
    (element: HTMLDivElement | null) => {
      root.current = element;
      stick(element);
    },
    [stick],
  );
  return (
    <div
      // So that the keyboard can scroll it.
      tabIndex={0}
      {...rootProps}
      {...scroller}
      ref={ref}
      style={{ ...scroller.style, ...style }}
      data-cl="sticky-header"
      data-part="root"
    />
  );
});
