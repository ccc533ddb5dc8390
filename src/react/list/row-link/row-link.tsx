import { forwardRef, useEffect } from 'react';
import { Link, type LinkProps } from '../../shared/router/link.js';
import { watchPresses } from './popup-press.js';

export type RowLinkProps = LinkProps;

/** The link of a table's row. With `followRowLink` on the row, a click anywhere in it follows this. */
export const RowLink = forwardRef<HTMLAnchorElement, RowLinkProps>(function RowLink(props, ref) {
  useEffect(() => watchPresses(), []);
  return <Link {...props} ref={ref} data-cl="row-link" data-part="root" />;
});
