import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Popover } from '@base-ui/react/popover';
import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { showInTopLayer } from '../../shared/popups/top-layer.js';
import { SavedPanel, type SavedPanelProps } from './saved-panel.js';

interface SavedPopupProps extends SavedPanelProps {
  anchor: HTMLElement;
}

export function SavedPopup({ anchor, onClose, ...panel }: SavedPopupProps): ReactElement {
  const [isRtl] = useState(() => getComputedStyle(anchor).direction === 'rtl');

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

  function onDismiss(_: boolean, { reason, event }: Popover.Root.ChangeEventDetails): void {
    const pressed = reason === 'outside-press' ? event.target : (event as FocusEvent).relatedTarget;
    if (reason === 'escape-key') returnToButton();
    // The button closes the popup itself, and would otherwise open it again.
    else if (!anchor.contains(pressed as Node | null)) onClose();
  }

  return (
    <DirectionProvider direction={isRtl ? 'rtl' : 'ltr'}>
      <Popover.Root open onOpenChange={onDismiss}>
        <Popover.Portal container={anchor.parentElement}>
          <Popover.Positioner
            anchor={anchor}
            align="start"
            sideOffset={4}
            positionMethod="fixed"
            data-cl-positioner=""
            ref={showInTopLayer}
          >
            <Popover.Popup
              data-cl-popup=""
              aria-label={panel.messages.label}
              finalFocus={false}
              onKeyDown={onKeyDown}
            >
              <SavedPanel {...panel} onClose={returnToButton} />
            </Popover.Popup>
          </Popover.Positioner>
        </Popover.Portal>
      </Popover.Root>
    </DirectionProvider>
  );
}
