import { useImperativeHandle, useRef, type ForwardedRef, type RefObject } from 'react';

/** A component's own ref to its root, which the caller's ref gets too. */
export function useRootRef<T extends HTMLElement>(forwarded: ForwardedRef<T>): RefObject<T | null> {
  const ref = useRef<T>(null);
  useImperativeHandle(forwarded, () => ref.current!);
  return ref;
}
