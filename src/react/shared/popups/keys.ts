import type { KeyboardEvent } from 'react';

// Safari ends a composition before the keydown that ended it, and marks that only by this code.
const IME_KEY_CODE = 229;

export const isInputMethodKey = ({ nativeEvent }: KeyboardEvent): boolean =>
  nativeEvent.isComposing || nativeEvent.keyCode === IME_KEY_CODE;

/** Keeps an Escape that closes a popup from also closing a dialog around it. */
export function claimEscape(event: Event | KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}
