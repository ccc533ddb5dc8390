import { useCallback, useRef, type CSSProperties, type RefCallback } from 'react';

export interface StickyHeaderOptions {
  /** The height of the app's own bar: pixels, or any CSS length. @default 0 */
  offset?: number | string;
}

export interface ScrollerProps {
  ref: RefCallback<HTMLElement>;
  style: CSSProperties | undefined;
  'data-cl-sticky': '' | undefined;
}

/** Props for the box around the table, whose header `stick` then keeps in view. */
export function useScroller(
  stick: ((scroller: HTMLElement) => () => void) | undefined,
  options: boolean | StickyHeaderOptions | undefined,
): ScrollerProps {
  const offset = typeof options === 'object' ? options.offset : undefined;
  const length = typeof offset === 'number' ? `${offset}px` : offset;
  // React 18 takes no clean-up function from a ref.
  const stop = useRef<() => void>(undefined);
  const ref = useCallback(
    (scroller: HTMLElement | null) => {
      stop.current?.();
      stop.current = scroller ? stick?.(scroller) : undefined;
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new offset is measured anew
    [stick, length],
  );
  return {
    ref,
    'data-cl-sticky': options ? '' : undefined,
    style: length ? ({ '--cl-sticky-offset': length } as CSSProperties) : undefined,
  };
}
