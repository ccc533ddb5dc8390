// In order: the buttons of chips, or of an editor's toolbar, come before the control that takes the value.
const CONTROLS = [
  '[aria-invalid="true"]:is(input, select, textarea, [contenteditable], [tabindex])',
  ':is(input, select, textarea, [contenteditable="true"]):not([type="hidden"], [aria-hidden="true"])',
  'button, [tabindex]',
];

/** Focuses the main control of an editor, whatever markup it has. */
export function focusEditor(editor: Element | null | undefined): void {
  CONTROLS.map((selector) => editor?.querySelector<HTMLElement>(selector))
    .find(Boolean)
    ?.focus();
}
