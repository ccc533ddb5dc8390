import type { ReactElement } from 'react';
import { OWN, useOwnControls } from './own.js';
import type { ButtonSlotProps } from './types.js';

interface ButtonProps extends Partial<ButtonSlotProps> {
  part?: string;
  icon?: ReactElement;
  /** The name of a button that shows only its icon. */
  label?: string;
}

/** Each variant's `data-cl-control`. The part's own CSS fills or frames a built-in button. */
const CONTROLS = {
  solid: 'button',
  outline: 'button',
  ghost: 'button',
  icon: 'icon-button',
  select: 'select',
  plain: undefined,
};

/** It submits no form unless its `type` says so. */
export function Button({ part, icon, label, children, variant, as, ...rest }: ButtonProps): ReactElement {
  const { Button: Own } = useOwnControls();
  const look = variant ?? (children ? 'ghost' : 'icon');
  const props = {
    type: as ? undefined : ('button' as const),
    'data-part': part,
    'aria-label': label,
    title: label,
    ...rest,
    children: (
      <>
        {icon}
        {children}
      </>
    ),
  };
  // A plain button has no look of the app's, so the style sheet still draws it.
  if (Own) return <Own {...(look !== 'plain' && OWN)} {...props} {...(as && { as })} variant={look} />;
  const Element = as ?? 'button';
  return <Element data-cl-control={rest.type === 'submit' ? 'submit' : CONTROLS[look]} {...props} />;
}
