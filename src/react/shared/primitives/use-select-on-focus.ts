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
    // WebKit would put the caret under the pointer, once the click is over. A range that was dragged out is kept.
    onMouseUp(event) {
      const input = event.currentTarget;
      if (isWanted && isEntering.current) {
        event.preventDefault();
        if (input.selectionStart === input.selectionEnd) input.select();
      }
      isEntering.current = false;
    },
  };
}
