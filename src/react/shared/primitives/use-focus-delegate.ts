import type { RefObject } from 'react';
import { useBeforePaint } from './use-latest.js';

/**
 * Has `root.focus()`, which form libraries call on a field's ref, go to the first match of the first selector that
 * has one. A `tabindex` on the root would also catch clicks between its controls. One that the app sets is respected.
 */
export function useFocusDelegate(root: RefObject<HTMLElement | null>, selectors: readonly string[]): void {
  useBeforePaint(() => {
    const element = root.current!;
    function focus(options?: FocusOptions): void {
      if (element.hasAttribute('tabindex')) return HTMLElement.prototype.focus.call(element, options);
      selectors
        .flatMap((selector) => [...element.querySelectorAll<HTMLElement>(selector)])
        .find((control) => !control.closest('[hidden]'))
        ?.focus(options);
    }
    Object.defineProperty(element, 'focus', { value: focus, configurable: true, writable: true });
  }, [root, selectors]);
}
