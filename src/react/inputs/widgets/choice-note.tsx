import { useContext, type ReactNode } from 'react';
import { isRejected, type Entry } from '../../../core/filter/input/entry.js';
import { ChoiceNotes } from './choice-notes.js';

export function ChoiceNote({ value }: { value: Entry }): ReactNode {
  const renderNote = useContext(ChoiceNotes);
  return value === undefined || isRejected(value) ? undefined : renderNote?.(value);
}
