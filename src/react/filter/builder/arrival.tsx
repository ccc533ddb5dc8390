import { createContext, startTransition, useContext, useEffect, useState, type ReactNode } from 'react';
import type { FilterGroup } from '../../../core/filter/builder/nodes.js';

/** About a screenful of rules. */
export const NEAR = 24;

/** Set while the group around is in its first render. */
export const Arriving = createContext(false);

/** Whether a long group is in its first render. The next follows in the background, or with the first edit. */
export function useIsArriving(group: FilterGroup): boolean {
  const [first, setFirst] = useState(group.children.length > NEAR ? group : undefined);
  useEffect(() => startTransition(() => setFirst(undefined)), []);
  return group === first;
}

interface AfterArrivalProps {
  isFar: boolean;
  /** Of the empty element that keeps their place. */
  part?: string;
  children: ReactNode;
}

/** The buttons around a rule are half of its elements, so the first paint does not wait for those out of view. */
export function AfterArrival({ isFar, part, children }: AfterArrivalProps): ReactNode {
  return useContext(Arriving) && isFar ? <span data-part={part} /> : children;
}
