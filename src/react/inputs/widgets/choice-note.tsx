import { createContext, useContext, type ReactNode } from 'react';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import type { Scalar } from '../../../core/spec/format/types.js';

/** What to show beside each choice of the editor inside, such as its count. */
export const ChoiceNotes = createContext<((value: Scalar) => ReactNode) | undefined>(undefined);

export function ChoiceNote({ value }: { value: Entry }): ReactNode {
  const renderNote = useContext(ChoiceNotes);
  return value === undefined || isRejected(value) ? undefined : renderNote?.(value);
}
