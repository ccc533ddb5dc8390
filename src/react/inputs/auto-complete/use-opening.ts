import { useEffect, useState, type KeyboardEvent } from 'react';
import { flushSync } from 'react-dom';

interface Opening {
  isShown: boolean;
  onKeyDownCapture(event: KeyboardEvent): void;
}

const LIST_KEYS = ['Enter', 'ArrowDown', 'ArrowUp'];

/** Whether an open list's popup shows yet. With `waits`, the letter that opened it is painted first. */
export function useOpening(isOpen: boolean, waits: boolean): Opening {
  const [wasShown, setShown] = useState(false);
  const isShown = isOpen && (wasShown || !waits);
  if (isShown !== wasShown) setShown(isShown);
  const isWaiting = isOpen && !isShown;

  useEffect(() => {
    if (!isWaiting) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => setShown(true));
    });
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [isWaiting]);

  return {
    isShown,
    // Base UI acts on the rows' elements, so a key that comes sooner brings them at once.
    onKeyDownCapture({ key }) {
      if (isWaiting && LIST_KEYS.includes(key)) flushSync(() => setShown(true));
    },
  };
}
