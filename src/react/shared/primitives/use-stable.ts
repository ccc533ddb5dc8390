import { useState } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';

function createMemory<T>(isSame: (kept: T, value: T) => boolean): (value: T) => T {
  let kept: T;
  return (value) => {
    if (!isSame(kept, value)) kept = value;
    return kept;
  };
}

/** Keeps one identity for as long as the content is the same, so that inline props cost no re-render. */
export function useStable<T>(value: T, isSame: (kept: T, value: T) => boolean = sameData): T {
  const [remember] = useState(() => createMemory(isSame));
  return remember(value);
}
