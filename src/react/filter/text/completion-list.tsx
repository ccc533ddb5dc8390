import { useRef, type ReactElement, type RefObject } from 'react';
import type { QueryCompletion } from '../../../core/filter/query-text/complete.js';
import { showInTopLayer } from '../../shared/popups/top-layer.js';
import { useBeforePaint } from '../../shared/primitives/use-latest.js';

const MARGIN = 8;
// So that the options' text lines up with the word being completed.
const INSET = 13;

/** Hangs the list under the word being completed, or over it where there is more room, and keeps it on screen. */
function place(list: HTMLElement, input: HTMLElement): void {
  const box = input.getBoundingClientRect();
  const word = input.parentElement!.querySelector('[data-anchor]')?.getClientRects()[0] ?? box;
  const width = document.documentElement.clientWidth;
  const top = window.visualViewport?.offsetTop ?? 0;
  const above = word.top - top - 2 * MARGIN;
  const below = top + (window.visualViewport?.height ?? window.innerHeight) - word.bottom - 2 * MARGIN;
  list.style.setProperty('--available-width', `${width - 2 * MARGIN}px`);
  list.style.setProperty('--available-height', `${Math.max(above, below)}px`);
  const isAbove = list.offsetHeight > below && above > below;
  list.style.top = `${isAbove ? word.top - MARGIN - list.offsetHeight : word.bottom + MARGIN}px`;
  list.style.left = `${Math.max(MARGIN, Math.min(word.left - INSET, width - MARGIN - list.offsetWidth))}px`;
}

interface CompletionListProps {
  id: string;
  label: string;
  input: RefObject<HTMLElement | null>;
  completions: readonly QueryCompletion[];
  active: number;
  onPick(completion: QueryCompletion): void;
}

export function CompletionList({
  id,
  label,
  input,
  completions,
  active,
  onPick,
}: CompletionListProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useBeforePaint(() => {
    const update = (): void => place(ref.current!, input.current!);
    showInTopLayer(ref.current);
    update();
    ref.current!.querySelector('[data-highlighted]')?.scrollIntoView?.({ block: 'nearest' });
    const listening = new AbortController();
    const options = { capture: true, passive: true, signal: listening.signal };
    window.addEventListener('scroll', update, options);
    window.addEventListener('resize', update, options);
    window.visualViewport?.addEventListener('resize', update, options);
    return () => listening.abort();
  });

  // A press must not take focus from the text box.
  return (
    <div
      ref={ref}
      data-cl-positioner=""
      style={{ position: 'fixed' }}
      onMouseDown={(event) => event.preventDefault()}
    >
      <div data-cl-popup="" data-part="completions">
        <div
          id={id}
          role="listbox"
          aria-label={label}
          tabIndex={0}
          data-part="options"
          style={{ overflowY: 'auto' }}
        >
          {completions.map((completion, index) => (
            <div
              key={completion.text}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              data-part="option"
              data-kind={completion.kind}
              data-highlighted={index === active ? '' : undefined}
              style={
                index === active
                  ? { outline: '2px solid var(--plain-outline, Highlight)', outlineOffset: -2 }
                  : undefined
              }
              onClick={() => onPick(completion)}
            >
              <span data-part="option-label">{completion.text.trimEnd()}</span>{' '}
              {completion.hint && (
                <span data-part="option-hint" dir="auto">
                  {completion.hint}
                </span>
              )}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
