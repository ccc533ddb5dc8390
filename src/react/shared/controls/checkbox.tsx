import type { ReactElement } from 'react';
import { OWN, useOwnControls } from './own.js';
import type { CheckboxSlotProps } from './types.js';

export function Checkbox({ onChange, ...props }: CheckboxSlotProps): ReactElement {
  const { Checkbox: Own } = useOwnControls();
  if (Own) return <Own {...OWN} {...props} onChange={onChange} />;
  // With no form, a reset of the one around it does not untick it.
  return (
    <input
      type="checkbox"
      form=""
      data-part="checkbox"
      {...props}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}
