/** Lifts an element above every dialog and clipping box, while it keeps its place, theme and direction in the tree. */
function showInTopLayer(element: HTMLElement | null): void {
  if (!element?.showPopover || element.popover) return;
  element.popover = 'manual';
  Object.assign(element.style, {
    right: 'auto',
    bottom: 'auto',
    margin: 0,
    padding: 0,
    border: 0,
    overflow: 'visible',
    // The stylesheet makes this transparent. Without one, the page must not show through.
    background: 'var(--plain-surface, Canvas)',
  });
  element.showPopover();
}

/** For the Base UI positioner of every popup. */
export const placement = {
  ref: showInTopLayer,
  'data-cl-positioner': '',
  positionMethod: 'fixed',
  sideOffset: 4,
} as const;
