import type { HTMLAttributes, MouseEvent, ReactElement } from 'react';
import { isPlainClick, Link } from '../../shared/router/link.js';

interface PageControlProps extends Omit<HTMLAttributes<HTMLElement>, 'onSelect'> {
  part: string;
  /** With one it is a link, and without a button. */
  href: string | undefined;
  /** It stays focusable, so that focus is kept when "next" reaches the last page. */
  disabled?: boolean;
  onSelect(): void;
}

export function PageControl({
  part,
  href,
  disabled,
  onSelect,
  rel,
  ...rest
}: PageControlProps): ReactElement {
  function onClick(event: MouseEvent): void {
    if (disabled) event.preventDefault();
    else if (href === undefined || isPlainClick(event)) onSelect();
  }
  const props = {
    ...rest,
    'data-cl-control': 'button',
    'data-part': part,
    'aria-disabled': disabled || undefined,
    onClick,
  };
  return href === undefined ? (
    <button type="button" {...props} />
  ) : (
    <Link {...props} href={href} rel={disabled ? undefined : rel} />
  );
}
