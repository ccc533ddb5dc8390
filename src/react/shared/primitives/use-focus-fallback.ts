import { useEffect, useRef, type RefObject } from 'react';
import { useBeforePaint } from './use-latest.js';

/** Where a render takes away the focused element inside `root`, focus goes to the last match of `selector`. */
export function useFocusFallback(root: RefObject<HTMLElement | null>, selector?: string): void {
  const focused = useRef<Element | null>(null);
  useEffect(() => {
    const element = root.current;
    const enter = (event: FocusEvent): void => {
      focused.current = event.target as Element;
    };
    // Some browsers also blur an element as it is removed, so the answer waits until that is known.
    const leave = ({ target }: FocusEvent): void =>
      queueMicrotask(() => {
        if (focused.current === target && focused.current?.isConnected) focused.current = null;
      });
    element?.addEventListener('focusin', enter);
    element?.addEventListener('focusout', leave);
    return () => {
      element?.removeEventListener('focusin', enter);
      element?.removeEventListener('focusout', leave);
    };
  }, [root]);

  useBeforePaint(() => {
    if (!focused.current || focused.current.isConnected) return;
    focused.current = null;
    if (!selector || document.activeElement !== document.body) return;
    Array.from(root.current?.querySelectorAll<HTMLElement>(selector) ?? [])
      .findLast((element) => !element.closest('[hidden]'))
      ?.focus();
  });
}
