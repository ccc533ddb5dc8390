const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;

/** The boxes around an element that CSS counts as scrolling, nearest first. The page is not among them. */
function scrollBoxesAround(element: Element): Element[] {
  const { body, documentElement: html } = element.ownerDocument;
  const scrolls = (box: Element): boolean => /auto|scroll|hidden/.test(getComputedStyle(box).overflowY);
  const boxes: Element[] = [];
  for (let box = parentOf(element); box && box !== html; box = parentOf(box)) {
    // The body's overflow is the page's, unless the root has its own.
    if (scrolls(box) && (box !== body || scrolls(html))) boxes.push(box);
  }
  return boxes;
}

const hasMoreToShow = (box: Element): boolean =>
  box.scrollHeight > box.clientHeight + 1 && getComputedStyle(box).overflowY !== 'hidden';

/**
 * `position: sticky` holds to the nearest box that can scroll either way, so it fails in a table that scrolls sideways,
 * and in a card that hides its overflow. Only there is the header moved by script, which may trail by a frame.
 */
function stick(scroller: HTMLElement, head: HTMLElement): () => void {
  const table = head.closest('table')!;
  let listeners = new AbortController();

  function follow(port: Element | undefined): void {
    // The style sheet puts the offset there, so that any length comes back in pixels.
    const offset = parseFloat(getComputedStyle(head).scrollMarginTop) || 0;
    const edge = port ? Math.max(port.getBoundingClientRect().top + port.clientTop, 0) : 0;
    const { top, height } = table.getBoundingClientRect();
    const shift = Math.min(Math.max(edge + offset - top, 0), height - head.offsetHeight);
    head.style.setProperty('--shift', `${shift}px`);
  }

  /** A browser takes a control under the header to be in view. */
  function reveal(target: Element, port: Element | undefined): void {
    if (head.contains(target) || !table.contains(target) || !target.matches(':focus-visible')) return;
    if (scroller.dataset.sticky === 'script') follow(port);
    const covered = head.getBoundingClientRect().bottom - target.closest('tr')!.getBoundingClientRect().top;
    if (covered > 1) (port ?? window).scrollBy({ top: -covered, behavior: 'instant' });
  }

  function measure(): void {
    listeners.abort();
    listeners = new AbortController();
    const options = { passive: true, signal: listeners.signal };
    const boxes = scrollBoxesAround(scroller);
    const port = boxes.find(hasMoreToShow);
    const isNative = port === boxes[0] && table.offsetWidth <= scroller.clientWidth + 1;
    scroller.dataset.sticky = isNative ? 'native' : 'script';
    window.addEventListener('resize', measure, options);
    // The browser's own scrolling comes after the event.
    const onFocus = ({ target }: Event): unknown =>
      requestAnimationFrame(() => reveal(target as Element, port));
    scroller.addEventListener('focusin', onFocus, options);
    if (isNative) return;
    for (const box of [window, ...boxes]) box.addEventListener('scroll', () => follow(port), options);
    follow(port);
  }

  // jsdom has none.
  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(measure);
  // The body grows where something appears above the table.
  for (const box of [scroller, table, scroller.ownerDocument.body]) observer?.observe(box);
  // In a pane, the body does not.
  const list = scroller.closest('[data-cl="change-list"]');
  if (list) observer?.observe(list);
  measure();
  return () => {
    observer?.disconnect();
    listeners.abort();
    delete scroller.dataset.sticky;
    head.style.removeProperty('--shift');
  };
}

/** Keeps the header of the table in `scroller` in view, also one that comes later. It returns a function that stops it. */
export function stickHeader(scroller: HTMLElement): () => void {
  let current: { head: HTMLElement; stop(): void } | undefined;
  function look(): void {
    const head = scroller.querySelector('thead') ?? undefined;
    if (head === current?.head) return;
    current?.stop();
    current = head && { head, stop: stick(scroller, head) };
  }
  const observer = new MutationObserver(look);
  observer.observe(scroller, { childList: true, subtree: true });
  look();
  return () => {
    observer.disconnect();
    current?.stop();
  };
}
