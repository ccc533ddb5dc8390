import { Combobox } from '@base-ui/react/combobox';
import type { ComponentPropsWithoutRef, MouseEvent, ReactElement } from 'react';
import { placement } from './placement.js';
import { Surface } from './surface.js';
import { useDismissName } from './use-dismiss-name.js';

interface ListPopupProps extends ComponentPropsWithoutRef<'div'> {
  container: HTMLElement | null | undefined;
  position: Combobox.Positioner.Props;
}

export const keepFocus = (event: MouseEvent): void => event.preventDefault();

/** A popup that leaves the focus in a text box. It goes inside a `Combobox.Root`. */
export function ListPopup({ container, position, ...props }: ListPopupProps): ReactElement {
  useDismissName(container);
  return (
    <Combobox.Portal container={container} render={<span />}>
      <Combobox.Positioner {...placement} {...position}>
        <Surface onMouseDown={keepFocus} {...props} />
      </Combobox.Positioner>
    </Combobox.Portal>
  );
}
