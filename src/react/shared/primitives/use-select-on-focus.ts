import { useRef, type DOMAttributes } from 'react';

type Handlers = Required<Pick<DOMAttributes<HTMLInputElement>, 'onMouseDown' | 'onFocus' | 'onMouseUp'>>;

/** Selects an input's text as it is entered, so that typing replaces it. */
export function useSelectOnFocus(isWanted: boolean): Handlers {
  const isEntering = useRef(false);
  return {
    onMouseDown({ currentTarget }) {
      isEntering.current = !currentTarget.matches(':focus');
    },
    onFocus({ currentTarget }) {
      if (isWanted) currentTarget.select();
    },
    // WebKit would put a caret in the selection as the button is let go.
    onMouseUp(event) {
      if (!isWanted || !isEntering.current) return;
      isEntering.current = false;
      event.preventDefault();
      const input = event.currentTarget;
      // A range that was dragged out is left alone.
      if (input.selectionStart === input.selectionEnd) input.select();
    },
  };
}
