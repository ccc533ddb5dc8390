import { useEffect, useLayoutEffect, useRef } from 'react';

/** React 18 warns about `useLayoutEffect` on a server. */
export const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The last rendered value, for handlers and effects that should not be remade when it changes. */
export function useLatest<T>(value: T): { current: T } {
  const ref = useRef(value);
  useBeforePaint(() => {
    ref.current = value;
  });
  return ref;
}
