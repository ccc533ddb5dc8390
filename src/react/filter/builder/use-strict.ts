import type { FilterState, FilterStore } from '../../../core/filter/builder/store.js';
import { focusedElement, isTextBox } from '../../shared/primitives/text-box.js';
import { useAfterPress } from '../../shared/primitives/use-after-press.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';

const MOVES = ['focusin', 'focusout'];

// An app's select may take the focus to a list outside the rule, and then give it back. Meanwhile there is no area.
const LIST = '[role="listbox"]';

// The two ends of a range are one draft.
const areaOf = (focused: Element): Element =>
  focused.closest('[data-part="value"], [data-part="rule"]') ?? focused;

/**
 * Holds the store to `value`, unless that is undefined. An edit renders the builder even where the app
 * does not, so the effect after it sees the app's answer, before anything is painted.
 */
export function useStrict(store: FilterStore, state: FilterState, value: unknown): void {
  useBeforePaint(() => {
    if (value === undefined) return;
    const focused = focusedElement();
    store.follow(value, focused && (isTextBox(focused) ? 'text' : 'control'));
  });

  const hasDraft = state.standing === 'draft';
  const leave = useLatest(useAfterPress(() => store.follow(value, undefined), hasDraft));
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
