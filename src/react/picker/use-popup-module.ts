import { useCallback, useEffect, useState } from 'react';

type PopupModule = typeof import('./picker-popup.js');

let loaded: PopupModule | undefined;
let isScheduled = false;

async function fetchPopup(): Promise<PopupModule> {
  return (loaded ??= await import('./picker-popup.js'));
}

/** The popup is most of a picker's weight, so it is fetched once the page is idle, or on first use. */
export function usePopupModule(): { popup: PopupModule | undefined; hasFailed: boolean; load(): void } {
  const [state, setState] = useState<PopupModule | 'failed'>();
  useEffect(() => {
    if (isScheduled) return;
    isScheduled = true;
    // A failure here is met again, and shown, when the picker is opened.
    (window.requestIdleCallback ?? setTimeout)(() => void fetchPopup().catch(() => {}));
  }, []);
  const load = useCallback(() => {
    setState(loaded);
    if (!loaded) fetchPopup().then(setState, () => setState('failed'));
  }, []);
  return { popup: state === 'failed' ? undefined : state, hasFailed: state === 'failed', load };
}
