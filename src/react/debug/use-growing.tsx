import { useRef, useState, type ReactNode } from 'react';
import { Button } from '../shared/controls/button.js';
import { useBeforePaint } from '../shared/primitives/use-latest.js';
import type { View } from './view.js';

const STEP = 200;

/**
 * The start of a list, and a button for more that moves focus to the first new item. The list's element takes the ref.
 * It goes back to `first` items when `scope` changes.
 */
export function useGrowing<Item>(
  items: readonly Item[],
  first: number,
  scope: string,
  { messages, write }: View,
): [shown: readonly Item[], more: ReactNode, ref: (list: HTMLElement | null) => void] {
  const [grown, setGrown] = useState<{ scope: string; from: number; to: number }>();
  const [list, setList] = useState<HTMLElement | null>(null);
  const focused = useRef(grown);
  useBeforePaint(() => {
    if (grown && grown !== focused.current) list?.children[grown.from]?.querySelector('button')?.focus();
    focused.current = grown;
  }, [grown, list]);

  const length = grown?.scope === scope ? grown.to : first;
  const step = Math.min(STEP, items.length - length);
  const more = step > 0 && (
    <Button part="show-more" onClick={() => setGrown({ scope, from: length, to: length + STEP })}>
      {messages.showMore(step, write.number(step))}
    </Button>
  );
  return [items.slice(0, length), more, setList];
}
