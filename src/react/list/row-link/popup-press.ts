let watchers = 0;
let wasOutsidePopup = false;

function note({ target }: Event): void {
  const popups = document.querySelectorAll('[data-cl-popup]:not([data-closed])');
  wasOutsidePopup = [...popups].some((popup) => !popup.contains(target as Node));
}

/** Notes whether a popup is open as each press begins, since it has closed by the time of the click. */
export function watchPresses(): () => void {
  if (!watchers++) window.addEventListener('pointerdown', note, true);
  return () => {
    if (--watchers) return;
    window.removeEventListener('pointerdown', note, true);
    wasOutsidePopup = false;
  };
}

/** Whether the last press was outside an open popup. */
export const closedPopup = (): boolean => wasOutsidePopup;
