import { useEffect, useState } from 'react';

/** A value as it was when it last stayed the same for `delay` ms. With a delay of 0, it is the value itself. */
export function usePaused<T>(value: T, delay: number): T {
  const [paused, setPaused] = useState({ value });
  useEffect(() => {
    if (Object.is(paused.value, value)) return;
    const timer = setTimeout(() => setPaused({ value }), delay);
    return () => clearTimeout(timer);
  }, [paused, value, delay]);
  return delay ? paused.value : value;
}
