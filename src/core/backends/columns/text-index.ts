import { inSteps, type Work } from '../../base/data/work.js';
import { fold, foldsByCaseAlone } from '../../base/text/fold.js';
import { valueAt } from './fields.js';
import type { Values } from './values.js';

/** Some texts as one, each between line breaks. */
interface Joined {
  text: string;
  /** Where the break after each text is. */
  ends: Uint32Array;
  /** Each text's place in its block. */
  places: Uint16Array;
}

/** Gives a 1 for each value whose text holds `wanted`, in which a line break stands for the text's start or end. */
type TextIndex = (wanted: string) => Work<Uint8Array>;

const BLOCK = 512;

/** Past so many for each value, the rest is folded anew for each search, so that long prose is not held twice. */
const KEPT_CHARACTERS = 32;

function join(texts: readonly string[], places: readonly number[]): Joined {
  const ends = new Uint32Array(texts.length);
  for (let i = 0, end = 0; i < texts.length; i++) ends[i] = end += texts[i]!.length + 1;
  return { text: `\n${texts.join('\n')}\n`.toLowerCase(), ends, places: Uint16Array.from(places) };
}

/** ASCII is joined apart, since one wide character would make every other take two bytes. */
function blockOf(values: Values, from: number, to: number, ignoreAccents: boolean): Joined[] {
  const [ascii, others] = [0, 1].map(() => ({ texts: [] as string[], places: [] as number[] }));
  for (let index = from; index < to; index++) {
    const text = String(valueAt(values, index) ?? '');
    const isAscii = foldsByCaseAlone(text);
    const { texts, places } = (isAscii ? ascii : others)!;
    texts.push(isAscii ? text : fold(text, { ignoreAccents }));
    places.push(index - from);
  }
  return [ascii!, others!].flatMap(({ texts, places }) => (texts.length ? join(texts, places) : []));
}

function markHits({ text, ends, places }: Joined, wanted: string, passes: Uint8Array, from: number): void {
  let hit = 0;
  for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, ends[hit])) {
    while (ends[hit]! <= at) hit++;
    passes[from + places[hit]!] = 1;
  }
}

/**
 * Searches values as they are folded, which leaves no line break in them. One `indexOf` over many joined texts
 * is far quicker than one for each, and they take a fraction of the memory.
 */
export function textIndex(values: Values, ignoreAccents: boolean): TextIndex {
  const kept: (Joined[] | undefined)[] = [];
  let room = Math.max(values.size * KEPT_CHARACTERS, 2 ** 20);

  function blockAt(from: number, to: number): Joined[] {
    const block = blockOf(values, from, to, ignoreAccents);
    for (const { text } of block) room -= text.length;
    if (room >= 0) kept[from / BLOCK] = block;
    return block;
  }

  return function* (wanted) {
    const passes = new Uint8Array(values.size);
    // No number's text has other characters, so they need not be written out.
    if (values.items instanceof Float64Array && /[^-+.\deinfty\n]/.test(wanted)) return passes;
    function search(from: number, to: number): void {
      for (const joined of kept[from / BLOCK] ?? blockAt(from, to)) markHits(joined, wanted, passes, from);
    }
    yield* inSteps(values.size, search, BLOCK);
    return passes;
  };
}
