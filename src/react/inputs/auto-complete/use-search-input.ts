import type { BaseUIEvent } from '@base-ui/react/types';
import { useRef, type FocusEvent, type KeyboardEvent, type RefObject } from 'react';
import { claimEscape, isInputMethodKey } from '../../shared/popups/keys.js';
import { useAfterPress } from '../../shared/primitives/use-after-press.js';
import type { Active } from './option-list.js';
import type { AutoCompleteState } from './types.js';

interface Options<Item> {
  state: AutoCompleteState<Item>;
  input: RefObject<HTMLInputElement | null>;
  active: Active | undefined;
  multiple: boolean;
  freeText: boolean;
  onBackspace(): void;
}

interface SearchInputHandlers {
  onKeyDown(event: BaseUIEvent<KeyboardEvent>): void;
  /** For the element around the input and its popup. */
  around: { onBlur(event: FocusEvent): void; onCompositionStart(): void; onCompositionEnd(): void };
  /** Has an input method let go of its text, which would otherwise overwrite a picked label. */
  endComposition(): void;
}

/** What Enter, Escape, Backspace and leaving mean for text that is typed and not yet picked. */
export function useSearchInput<Item>(options: Options<Item>): SearchInputHandlers {
  const { state, input, active, multiple, freeText, onBackspace } = options;
  const composition = useRef({ isOn: false, isEnding: false });

  const leave = useAfterPress(
    () => {
      if (freeText) state.commit();
      // After a failure the text stays for another try, unless it would hide the value that the form sends.
      if (state.error && !freeText && (multiple || !state.selected.length)) state.setOpen(false);
      else state.dismiss();
    },
    freeText && state.query !== '',
  );

  function onEnter(event: BaseUIEvent<KeyboardEvent>): void {
    // A highlight that the user did not move there may be on the results of earlier text.
    const wasMoved = active?.reason === 'keyboard' && active.query === state.query;
    if (active && (!state.isStale || wasMoved)) return;
    if (!state.query && !state.error) return;
    event.preventBaseUIHandler();
    event.preventDefault();
    if (freeText && state.query) state.commit();
    else if (!state.isOpen) state.setOpen(true);
    else if (state.error) state.retry();
    else state.commit();
  }

  function onKeyDown(event: BaseUIEvent<KeyboardEvent>): void {
    if (isInputMethodKey(event)) {
      event.preventBaseUIHandler();
      if (event.key === 'Enter') event.preventDefault();
    } else if (event.key === 'Enter') onEnter(event);
    else if (event.key === 'Backspace' && multiple && !state.inputValue && !event.repeat) onBackspace();
    else if (event.key === 'Escape') {
      // It never clears the value, and reaches a dialog only when there is nothing here to undo.
      event.preventBaseUIHandler();
      if (!state.isOpen && !state.query) return;
      claimEscape(event);
      state.dismiss();
    }
  }

  return {
    onKeyDown,
    around: {
      onBlur({ target, currentTarget, relatedTarget }) {
        // Going to another window, perhaps to log in again, is not leaving the field.
        const isWindow = (target.getRootNode() as Document | ShadowRoot).activeElement === target;
        if (!isWindow && !composition.current.isEnding && !currentTarget.contains(relatedTarget)) leave();
      },
      onCompositionStart() {
        composition.current.isOn = true;
      },
      onCompositionEnd() {
        composition.current.isOn = false;
      },
    },
    endComposition() {
      if (!composition.current.isOn) return;
      composition.current.isEnding = true;
      input.current?.blur();
      input.current?.focus();
      composition.current.isEnding = false;
    },
  };
}
