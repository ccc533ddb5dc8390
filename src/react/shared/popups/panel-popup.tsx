import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { DialogPopup } from './dialog-popup.js';

interface PanelPopupProps {
  /** The button that opened it. */
  anchor: HTMLElement;
  label: string;
  onClose(): void;
  /** `close` also returns the focus to the button. */
  children(close: () => void): ReactNode;
}

/** A popup of buttons and boxes, which Tab leaves at either end. */
export function PanelPopup({ anchor, label, onClose, children }: PanelPopupProps): ReactElement {
  function returnToButton(): void {
    anchor.focus();
    onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const stops = [...event.currentTarget.querySelectorAll('button:enabled, input:enabled')];
    if (event.key !== 'Tab' || event.target !== stops.at(event.shiftKey ? 0 : -1)) return;
    // Closed at once, so that Tab moves on from the button and Shift+Tab stops on it.
    flushSync(returnToButton);
    if (event.shiftKey) event.preventDefault();
  }

  return (
    <DialogPopup
      anchor={anchor}
      aria-label={label}
      onKeyDown={onKeyDown}
      onEscape={returnToButton}
      onLeave={onClose}
    >
      {children(returnToButton)}
    </DialogPopup>
  );
}
