import type { KeyboardEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { DialogPopup } from '../../shared/popups/dialog-popup.js';
import { SavedPanel, type SavedPanelProps } from './saved-panel.js';

interface SavedPopupProps extends SavedPanelProps {
  anchor: HTMLElement;
}

export function SavedPopup({ anchor, onClose, ...panel }: SavedPopupProps): ReactElement {
  function returnToButton(): void {
    anchor.focus();
    onClose();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const stops = [...event.currentTarget.querySelectorAll('button, input')];
    if (event.key !== 'Tab' || event.target !== stops.at(event.shiftKey ? 0 : -1)) return;
    // Closed at once, so that Tab moves on from the button and Shift+Tab stops on it.
    flushSync(returnToButton);
    if (event.shiftKey) event.preventDefault();
  }

  return (
    <DialogPopup
      anchor={anchor}
      aria-label={panel.messages.label}
      onKeyDown={onKeyDown}
      onEscape={returnToButton}
      onLeave={onClose}
    >
      <SavedPanel {...panel} onClose={returnToButton} />
    </DialogPopup>
  );
}
