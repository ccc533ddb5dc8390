import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { OWN, useOwnControls } from '../controls/own.js';

/** The box of a popup. */
export const Surface = forwardRef<HTMLDivElement, ComponentPropsWithoutRef<'div'>>(
  function Surface(props, ref) {
    const { Popover: Own } = useOwnControls();
    const Box = Own ?? 'div';
    return <Box data-cl-popup="" {...(Own && OWN)} {...props} ref={ref} />;
  },
);
