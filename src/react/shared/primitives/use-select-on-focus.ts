import { useRef, type DOMAttributes } from 'react';

type Handlers = Required<Pick<DOMAttributes<HTMLInputElement>, 'onMouseDown' | 'onFocus' | 'onClick'>>;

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
    // WebKit places the caret after the focus event. A range that was dragged out is left alone.
    onClick({ currentTarget: input }) {
      if (isWanted && isEntering.current && input.selectionStart === input.selectionEnd) input.select();
      isEntering.current = false;
    },
  };
}
