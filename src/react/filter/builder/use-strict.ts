import type { FilterState, FilterStore } from '../../../core/filter/builder/store.js';
import { focusedElement, isTextBox } from '../../shared/primitives/text-box.js';
import { useAfterPress } from '../../shared/primitives/use-after-press.js';
import { useBeforePaint, useLatest } from '../../shared/primitives/use-latest.js';

const MOVES = ['focusin', 'focusout'];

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
    // The two ends of a range are one draft.
    const area = focused.closest('[data-part="value"], [data-part="rule"]') ?? focused;
    const page = area.getRootNode();
    function onMove(event: Event): void {
      const next = event.type === 'focusin' ? event.target : (event as FocusEvent).relatedTarget;
      if (!area.contains(next as Node | null)) leave.current();
    }
    for (const type of MOVES) page.addEventListener(type, onMove);
    return () => {
      for (const type of MOVES) page.removeEventListener(type, onMove);
    };
  }, [hasDraft, state, leave]);
}
