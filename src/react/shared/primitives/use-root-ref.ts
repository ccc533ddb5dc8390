import { useImperativeHandle, useRef, type ForwardedRef, type RefObject } from 'react';
import { useFocusFallback } from './use-focus-fallback.js';
import { usePageScheme } from './use-page-scheme.js';

/** A component's own ref to its root, which the caller's ref gets too. `home` is as for `useFocusFallback`. */
export function useRootRef<T extends HTMLElement>(
  forwarded: ForwardedRef<T>,
  home?: string,
): RefObject<T | null> {
  const ref = useRef<T>(null);
  useImperativeHandle(forwarded, () => ref.current!);
  useFocusFallback(ref, home);
  usePageScheme(ref);
  return ref;
}
