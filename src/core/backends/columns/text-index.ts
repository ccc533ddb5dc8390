import { inSteps, type Work } from '../../base/data/work.js';
import { fold, foldsByCaseAlone } from '../../base/text/fold.js';
import { valueAt } from './fields.js';
import type { Values } from './values.js';

/** Some texts as one, each between line breaks. */
interface Block {
  text: string;
  /** Where the break after each text is. */
  ends: Uint32Array;
}

/** Gives a 1 for each value whose text holds `wanted`, in which a line break stands for the text's start or end. */
type TextIndex = (wanted: string) => Work<Uint8Array>;

const BLOCK = 512;

/** Past so many for each value, the rest is folded anew for each search, so that long prose is not held twice. */
const KEPT_CHARACTERS = 32;

/**
 * Searches values as they are folded, which leaves no line break in them. One `indexOf` over many joined texts
 * is far quicker than one for each, and they take a fraction of the memory.
 */
export function textIndex(values: Values, ignoreAccents: boolean): TextIndex {
  const kept: (Block | undefined)[] = [];
  let room = Math.max(values.size * KEPT_CHARACTERS, 2 ** 20);

  function blockOf(from: number, to: number): Block {
    const texts = [''];
    const ends = new Uint32Array(to - from);
    let end = 0;
    for (let index = from; index < to; index++) {
      const cell = String(valueAt(values, index));
      const text = foldsByCaseAlone(cell) ? cell : fold(cell, { ignoreAccents });
      texts.push(text);
      ends[index - from] = end += text.length + 1;
    }
    texts.push('');
    const block = { text: texts.join('\n').toLowerCase(), ends };
    if ((room -= end) >= 0) kept[from / BLOCK] = block;
    return block;
  }

  return function* (wanted) {
    const passes = new Uint8Array(values.size);
    // No number's text has other characters, so they need not be written out.
    if (values.items instanceof Float64Array && /[^-+.\deinfty\n]/i.test(wanted)) return passes;
    function search(from: number, to: number): void {
      const { text, ends } = kept[from / BLOCK] ?? blockOf(from, to);
      let hit = 0;
      for (let at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, ends[hit])) {
        while (ends[hit]! <= at) hit++;
        passes[from + hit] = 1;
      }
    }
    yield* inSteps(values.size, search, BLOCK);
    return passes;
  };
}
