import type { RefObject } from 'react';
import { useBeforePaint } from './use-latest.js';

const PREFERS_DARK = '(prefers-color-scheme: dark)';

const parentOf = (element: Element): Element | undefined =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** Roughly, from 0 to 1, of a computed colour. */
function lightnessOf(colour: string): number {
  const [first = NaN, second = NaN, third = NaN] = colour.match(/(?<![\w.])[\d.]+/g)?.map(Number) ?? [];
  if (colour.startsWith('ok')) return first;
  if (colour.startsWith('l')) return first / 100;
  return (0.2 * first + 0.7 * second + 0.1 * third) / (colour.startsWith('rgb') ? 255 : 1);
}

/** The scheme that the text around an element calls for, where the browser would use the other. */
function neededScheme(element: Element, parent: Element): 'light' | 'dark' | undefined {
  // An app that sets the surface has chosen the colours itself.
  if (!/^\s*canvas$/i.test(getComputedStyle(element).getPropertyValue('--cl-surface'))) return undefined;
  const { color, colorScheme } = getComputedStyle(parent);
  const followsSystem = colorScheme.includes('light') && colorScheme.includes('dark');
  if (colorScheme !== 'normal' && !followsSystem) return undefined;
  if (followsSystem && matchMedia(PREFERS_DARK).matches)
    return lightnessOf(color) < 0.4 ? 'light' : undefined;
  return lightnessOf(color) > 0.7 ? 'dark' : undefined;
}

/**
 * Sets `data-cl-scheme` on a root. Some themes, such as MUI's, paint a dark page and set no `color-scheme`, and
 * CSS cannot ask how light the inherited text is.
 */
export function usePageScheme(root: RefObject<HTMLElement | null>): void {
  useBeforePaint(() => {
    const element = root.current;
    const parent = element && parentOf(element);
    // A component inside another inherits its scheme.
    if (!parent || parent.closest('[data-cl]:not([data-cl="highlight"])')) return;
    const update = (): void => {
      const scheme = neededScheme(element, parent);
      if (!scheme) element.removeAttribute('data-cl-scheme');
      else if (scheme !== element.dataset.clScheme) element.setAttribute('data-cl-scheme', scheme);
    };
    const onTransition = ({ propertyName }: TransitionEvent): void => {
      if (propertyName === 'color') update();
    };
    update();
    // A theme is switched by an attribute, by another style sheet, or by the system.
    const observer = new MutationObserver(update);
    for (let each: Element | undefined = parent; each; each = parentOf(each))
      observer.observe(each, { attributes: true });
    observer.observe(document.head, { childList: true });
    const system = window.matchMedia?.(PREFERS_DARK);
    system?.addEventListener?.('change', update);
    window.addEventListener('transitionend', onTransition);
    return () => {
      observer.disconnect();
      system?.removeEventListener?.('change', update);
      window.removeEventListener('transitionend', onTransition);
    };
  }, [root]);
}
