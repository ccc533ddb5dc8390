import { useRef } from 'react';
import { useBeforePaint } from './use-latest.js';

/** Calls back after a render in which `key` has changed. */
export function useResetKey(key: unknown, onReset: () => void): void {
  const seen = useRef(key);
  useBeforePaint(() => {
    if (Object.is(seen.current, key)) return;
    seen.current = key;
    onReset();
  });
}
