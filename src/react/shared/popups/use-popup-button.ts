import { useState, type ComponentPropsWithoutRef } from 'react';
import { prefetch, useLazyModule } from '../primitives/use-lazy-module.js';

interface PopupButton<Module> {
  buttonProps: ComponentPropsWithoutRef<'button'>;
  /** Set while the popup is open and its code has come. */
  open: { module: Module; anchor: HTMLElement } | undefined;
  hasFailed: boolean;
  close(): void;
}

/** A button whose popup is a lazy chunk, fetched when the pointer or the focus comes near. */
export function usePopupButton<Module extends object>(
  importer: () => Promise<Module>,
  disabled: boolean,
  onOpen?: () => void,
): PopupButton<Module> {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const { module, hasFailed, load } = useLazyModule(importer);
  if (disabled && anchor) setAnchor(undefined);
  const open = anchor && module && { module, anchor };
  const close = (): void => setAnchor(undefined);
  return {
    open,
    hasFailed,
    close,
    buttonProps: {
      disabled,
      'aria-haspopup': 'dialog',
      'aria-expanded': Boolean(open),
      onPointerEnter: () => prefetch(importer),
      onFocus: () => prefetch(importer),
      onClick({ currentTarget }) {
        if (anchor && !hasFailed) return close();
        load();
        onOpen?.();
        setAnchor(currentTarget);
      },
    },
  };
}
