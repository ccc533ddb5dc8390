import type { Entry } from '../../../core/filter/input/entry.js';
import { readGivenText, type GivenContext } from '../../../core/filter/input/given-text.js';
import { focusedElement } from '../../shared/primitives/text-box.js';

/** What an app's own control reports, with a string read as a value of the type wanted. */
export function readGiven(given: Entry, context: GivenContext): Entry {
  if (typeof given !== 'string') return given;
  const box = focusedElement() as HTMLInputElement | undefined;
  return readGivenText(given, context, box?.value === given && /^(?:text|search)/.test(box.type));
}
