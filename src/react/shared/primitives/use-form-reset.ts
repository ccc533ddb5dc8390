import { useEffect, type RefObject } from 'react';
import { useLatest } from './use-latest.js';

/** Calls back when the form that a control belongs to is reset. */
export function useFormReset(
  control: RefObject<(Element & { form: HTMLFormElement | null }) | null>,
  onReset: () => void,
): void {
  const latest = useLatest(onReset);
  useEffect(() => {
    // As far up as it goes, so that the app's own handlers have had their chance to cancel it.
    const listener = (event: Event): void => {
      if (event.target === control.current?.form && !event.defaultPrevented) latest.current();
    };
    const root = control.current?.getRootNode();
    const top = root instanceof ShadowRoot ? root : window;
    top.addEventListener('reset', listener);
    return () => top.removeEventListener('reset', listener);
  }, [control, latest]);
}
