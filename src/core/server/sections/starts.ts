import { BLANK, type Alphabet } from '../../base/text/alphabet.js';
import type { Spec } from '../../spec/format/types.js';
import { cutAtToMany, pathOf, type Step, type Target } from '../../spec/schema/path.js';
import { and, not, or } from '../../spec/write/combine.js';
import type { Measure, Size } from './measure.js';

/**
 * The texts that start one way. One character mostly settles their letter. Where it does not, as after a space or for
 * the C of a Czech CH, `longer` divides them further.
 */
export interface Start extends Size {
  /** Null for the rows with no text. */
  text: string | null;
  /** Whether the texts end here. */
  isWhole: boolean;
  longer?: Start[];
}

export interface Starts {
  starts: Start[];
  more: boolean;
}

const LONGEST_PREFIX = 100;

// What can make another letter of the one before: the rest of a pair, or an accent that is written apart.
const FOLLOWERS = [
  ...'acdfghjlnrstyzžACDFGHJLNRSTYZŽ',
  ...'\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0309\u030a\u030b\u030c\u031b\u0323\u0326\u0327\u0328\u0653',
];

function isUnsettled({ text, isWhole }: Start, { letterOf }: Alphabet): boolean {
  if (text === null || isWhole) return false;
  const letter = letterOf(text);
  return letter === BLANK || FOLLOWERS.some((next) => letterOf(text + next) !== letter);
}

/** Counts the texts at a path by as much of their start as settles their letter. */
export async function countStarts(path: string, alphabet: Alphabet, measure: Measure): Promise<Starts> {
  async function byPrefix(prefix: number, among?: Spec): Promise<Starts> {
    const { groups, more } = await measure([{ path, prefix }], among);
    const starts = groups.map(({ keys: [key], ...size }): Start => {
      const text = key as string | null;
      return { ...size, text, isWhole: [...(text ?? '')].length < prefix };
    });
    return { starts, more };
  }

  const all = await byPrefix(1);
  let [newest, length] = [all.starts, 1];
  while (length < LONGEST_PREFIX) {
    const unsettled = newest.filter((start) => isUnsettled(start, alphabet));
    if (!unsettled.length) break;
    // Past the longest letter there is only padding, which may be long.
    length = length < 3 ? length + 1 : Math.min(length * 4, LONGEST_PREFIX);
    const found = await byPrefix(
      length,
      or(...unsettled.map(({ text }): Spec => ['startswith', path, text!])),
    );
    all.more ||= found.more;
    newest = unsettled.flatMap(
      (start) => (start.longer = found.starts.filter(({ text }) => text?.startsWith(start.text!))),
    );
  }
  return all;
}

/** The starts that are divided no further. Each text has exactly one. */
export const finalStarts = (starts: readonly Start[]): Start[] =>
  starts.flatMap((start) => (start.longer ? finalStarts(start.longer) : start));

/** A condition on one and the same text of a row, also under `not`. */
function aboutOneText([stretch, ...rest]: Step[][], condition: (path: string) => Spec): Spec {
  const path = pathOf(stretch!);
  return rest.length ? ['any', path, aboutOneText(rest, condition)] : condition(path);
}

/** Selects the rows that were counted under the wanted letters. */
export function selectLetters(
  starts: readonly Start[],
  { steps }: Target,
  { letterOf }: Alphabet,
  isWanted: (letter: string) => boolean,
): Spec {
  function select(path: string, { text, isWhole, longer }: Start, wanted: boolean): Spec[] {
    const isIn = isWanted(letterOf(text ?? '')) === wanted;
    if (!isIn) return longer?.flatMap((each) => select(path, each, wanted)) ?? [];
    if (text === null) return [['isnull', path, true]];
    const exceptions = longer?.flatMap((each) => select(path, each, !wanted)) ?? [];
    return [and([isWhole ? 'exact' : 'startswith', path, text], ...exceptions.map(not))];
  }
  return or(
    ...starts.flatMap((start) => {
      const plain = select(pathOf(steps), start, true);
      const hasExceptions = plain.some((spec) => spec?.[0] === 'and');
      return hasExceptions
        ? [aboutOneText(cutAtToMany(steps), (path) => or(...select(path, start, true)))]
        : plain;
    }),
  );
}
