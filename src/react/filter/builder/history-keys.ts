import type { KeyboardEvent } from 'react';

export function historyDirection({
  key,
  ctrlKey,
  metaKey,
  shiftKey,
}: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (ctrlKey && key === 'y') return 'redo';
  if (!(ctrlKey || metaKey) || key.toLowerCase() !== 'z') return undefined;
  return shiftKey ? 'redo' : 'undo';
}
