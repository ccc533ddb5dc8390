import type { ClipboardEvent } from 'react';
import { hasCells, splitCells } from '../../../core/filter/input/cells.js';
import type { Entry } from '../../../core/filter/input/entry.js';
import { readListCells } from '../../../core/filter/input/list-cells.js';
import { addEntries } from '../../../core/filter/input/list.js';
import { matchChoices } from '../../../core/filter/input/match-choices.js';
import { readWrittenEntry } from '../../../core/filter/input/written-entry.js';
import type { ListProps } from './list-editor.js';

/** Adds a pasted spreadsheet column or row to a list that is otherwise picked from. Other text is left to be searched for. */
export function pasteIntoList(event: ClipboardEvent, list: ListProps, takesAnyValue = false): void {
  const { values, choices, type, messages, onChange } = list;
  const pasted = event.clipboardData.getData('text/plain');
  const cells = splitCells(pasted);
  // One name copied with its line break is a search, where the names are on a server.
  if (!hasCells(pasted) || (!choices && cells.length < 2)) return;
  event.preventDefault();
  if (!choices) return onChange(addEntries(values, readListCells(cells, list), type));
  const entries = matchChoices(cells, choices, type).map((choice, i): Entry => {
    const text = cells[i]!;
    if (choice) return choice.value;
    return takesAnyValue ? readWrittenEntry(text, list) : { text, message: messages.notAChoice(text) };
  });
  onChange(addEntries(values, entries, type));
}
