import type { DragPlan, Place } from './types.js';

const SLOP = 4;
const SCROLL_MS = 120;
const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Home: -Infinity, End: Infinity };

const heightOf = ({ element, edge }: Place): number => element.getBoundingClientRect()[edge];

// Seen from the window, the target of an event in a shadow root is the host.
const isIn = (element: Element, event: Event): boolean => event.composedPath().includes(element);

function nearest(places: readonly Place[], y: number): number {
  const distances = places.map((place) => Math.abs(heightOf(place) - y));
  return distances.reduce((best, distance, i) => (distance < distances[best]! ? i : best), 0);
}

/**
 * Moves an item by dragging, by the arrow keys, or by a click on its handle and another on its new place.
 * `press` is the pointer that is still down on the handle. It returns a function that cancels.
 */
export function beginMove(
  handle: HTMLElement,
  plan: DragPlan,
  press: { clientY: number } | undefined,
  onEnd: () => void,
): () => void {
  const { root, item, places, from, messages, announce } = plan;
  const controller = new AbortController();
  const line = root.appendChild(document.createElement('div'));
  line.dataset.clDropLine = '';
  // Inline, so that it shows without the style sheet.
  Object.assign(line.style, {
    position: 'absolute',
    borderTop: '2px solid var(--cl-accent, Highlight)',
    pointerEvents: 'none',
    scrollMargin: '3rem',
  });
  item.dataset.moving = '';
  let [index, pointerY, isDragging] = [from, 0, false];

  function show(next: number): void {
    if (next !== index) announce(places[next]!.label);
    index = next;
    const box = places[index]!.element.getBoundingClientRect();
    const frame = root.getBoundingClientRect();
    const top = heightOf(places[index]!) - frame.top - root.clientTop + root.scrollTop - 1;
    Object.assign(line.style, {
      top: `${top}px`,
      left: `${box.left - frame.left - root.clientLeft}px`,
      width: `${box.width}px`,
    });
    line.scrollIntoView?.({ block: 'nearest' });
  }

  // The line scrolls itself into view, so a pointer held near an edge goes on scrolling.
  const timer = setInterval(() => isDragging && show(nearest(places, pointerY)), SCROLL_MS);

  function end(isDrop: boolean): void {
    if (controller.signal.aborted) return;
    controller.abort();
    clearInterval(timer);
    line.remove();
    delete item.dataset.moving;
    onEnd();
    if (isDrop && index !== from) places[index]!.drop();
    announce(isDrop ? messages.dropped(places[index]!.label) : messages.dragCancelled);
  }

  function on<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void {
    window.addEventListener(type, listener, { capture: true, signal: controller.signal });
  }

  on('pointermove', (event) => {
    pointerY = event.clientY;
    isDragging ||= press !== undefined && Math.abs(pointerY - press.clientY) > SLOP;
    if (isDragging || (!press && event.pointerType === 'mouse' && isIn(root, event)))
      show(nearest(places, pointerY));
  });
  on('pointerup', () => isDragging && end(true));
  on('pointercancel', () => press && end(false));
  // Until the second click, a press must not open or focus what is under it.
  on('mousedown', (event) => !press && isIn(root, event) && event.preventDefault());
  on('click', (event) => {
    if (!isIn(root, event)) return end(false);
    event.preventDefault();
    event.stopPropagation();
    if (press) {
      press = undefined;
      return;
    }
    if (!isIn(handle, event)) index = nearest(places, event.clientY);
    end(true);
  });
  on('keydown', (event) => {
    const step = STEPS[event.key];
    if (event.key === 'Enter' || event.key === ' ' || event.key === 'Shift') return;
    if (step === undefined && event.key !== 'Escape') return end(false);
    event.preventDefault();
    event.stopPropagation();
    if (step === undefined) end(false);
    else show(Math.min(Math.max(index + step, 0), places.length - 1));
  });

  show(from);
  announce(messages.pickedUp(places[from]!.label));
  return () => end(false);
}
