import { useCallback, useState } from 'react';
import { useLatest } from './use-latest.js';

/** The `value` / `defaultValue` / `onChange` pattern. The setter keeps its identity. */
export function useControlled<T>(
  value: T | undefined,
  defaultValue: T,
  onChange: ((value: T) => void) | undefined,
): [T, (value: T) => void] {
  const [own, setOwn] = useState(() => defaultValue);
  const latest = useLatest({ isControlled: value !== undefined, onChange });
  const set = useCallback(
    (next: T) => {
      if (!latest.current.isControlled) setOwn(() => next);
      latest.current.onChange?.(next);
    },
    [latest],
  );
  return [value === undefined ? own : value, set];
}
