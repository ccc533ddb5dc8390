import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { OWN, useOwn } from '../controls/own.js';

/** The box of a popup. */
export const Surface = forwardRef<HTMLDivElement, ComponentPropsWithoutRef<'div'>>(
  function Surface(props, ref) {
    const Own = useOwn('Popover');
    const Box = Own ?? 'div';
    return <Box data-cl-popup="" {...(Own && OWN)} {...props} ref={ref} />;
  },
);
