import type { Accessor } from '../../base/data/accessor.js';
import { DIGITS, getAlphabet } from '../../base/text/alphabet.js';
import { derived, type SectionizerOptions } from './by-field.js';
import type { Sectionizer } from './types.js';

/** A section for each first letter in the locale's alphabet, then other scripts, digits and symbols. */
export function byLetter<Item>(
  on: Accessor<Item>,
  options: SectionizerOptions<Item> = {},
): Sectionizer<Item> {
  const { order = 'key' } = options;
  return {
    ...derived(
      on,
      { kind: 'letter' },
      (value, { locale }) => getAlphabet(locale).letterOf(String(value)) || null,
    ),
    heading: ({ key }) => (key === DIGITS ? '0–9' : undefined),
    ...options,
    order:
      order === 'key'
        ? (a, b, { locale }) => getAlphabet(locale).compare(String(a.key), String(b.key))
        : order,
  };
}
