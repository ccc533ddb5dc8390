import { quote } from '../../base/text/quote.js';
import { getAlphabet } from '../../base/text/alphabet.js';
import { targetAt } from '../../list/outline/schema-field.js';
import type { LetterPage } from '../../list/pages/letter-pages.js';
import { cutIntoRanges } from '../../list/pages/name-pages.js';
import { toShown } from '../../list/table/columns.js';
import { crossesToMany, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { finalStarts, selectLetters, type Start } from './starts.js';

/** The text that a list's rows are filed by. A relation stands for its name. */
export function nameAt(schema: Schema, on: string): Target {
  if (typeof on !== 'string')
    throw new TypeError(`"on" is ${quote(on)}, which cannot go to a server. Give the path of a text field.`);
  const written = targetAt(schema, on);
  const target = written && toShown(written);
  if (target?.type === 'text' && !target.special && !crossesToMany(target.steps)) return target;
  throw new TypeError(
    `Rows cannot be filed by ${quote(on)}. Give the path of a text that each row has one of.`,
  );
}

/** The pages that `namePages` would cut the counted rows into. */
export function nameRanges(
  starts: readonly Start[],
  target: Target,
  perPage: number,
  locale: string,
): LetterPage[] {
  const alphabet = getAlphabet(locale);
  const nameOf = ({ text }: Start): string => text ?? '';
  const ranges = cutIntoRanges(finalStarts(starts), {
    nameOf,
    sizeOf: ({ count }) => count,
    perPage,
    alphabet,
  });
  return ranges.map(([range, own]) => {
    const letters = new Set(own.map((start) => alphabet.letterOf(nameOf(start))));
    return { ...range, spec: selectLetters(starts, target, alphabet, (letter) => letters.has(letter)) };
  });
}
