import { useContext, useState, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Scope } from '../../../core/filter/builder/nodes.js';
import { valueAtCaret, type QueryCompletion } from '../../../core/filter/query-text/complete.js';
import { Insights, type InsightSlots } from '../builder/insight-slots.js';
import type { FilterTextState } from './use-filter-text.js';

export interface Completion extends QueryCompletion {
  /** Set for a value from the data. */
  note?: ReactNode;
}

interface Completions {
  completions: readonly Completion[];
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

// No completion is empty.
const NONE = '';

const NO_DATA: Pick<InsightSlots, 'useFieldValues'> = { useFieldValues: () => [] };

/** The data's values that could come at a caret. There are some only inside FilterInsights. */
function useDataValues(place: { text: string; caret: number } | undefined, scope: Scope): Completion[] {
  const { useFieldValues } = useContext(Insights) ?? NO_DATA;
  const at = place && valueAtCaret(place.text, place.caret, { ...scope, schema: scope.relation.fields });
  return useFieldValues(at?.path, at?.typed ?? '').map(({ value, note }) => ({
    ...at!.complete(value),
    note,
  }));
}

const withoutRepeats = (all: readonly Completion[]): Completion[] =>
  all.filter(({ text }, index) => all.findIndex((each) => each.text === text) === index);

/** The list of completions at the caret of a text box, and its keys. */
export function useCompletions(
  inputRef: RefObject<HTMLTextAreaElement | null>,
  state: FilterTextState,
  scope: Scope,
): Completions {
  // The highlight is on a completion and not on a place, since the data's values may come late.
  const [opened, setOpened] = useState<{ text: string; caret: number; active?: string }>();
  // Text that was rewritten from elsewhere closes it.
  const place = opened?.text === state.text ? opened : undefined;
  const known = place ? state.completeAt(place.caret) : [];
  const values = useDataValues(place, scope);
  // With nothing typed towards one, none is chosen, so that Tab still leaves the box. A value from the data never is.
  const typed = known[0] && place ? place.text.slice(known[0].start, place.caret) : '';
  const likeliest = /\S$/.test(typed) ? known.slice(0, 1) : [];
  const completions = withoutRepeats([...likeliest, ...values, ...known]);
  const [first] = completions;
  const highlighted = place?.active ?? likeliest[0]?.text;
  const active = completions.findIndex(({ text }) => text === highlighted);

  const close = (): void => setOpened(undefined);
  function open(chosen?: string): void {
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
    if (/[ .(]$/.test(text)) open(NONE);
    else close();
  }

  function handleKey({ key, ctrlKey, shiftKey, altKey, metaKey }: KeyboardEvent): boolean {
    const box = inputRef.current!;
    const isPlain = !(ctrlKey || shiftKey || altKey || metaKey);
    // Elsewhere the arrow moves the caret down a line.
    const isArrowFree = altKey || (isPlain && box.selectionStart === box.value.length);
    const chosen = completions[active];
    if ((key === ' ' && ctrlKey) || (key === 'ArrowDown' && !first && isArrowFree))
      open(state.completeAt(box.selectionEnd)[0]?.text ?? NONE);
    else if (!place || !first) return false;
    else if (key === 'ArrowDown' && isPlain)
      setOpened({ ...place, active: completions[(active + 1) % completions.length]!.text });
    else if (key === 'ArrowUp' && isPlain)
      setOpened({ ...place, active: completions.at(Math.max(active, 0) - 1)!.text });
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
