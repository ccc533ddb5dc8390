import { useEffect, type RefObject } from 'react';
import { useLatest } from './use-latest.js';

/** Calls back when the form that a control belongs to is reset. */
export function useFormReset(
  control: RefObject<{ form: HTMLFormElement | null } | null>,
  onReset: () => void,
): void {
  const latest = useLatest(onReset);
  useEffect(() => {
    // On the window, so that the app's own handlers have had their chance to cancel it.
    const listener = (event: Event): void => {
      if (event.target === control.current?.form && !event.defaultPrevented) latest.current();
    };
    window.addEventListener('reset', listener);
    return () => window.removeEventListener('reset', listener);
  }, [control, latest]);
}
