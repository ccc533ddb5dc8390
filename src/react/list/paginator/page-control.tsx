import type { HTMLAttributes, MouseEvent, ReactElement } from 'react';
import { Button } from '../../shared/controls/button.js';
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
  return (
    <Button
      {...rest}
      {...(href !== undefined && { as: Link, href, rel: disabled ? undefined : rel })}
      part={part}
      variant={rest['aria-current'] ? 'solid' : 'ghost'}
      aria-disabled={disabled || undefined}
      onClick={onClick}
    />
  );
}
