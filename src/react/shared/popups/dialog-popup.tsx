import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Popover } from '@base-ui/react/popover';
import { useState, type ReactElement } from 'react';
import { claimEscape } from './keys.js';
import { placement } from './placement.js';
import { Surface } from './surface.js';
import { useKeepEscape } from './use-keep-escape.js';

interface DialogPopupProps extends Popover.Popup.Props {
  /** The button that opened it. */
  anchor: HTMLElement;
  onEscape(): void;
  /** A press or the focus has gone elsewhere. */
  onLeave(): void;
}

/** A popup that hangs from a button and takes the focus. It is open while it is rendered. */
export function DialogPopup({ anchor, onEscape, onLeave, ...props }: DialogPopupProps): ReactElement {
  const [isRtl] = useState(() => getComputedStyle(anchor).direction === 'rtl');
  // The popup is rendered beside its button.
  const container = anchor.parentElement;
  useKeepEscape(container);

  function onDismiss(_: boolean, { reason, event }: Popover.Root.ChangeEventDetails): void {
    if (reason === 'escape-key') {
      claimEscape(event);
      return onEscape();
    }
    // The button closes the popup itself, and would otherwise open it again.
    const other = event instanceof FocusEvent ? event.relatedTarget : event.composedPath()[0];
    if (!(other instanceof Node && anchor.contains(other))) onLeave();
  }

  return (
    <DirectionProvider direction={isRtl ? 'rtl' : 'ltr'}>
      <Popover.Root open onOpenChange={onDismiss}>
        <Popover.Portal container={container} render={<span />}>
          <Popover.Positioner {...placement} anchor={anchor} align="start">
            <Popover.Popup render={<Surface />} finalFocus={false} {...props} />
          </Popover.Positioner>
        </Popover.Portal>
      </Popover.Root>
    </DirectionProvider>
  );
}
