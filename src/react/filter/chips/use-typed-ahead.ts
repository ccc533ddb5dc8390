import { useState, type ComponentPropsWithoutRef } from 'react';

/** Keeps what is typed on a picker's button after it was pressed, until its search box has come and taken the focus. */
export function useTypedAhead(): [text: string | undefined, buttonProps: ComponentPropsWithoutRef<'button'>] {
  const [text, setText] = useState<string>();
  return [
    text,
    {
      onClickCapture: () => setText(''),
      onBlur: () => setText(undefined),
      onKeyDownCapture(event) {
        const { key } = event;
        if (key === 'ArrowDown' || key === 'ArrowUp') return setText(text ?? '');
        if (text === undefined || event.ctrlKey || event.metaKey) return;
        if (key === 'Backspace') return setText(text.slice(0, -1));
        // A first space presses the button.
        if (key.length > 1 || (key === ' ' && !text)) return;
        event.preventDefault();
        setText(text + key);
      },
    },
  ];
}
