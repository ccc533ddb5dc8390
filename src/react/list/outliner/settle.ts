/** Scrolls an element into view for a few frames, since what has just been rendered is measured later and moves it. */
export function settleOn(element: Element | null, block: ScrollLogicalPosition, frames = 4): void {
  requestAnimationFrame(() => {
    element?.scrollIntoView?.({ block });
    if (frames > 1) settleOn(element, block, frames - 1);
  });
}
