import type { CSSProperties } from 'react';

// What a list needs to be usable with no stylesheet: it scrolls, and shows where the keyboard is.
export const SCROLLS: CSSProperties = {
  maxHeight: 'calc(var(--available-height, 100vh) - 2rem)',
  overflowY: 'auto',
};

export const highlightedStyle = ({ highlighted }: { highlighted: boolean }): CSSProperties | undefined =>
  highlighted ? { outline: '2px solid var(--plain-outline, currentColor)', outlineOffset: -2 } : undefined;
