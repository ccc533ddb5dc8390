import type { RefObject } from 'react';
import { useBeforePaint } from './use-latest.js';

/** A computed colour with every channel from 180, or a lightness from 0.8. */
const LIGHT = /^rgba?\(((1[89]|2\d)\d\D+){3}|^okl..\((1|0\.[89])/;

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/**
 * Sets `data-cl-dark` on a root that stands in light text. Some themes, such as MUI's, paint a dark page and set
 * no `color-scheme`, and CSS cannot ask how light the inherited text is.
 */
export function usePageScheme(root: RefObject<HTMLElement | null>): void {
  useBeforePaint(() => {
    const element = root.current;
    const parent = element && parentOf(element);
    // A component inside another inherits its scheme.
    if (!parent || parent.closest('[data-cl]')) return;
    const update = (): void => {
      const { color, colorScheme } = getComputedStyle(parent);
      element.toggleAttribute('data-cl-dark', colorScheme !== 'light' && LIGHT.test(color));
    };
    update();
    // A theme is switched by an attribute, by another style sheet or by the system, and may fade in.
    const observer = new MutationObserver(update);
    for (let each: Element | undefined = parent; each; each = parentOf(each))
      observer.observe(each, { attributes: true });
    observer.observe(document.head, { childList: true });
    const system = window.matchMedia?.('(prefers-color-scheme: dark)') ?? {};
    system.onchange = update;
    addEventListener('transitionend', update);
    return () => {
      observer.disconnect();
      system.onchange = null;
      removeEventListener('transitionend', update);
    };
  }, [root]);
}
