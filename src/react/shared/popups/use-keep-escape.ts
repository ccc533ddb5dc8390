import { useEffect } from 'react';

/**
 * Marks an Escape inside `element` as taken, before anything else hears it. Some dialogs, such as Radix's, listen
 * in the capture phase, so they would be closed before `claimEscape` runs.
 */
export function useKeepEscape(element: Element | null | undefined): void {
  useEffect(() => {
    const view = element?.ownerDocument.defaultView;
    function keep(event: KeyboardEvent): void {
      if (event.key === 'Escape' && event.composedPath().includes(element!)) event.preventDefault();
    }
    view?.addEventListener('keydown', keep, true);
    return () => view?.removeEventListener('keydown', keep, true);
  }, [element]);
}
