import { useState, type ComponentPropsWithRef } from 'react';
import { useBeforePaint } from '../primitives/use-latest.js';
import { containDoubleClicks } from './double-clicks.js';
import { claimEscape } from './keys.js';
import { useKeepEscape } from './use-keep-escape.js';

type DialogProps = Pick<ComponentPropsWithRef<'dialog'>, 'ref' | 'onKeyDown' | 'onClose'>;

/**
 * Shows a `<dialog>` as a modal while `isOpen`, and gives the element and its props.
 * The browser keeps the focus inside, and gives it back. `onCancel` asks to close it.
 */
export function useDialog(isOpen: boolean, onCancel: () => void): [HTMLDialogElement | null, DialogProps] {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const shown = isOpen ? dialog : null;
  useKeepEscape(shown);
  useBeforePaint(() => (shown ? containDoubleClicks(shown) : undefined), [shown]);
  useBeforePaint(() => {
    if (!shown) return;
    // jsdom, in which apps test, has no showModal.
    if (!shown.showModal) {
      shown.setAttribute('open', '');
      return () => shown.removeAttribute('open');
    }
    shown.showModal();
    return () => shown.close();
  }, [shown]);
  return [
    dialog,
    {
      ref: setDialog,
      onKeyDown(event) {
        if (event.key !== 'Escape') return;
        claimEscape(event);
        onCancel();
      },
      onClose({ currentTarget }) {
        if (!isOpen || currentTarget.open) return;
        // A phone's back gesture closes it without asking, and `onCancel` may refuse.
        if (currentTarget.isConnected) currentTarget.showModal();
        onCancel();
      },
    },
  ];
}
