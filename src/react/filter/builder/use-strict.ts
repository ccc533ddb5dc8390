import { createStrict } from '../../../core/filter/builder/strict.js';
import { focusedElement, isTextBox } from '../../shared/primitives/text-box.js';
import { useAfterPress } from '../../shared/primitives/use-after-press.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';
import type { ViewState } from './use-filter-state.js';

const MOVES = ['focusin', 'focusout'];

// An app's select may take the focus to a list outside the rule, and then give it back. Meanwhile there is no area.
const LIST = '[role="listbox"]';

// The two ends of a range are one draft.
const areaOf = (focused: Element): Element =>
  focused.closest('[data-part="value"], [data-part="rule"]') ?? focused;

/**
 * Holds a strict builder to its app's value. An edit renders the builder even where the app
 * does not, so the effect after it sees the app's answer, before anything is painted.
 */
export function useStrict(state: ViewState): void {
  const { store, strictValue: value } = state;
  useBeforePaint(() => {
    if (value === undefined) return;
    const focused = focusedElement();
    store.follow(value, focused && (isTextBox(focused) ? 'text' : 'control'), createStrict);
  });

  const hasDraft = state.standing === 'draft';
  const leave = useLatest(useAfterPress(() => store.follow(value, undefined, createStrict), hasDraft));
  useBeforePaint(() => {
    const focused = hasDraft && focusedElement();
    if (!focused) return;
    let area = focused.closest(LIST) ? undefined : areaOf(focused);
    const page = focused.getRootNode();
    function onMove(event: Event): void {
      const target = event.type === 'focusin' ? event.target : (event as FocusEvent).relatedTarget;
      // A rule that a render moves loses the focus, and has it back by then.
      queueMicrotask(() => {
        const next = (target as Element | null) ?? focusedElement();
        if (next?.closest(LIST)) area = undefined;
        else if (next ? !(area ??= areaOf(next)).contains(next) : area) leave.current();
      });
    }
    for (const type of MOVES) page.addEventListener(type, onMove);
    return () => {
      for (const type of MOVES) page.removeEventListener(type, onMove);
    };
  }, [hasDraft, state, leave]);
}

/** `useStrict` for a view that may fetch it late. The builder then catches up with its app. */
export function StrictBinding({ builder }: { builder: ViewState }): null {
  useStrict(builder);
  return null;
}
