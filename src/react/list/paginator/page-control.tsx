import type { HTMLAttributes, MouseEvent, ReactElement } from 'react';
import { useDefault } from '../../shared/defaults.js';
import { isPlainClick, Link } from '../../shared/router/link.js';

interface PageControlProps extends Omit<HTMLAttributes<HTMLElement>, 'onSelect'> {
  part: string;
  /** With one it is a link, and without a button. */
  href: string | undefined;
  inPlace: boolean | undefined;
  /** It stays focusable, so that focus is kept when "next" reaches the last page. */
  disabled?: boolean;
  onSelect(): void;
}

export function PageControl({
  part,
  href,
  inPlace,
  disabled,
  onSelect,
  rel,
  ...rest
}: PageControlProps): ReactElement {
  const router = useDefault('router', undefined);
  function onClick(event: MouseEvent): void {
    if (disabled) return event.preventDefault();
    if (href === undefined) return onSelect();
    if (!isPlainClick(event)) return;
    onSelect();
    if (!inPlace || !router?.navigateInPlace) return;
    // A router's own link leaves alone a click that was handled.
    event.preventDefault();
    router.navigateInPlace(href, { replace: Boolean(rest['aria-current']) });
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
