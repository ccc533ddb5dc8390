import { useMessages } from '../defaults.js';
import { dismissMessages } from '../messages.js';
import { useBeforePaint } from '../primitives/use-latest.js';

/** Base UI puts hidden buttons named "Dismiss" around an open list, and has no prop for their name. */
export function useDismissName(around: Element | null | undefined): void {
  const { dismiss } = useMessages('common', dismissMessages, undefined);
  useBeforePaint(() => {
    if (!around || dismiss === dismissMessages.dismiss) return undefined;
    function rename(): void {
      for (const button of around!.querySelectorAll('span[role="button"][aria-label="Dismiss"]'))
        button.setAttribute('aria-label', dismiss);
    }
    rename();
    // They come in renders of Base UI's own.
    const observer = new MutationObserver(rename);
    observer.observe(around, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [around, dismiss]);
}
