import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { useBeforePaint } from '../primitives/use-latest.js';
import { containDoubleClicks } from './double-clicks.js';
import { claimEscape } from './keys.js';
import { useKeepEscape } from './use-keep-escape.js';

interface ModalProps {
  title: string;
  /** Read out with the title. */
  description?: ReactNode;
  /** Asks to be unmounted. */
  onCancel(): void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. The browser keeps the focus inside, and gives it back. */
export function Modal({ title, description, onCancel, children }: ModalProps): ReactElement {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const id = useId();
  useKeepEscape(dialog);
  useBeforePaint(() => (dialog ? containDoubleClicks(dialog) : undefined), [dialog]);
  useBeforePaint(() => {
    // jsdom, in which apps test, has no showModal.
    if (!dialog?.showModal) return dialog?.setAttribute('open', '');
    dialog.showModal();
    return () => dialog.close();
  }, [dialog]);
  return (
    <dialog
      ref={setDialog}
      data-cl="dialog"
      data-part="root"
      aria-labelledby={id}
      aria-describedby={description ? `${id}-about` : undefined}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        claimEscape(event);
        onCancel();
      }}
      onClose={({ currentTarget }) => {
        if (currentTarget.open) return;
        // A phone's back gesture closes it without asking, and `onCancel` may refuse.
        if (currentTarget.isConnected) currentTarget.showModal();
        onCancel();
      }}
      onSubmit={(event) => event.stopPropagation()}
    >
      <h2 id={id} data-part="dialog-title">
        {title}
      </h2>
      {description && (
        <div id={`${id}-about`} data-part="dialog-description">
          {description}
        </div>
      )}
      {children}
    </dialog>
  );
}
