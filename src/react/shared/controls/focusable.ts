/** Selects a control that takes the focus. An app's select may be a `div` beside a hidden input. */
export const FOCUSABLE =
  ':is(input, select, textarea, button, [tabindex="0"]):not([aria-hidden="true"], [type="hidden"])';
