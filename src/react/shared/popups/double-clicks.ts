const PARTS = ['mousedown', 'click', 'dblclick'] as const;

/**
 * Keeps a double click on the side of a dialog where it began. Its first click may open or close the dialog,
 * and the second would then press whatever has come under the pointer. Gives the function to call on closing.
 */
export function containDoubleClicks(dialog: HTMLElement): () => void {
  const page = dialog.ownerDocument;
  let beganInside = false;
  let isClosed = false;

  function check(event: MouseEvent): void {
    const isInside = event.composedPath().includes(dialog);
    if (event.detail < 2) {
      if (isClosed) stop();
      // A label's click on its control, or a scripted one, is no new press.
      else if (event.detail === 1) beganInside = isInside;
    } else if (isInside !== beganInside) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
  function stop(): void {
    for (const type of PARTS) page.removeEventListener(type, check, true);
  }

  for (const type of PARTS) page.addEventListener(type, check, true);
  return () => {
    isClosed = true;
    if (!beganInside) stop();
  };
}
