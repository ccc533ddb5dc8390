import { useEffect, useRef } from 'react';
import { useLatest } from './use-latest.js';

const RELEASES = ['mouseup', 'dragend', 'keydown'];

/**
 * Gives a blur handler that waits until the mouse button is let go, which is still before the click.
 * A blur that moves the page at once takes the pressed button from under the pointer, and loses the click.
 */
export function useAfterPress(onLeave: () => void, isNeeded: boolean): () => void {
  const latest = useLatest(onLeave);
  const press = useRef<{ hasLeft: boolean }>(undefined);
  useEffect(() => {
    if (!isNeeded) return;
    function begin(event: MouseEvent): void {
      const [target] = event.composedPath();
      // A select or a context menu opens on the press, and may keep the release to itself.
      if (event.button === 0 && !(target instanceof HTMLSelectElement)) press.current ??= { hasLeft: false };
    }
    function end(): void {
      const hasLeft = press.current?.hasLeft;
      press.current = undefined;
      if (hasLeft) latest.current();
    }
    window.addEventListener('mousedown', begin, true);
    for (const type of RELEASES) window.addEventListener(type, end, true);
    return () => {
      press.current = undefined;
      window.removeEventListener('mousedown', begin, true);
      for (const type of RELEASES) window.removeEventListener(type, end, true);
    };
  }, [isNeeded, latest]);

  return () => {
    if (press.current) press.current.hasLeft = true;
    else onLeave();
  };
}
