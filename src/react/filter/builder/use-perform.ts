import { useCallback, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { FilterStore } from '../../../core/filter/builder/store.js';
import type { BuilderContext } from './context.js';

/** Makes an edit, and once it shows moves the focus and says what happened. One that the app refuses never shows. */
export function usePerform(
  store: FilterStore,
  root: RefObject<HTMLElement | null>,
  announce: (text: string) => void,
): BuilderContext['perform'] {
  return useCallback(
    (edit, announcement, part = '[data-part="field"], [data-part="add-rule"]') => {
      const before = store.getState();
      const id = flushSync(edit);
      function finish(): void {
        const node = id ? root.current?.querySelector(`[data-node="${id}"]`) : undefined;
        node?.querySelector<HTMLElement>(part)?.focus();
        if (announcement) announce(announcement);
      }
      // A refused edit is told of by its alert.
      if (store.getState() !== before && store.getState().refusal) return;
      if (store.getState() === before) finish();
      else store.whenShown(finish);
    },
    [store, root, announce],
  );
}
