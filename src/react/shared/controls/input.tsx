import { forwardRef, type ComponentPropsWithoutRef } from 'react';
import { OWN, useOwnControls } from './own.js';

interface InputProps extends ComponentPropsWithoutRef<'input'> {
  /** Set inside the frame of a list, where the built-in input has none of its own. */
  isBare?: boolean;
}

export const Input = /* @__PURE__ */ forwardRef<HTMLInputElement, InputProps>(function Input(
  { isBare, ...props },
  ref,
) {
  const { Input: Own } = useOwnControls();
  if (Own) return <Own {...OWN} {...props} ref={ref} />;
  const control = props.type === 'file' ? 'file' : 'input';
  return <input data-cl-control={isBare ? undefined : control} {...props} ref={ref} />;
});
