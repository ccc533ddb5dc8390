import { useState, type KeyboardEvent, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { QueryCompletion } from '../../../core/filter/query-text/complete.js';
import type { FilterTextState } from './use-filter-text.js';

interface Completions {
  completions: readonly QueryCompletion[];
  /** The one that Enter and Tab take, or -1. */
  active: number;
  /** Opens the list at the caret of the box. */
  open(): void;
  close(): void;
  /** Closes the list if the caret has left the place that it is about. */
  followCaret(): void;
  pick(completion: QueryCompletion): void;
  /** Whether the key was the list's. */
  handleKey(event: KeyboardEvent): boolean;
}

/** The list of completions at the caret of a text box, and its keys. */
export function useCompletions(
  inputRef: RefObject<HTMLTextAreaElement | null>,
  state: FilterTextState,
): Completions {
  const [opened, setOpened] = useState<{ text: string; caret: number; active?: number }>();
  // Text that was rewritten from elsewhere closes it.
  const place = opened?.text === state.text ? opened : undefined;
  const completions = place ? state.completeAt(place.caret) : [];
  const [first] = completions;
  // With nothing typed towards one, none is chosen, so that Tab still leaves the box.
  const typed = first && place ? place.text.slice(first.start, place.caret) : '';
  const active = first ? (place?.active ?? (/\S$/.test(typed) ? 0 : -1)) : -1;

  const close = (): void => setOpened(undefined);
  function open(chosen?: number): void {
    const { value, selectionStart, selectionEnd } = inputRef.current!;
    setOpened(
      selectionStart === selectionEnd ? { text: value, caret: selectionEnd, active: chosen } : undefined,
    );
  }

  function pick({ text, start, end }: QueryCompletion): void {
    const box = inputRef.current!;
    const stop = text.endsWith(' ') && box.value[end] === ' ' ? end + 1 : end;
    const next = box.value.slice(0, start) + text + box.value.slice(stop);
    box.setSelectionRange(start, stop);
    // Nothing else edits a box so that the browser's own undo can take it back.
    if (!box.ownerDocument.execCommand?.('insertText', false, text)) flushSync(() => state.setText(next));
    box.setSelectionRange(start + text.length, start + text.length);
    if (/[ .(]$/.test(text)) open(-1);
    else close();
  }

  function handleKey({ key, ctrlKey, shiftKey, altKey, metaKey }: KeyboardEvent): boolean {
    const box = inputRef.current!;
    const isPlain = !(ctrlKey || shiftKey || altKey || metaKey);
    // Elsewhere the arrow moves the caret down a line.
    const isArrowFree = altKey || (isPlain && box.selectionStart === box.value.length);
    const chosen = completions[active];
    if ((key === ' ' && ctrlKey) || (key === 'ArrowDown' && !first && isArrowFree)) open(0);
    else if (!place || !first) return false;
    else if (key === 'ArrowDown' && isPlain)
      setOpened({ ...place, active: (active + 1) % completions.length });
    else if (key === 'ArrowUp' && isPlain)
      setOpened({ ...place, active: (active > 0 ? active : completions.length) - 1 });
    else if ((key === 'Enter' || key === 'Tab') && isPlain && chosen) pick(chosen);
    else if (key === 'Escape') close();
    else {
      // Gone at once, or Tab would stop on it.
      if (key === 'Tab' || key === 'Enter') flushSync(close);
      return false;
    }
    return true;
  }

  function followCaret(): void {
    const { value, selectionStart, selectionEnd } = inputRef.current!;
    setOpened((old) =>
      old?.text === value && old.caret === selectionStart && old.caret === selectionEnd ? old : undefined,
    );
  }

  return { completions, active, open: () => open(), close, followCaret, pick, handleKey };
}
