import { useState } from 'react';
import { sameData } from '../../../core/base/data/same-data.js';

function createMemory<T>(): (value: T) => T {
  let kept: T;
  return (value) => {
    if (!sameData(kept, value)) kept = value;
    return kept;
  };
}

/** Keeps one identity for as long as the content is the same, so that inline props cost no re-render. */
export function useStable<T>(value: T): T {
  const [remember] = useState(createMemory<T>);
  return remember(value);
}
