import { useCallback, useState, type CSSProperties, type ReactElement } from 'react';

/** Inline, so that it holds without the style sheet. */
export const visuallyHidden: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

/** A live region to render, and a function that has screen readers say something in it. */
export function useAnnouncer(): [region: ReactElement, announce: (text: string) => void] {
  const [{ text, count }, setSaid] = useState({ text: '', count: 0 });
  const announce = useCallback((text: string) => setSaid((said) => ({ text, count: said.count + 1 })), []);
  // A new node each time, so that the same words are said again.
  const region = (
    <span role="status" data-part="announcer" style={visuallyHidden}>
      <span key={count}>{text}</span>
    </span>
  );
  return [region, announce];
}
