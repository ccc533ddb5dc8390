import { useState } from 'react';
import type { PickerOption } from '../../shared/popups/types.js';

interface SteadyOrder<Option> {
  options: readonly Option[];
  /** Call it when the reader moves the highlight. */
  onBrowse(): void;
}

/**
 * Keeps what Enter would take in its place while answers come in, until the text changes. That is the first option,
 * unless it turns out to have no rows, and once the reader has moved the highlight it is all that was listed.
 */
export function useSteadyOrder<Option extends PickerOption>(
  query: string,
  ranked: readonly Option[],
  hasNoRows: (option: Option) => boolean,
): SteadyOrder<Option> {
  const first = { query, options: ranked.slice(0, 1), isBrowsed: false };
  const [kept, setKept] = useState(first);
  const isOpen = !kept.isBrowsed && kept.options.every(hasNoRows);
  const held = kept.query !== query || (isOpen && kept.options[0]?.key !== ranked[0]?.key) ? first : kept;
  if (held !== kept) setKept(held);

  const keys = new Set(held.options.map(({ key }) => key));
  // With no text nothing comes late, and the list is a level of the schema.
  const options = query.trim() ? [...held.options, ...ranked.filter(({ key }) => !keys.has(key))] : ranked;
  function onBrowse(): void {
    const isHeld = held.isBrowsed && held.options.length === options.length;
    if (query.trim() && !isHeld) setKept({ query, options: [...options], isBrowsed: true });
  }
  return { options, onBrowse };
}
