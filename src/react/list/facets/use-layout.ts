import { useEffect, useState, useSyncExternalStore, type RefObject } from 'react';

// facets.css has the same width, for the time before a server's markup is hydrated.
const narrowWindow = (): MediaQueryList | undefined => window.matchMedia?.('(width < 48rem)');

function onWidthChange(listener: () => void): () => void {
  const query = narrowWindow();
  query?.addEventListener('change', listener);
  return () => query?.removeEventListener('change', listener);
}

/**
 * Whether the window is too narrow for a panel, and undefined on a server. It waits while the focus is inside `root`,
 * so that turning a phone takes away no open drawer and nothing typed.
 */
export function useIsNarrow(root: RefObject<HTMLElement | null>): boolean | undefined {
  const isNarrow = useSyncExternalStore(
    onWidthChange,
    () => narrowWindow()?.matches ?? false,
    () => undefined,
  );
  const [held, setHeld] = useState<boolean>();
  useEffect(() => {
    const element = root.current!;
    const hold = (): void => setHeld((old) => old ?? isNarrow);
    function release({ relatedTarget }: FocusEvent): void {
      if (!element.contains(relatedTarget as Node | null) && !element.querySelector('dialog[open]'))
        setHeld(undefined);
    }
    element.addEventListener('focusin', hold);
    element.addEventListener('focusout', release);
    return () => {
      element.removeEventListener('focusin', hold);
      element.removeEventListener('focusout', release);
    };
  }, [root, isNarrow]);
  return held ?? isNarrow;
}

/** While the pointer is in the panel, the facets above a choice do not shrink, so that it stays under the pointer. */
export function useSteadyHeights(root: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = root.current!;
    const facets = (): HTMLElement[] => [...element.querySelectorAll<HTMLElement>('[data-part="facet"]')];
    function hold({ target }: PointerEvent): void {
      const all = facets();
      const pressed = all.findIndex((facet) => facet.contains(target as Node));
      for (const facet of all.slice(0, Math.max(pressed, 0)))
        facet.style.minHeight = `${facet.getBoundingClientRect().height}px`;
    }
    function release(): void {
      for (const facet of facets()) facet.style.minHeight = '';
    }
    element.addEventListener('pointerdown', hold);
    element.addEventListener('pointerleave', release);
    return () => {
      element.removeEventListener('pointerdown', hold);
      element.removeEventListener('pointerleave', release);
    };
  }, [root]);
}
