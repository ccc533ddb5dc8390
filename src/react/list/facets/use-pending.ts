import { useCallback, useRef } from 'react';
import { useLatest } from '../../shared/primitives/use-latest.js';

/** Gives the facets' `onPending`, and tells when the first of them starts and the last one ends. */
export function usePending(onChange: ((isPending: boolean) => void) | undefined): () => () => void {
  const latest = useLatest(onChange);
  const count = useRef(0);
  return useCallback(() => {
    if (!count.current++) latest.current?.(true);
    return () => {
      if (!--count.current) latest.current?.(false);
    };
  }, [latest]);
}
