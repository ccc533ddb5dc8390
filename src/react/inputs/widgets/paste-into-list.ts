import type { ClipboardEvent } from 'react';
import { splitCells } from '../../../core/filter/input/cells.js';
import { readEntry, typingOf, type Entry } from '../../../core/filter/input/entry.js';
import { addEntries, matchChoices } from '../../../core/filter/input/list.js';
import type { ListProps } from './list-editor.js';

/** Adds a pasted spreadsheet column or row to a list that is otherwise picked from. Other text is left to be searched for. */
export function pasteIntoList(event: ClipboardEvent, list: ListProps, takesAnyValue = false): void {
  const { values, field, choices, type, locale, messages, onChange } = list;
  const pasted = event.clipboardData.getData('text/plain');
  const cells = splitCells(pasted);
  // One name copied with its line break is a search, where the names are on a server.
  if (!/[\t\r\n]/.test(pasted) || (!choices && cells.length < 2)) return;
  event.preventDefault();
  const entries = matchChoices(cells, choices ?? [], type).map((choice, i): Entry => {
    const text = cells[i]!;
    if (choice) return choice.value;
    return choices && !takesAnyValue
      ? { text, message: messages.notAChoice(text) }
      : readEntry(text, type, locale, messages, typingOf(field));
  });
  onChange(addEntries(values, entries, type));
}
