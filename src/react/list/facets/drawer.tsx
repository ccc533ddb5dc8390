import { useId, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../shared/controls/button.js';
import { CLOSE, SLIDERS } from '../../shared/controls/glyphs.js';
import { Icon } from '../../shared/controls/icon.js';
import { useDialog } from '../../shared/popups/use-dialog.js';
import type { FacetList } from './use-facet-list.js';

interface DrawerProps {
  list: FacetList;
  /** How many rows the list has, where that is known. */
  count: number | undefined;
  children: ReactNode;
}

/** A button, and the modal dialog that it opens. */
export function Drawer({ list: { locale, messages }, count, children }: DrawerProps): ReactElement {
  const [isOpen, setIsOpen] = useState(false);
  const close = (): void => setIsOpen(false);
  const [dialog, dialogProps] = useDialog(isOpen, close);
  const id = useId();
  function finish(): void {
    // Closing would hide that a range was not applied.
    const unusable = dialog?.querySelector<HTMLElement>('[data-invalid] input');
    if (unusable) unusable.focus();
    else close();
  }
  return (
    <>
      <Button
        part="open-drawer"
        variant="outline"
        icon={<Icon glyph={SLIDERS} />}
        aria-haspopup="dialog"
        onClick={() => setIsOpen(true)}
      >
        {messages.label}
      </Button>
      <dialog
        {...dialogProps}
        aria-labelledby={id}
        data-part="drawer"
        onClick={({ target }) => {
          // Its children fill it, so only the backdrop is left to be the target.
          if (target === dialog) close();
        }}
      >
        <div data-part="drawer-header">
          <span id={id}>{messages.label}</span>
          <Button part="close-drawer" icon={<Icon glyph={CLOSE} />} label={messages.close} onClick={close} />
        </div>
        <div data-part="drawer-body">{children}</div>
        <div data-part="drawer-footer">
          <Button part="done" variant="solid" onClick={finish}>
            {count === undefined ? messages.done : messages.showResults(count, count.toLocaleString(locale))}
          </Button>
        </div>
      </dialog>
    </>
  );
}
