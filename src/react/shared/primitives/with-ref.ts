import { forwardRef, type ForwardedRef, type ReactElement, type RefAttributes } from 'react';

/** `forwardRef` for a generic component, whose type parameters React's own types would lose. */
export const withRef = forwardRef as unknown as <Props, Root>(
  render: (props: Props, ref: ForwardedRef<Root>) => ReactElement,
) => (props: Props & RefAttributes<Root>) => ReactElement;
