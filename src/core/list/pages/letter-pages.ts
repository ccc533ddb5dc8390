import { requireCount } from '../../base/data/require-count.js';
import { getAlphabet } from '../../base/text/alphabet.js';
import { upper } from '../../base/text/upper.js';
import type { Spec } from '../../spec/format/types.js';
import { cutIntoRanges, type LetterRange } from './name-pages.js';

/** How many names start with each character, as a server counts them. Null and blank names go under `''`. */
export type LetterCounts = Readonly<Record<string, number>>;

export interface LetterPage extends LetterRange {
  /** Selects the rows that were counted for this page. */
  spec: Spec;
}

export interface LetterPagesOptions {
  /** The path of the name in the schema. */
  on: string;
  perPage: number;
  /** @default 'en' */
  locale?: string;
}

/** `namePages` for rows that stay on the server. */
export function letterPages(
  counts: LetterCounts,
  { on, perPage, locale = 'en' }: LetterPagesOptions,
): LetterPage[] {
  if (typeof on !== 'string')
    throw new TypeError('With counts, "on" must be a path, since it goes into a spec.');
  // `istartswith` cannot tell two cases of a letter apart, so they are counted as one.
  const sizes = new Map<string, number>();
  for (const [start, count] of Object.entries(counts)) {
    requireCount(`The count of "${start}"`, count, 0);
    if (count) sizes.set(upper(start), (sizes.get(upper(start)) ?? 0) + count);
  }
  const starts = [...sizes.keys()];
  const pairs = starts.filter((start) => start.length > 1);

  function select(start: string): Spec[] {
    if (!start)
      return [
        ['isnull', on, true],
        ['exact', on, ''],
      ];
    // Where CH is counted on its own, C is the rest.
    const others = pairs
      .filter((pair) => pair !== start && pair.startsWith(start))
      .map((pair): Spec => ['not', ['istartswith', on, pair]]);
    return [others.length ? ['and', ['istartswith', on, start], ...others] : ['istartswith', on, start]];
  }

  const options = {
    nameOf: String,
    sizeOf: (start: string) => sizes.get(start)!,
    perPage,
    alphabet: getAlphabet(locale),
  };
  return cutIntoRanges(starts, options).map(([range, own]) => ({
    ...range,
    spec: ['or', ...own.flatMap(select)],
  }));
}
