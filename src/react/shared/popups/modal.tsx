import { useId, type ReactElement, type ReactNode } from 'react';
import { DefaultsLayer } from '../defaults.js';
import { useDialog } from './use-dialog.js';

interface ModalProps {
  title: string;
  /** Read out with the title. */
  description?: ReactNode;
  /** Asks to be unmounted. */
  onCancel(): void;
  children: ReactNode;
}

// A design system's select opens its list in a portal, which is behind a modal dialog and cannot be reached.
const BUILT_IN_SELECT = { Select: null };

/** A modal dialog, open for as long as it is mounted. */
export function Modal({ title, description, onCancel, children }: ModalProps): ReactElement {
  const [, dialogProps] = useDialog(true, onCancel);
  const id = useId();
  return (
    <dialog
      {...dialogProps}
      data-cl="dialog"
      data-part="root"
      aria-labelledby={id}
      aria-describedby={description ? `${id}-about` : undefined}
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
      <DefaultsLayer components={BUILT_IN_SELECT}>{children}</DefaultsLayer>
    </dialog>
  );
}
