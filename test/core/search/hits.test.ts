import { countHits, findHits } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scan } from '../../../src/core/search/hits';
import { createCutter } from '../../../src/core/search/pieces';
import { seeded } from '../../support/arbitraries';

const mark = (text, terms, options) =>
  findHits(text, terms, options).reduceRight(
    (all, { start, end }) => `${all.slice(0, start)}⟦${all.slice(start, end)}⟧${all.slice(end)}`,
    text,
  );

const strict = { ignoreAccents: false };
const whole = { wholeWord: true };

test.each([
  ['⟦Crème⟧ ⟦bru\u0302le\u0301e⟧', 'creme BRÛLÉE'],
  ['⟦Łódź⟧, ⟦Tromsø⟧, ⟦ﬁn⟧, ⟦ＡＢＣ⟧', 'lodz tromso fin abc'],
  ['İİİ ⟦ırmak⟧', 'IRMAK'],
  ['Ma⟦ß⟧', ['s']],
  ['⟦ΟΔΟΣ⟧ ⟦οδός⟧', 'οδοσ'],
  ['⟦שָׁלוֹם⟧ ⟦كَتَبَ⟧', 'שלום كتب'],
  ['мой ⟦мои⟧ ⟦ёж⟧', 'мои еж'],
  ['が か\u3099 ⟦か⟧ ⟦ｶﾞ⟧', 'か ガ'],
  ['काल ⟦कल⟧ ⟦कमी⟧', 'कल कम'],
  ['กิน ⟦กน⟧', 'กน'],
  ['한 ⟦하⟧ ⟦\u1100\u1173\u11af⟧', '하 글'],
  ['⟦👨‍👩‍👧⟧ ⟦👍🏽⟧ ⟦🇫🇷⟧', '👩 👍 🇫'],
  ['a ≠ b ⟦=⟧', '='],
  ['⟦co\u00adop⟧ ⟦it’s⟧', "coop it's"],
  ['⟦to\r\n\tbe⟧ or to', '“to be”'],
  ['⟦abcd⟧⟦ab⟧', ['bc', 'ab', 'cd']],
  ['e\u0301 ⟦e⟧', 'e', strict],
  ['⟦E\u0301⟧ ß', 'é ss', strict],
  ['⟦É⟧ é', 'É', { ignoreCase: false }],
  ['⟦кот⟧ котик ско́т', 'кот', whole],
  ['⟦.NET⟧ ⟦C++⟧, snake_case', '.net c++ case', whole],
  ['⟦東京⟧に行く', '東京 京', whole],
  ['bred ⟦wine⟧', ['red wine', 'wine'], whole],
  ['plain', [null, ' ', '\u0301']],
])('%s for %j', (marked, terms, options = undefined) =>
  expect(mark(marked.replace(/[⟦⟧]/g, ''), terms, options)).toBe(marked),
);

test('null text is empty text', () => expect(countHits(null, 'null')).toBe(0));

test('hits cover just what a plain search finds', () => {
  const letters = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength });
  fc.assert(
    fc.property(letters(10), fc.array(letters(4)), (text, terms) => {
      const covered = [...text].map((_, i) =>
        terms.some((term) => [...term].some((_, back) => back <= i && text.startsWith(term, i - back))),
      );
      const hits = findHits(text, terms);
      expect([...text].map((_, i) => hits.some(({ start, end }) => start <= i && i < end))).toEqual(covered);
    }),
    seeded(2000),
  );
});

test('the pieces of any text join back to it, and no hit splits a character', () => {
  const unit = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 1 }),
    fc.constantFrom('ß', 's', ' ', '\n', 'e', '\u0301', 'İ', '\u00ad', 'ﬃ', '👨‍👩‍👧', '🇫🇷', '\u200d'),
  );
  const options = fc.record({
    ignoreCase: fc.boolean(),
    ignoreAccents: fc.boolean(),
    wholeWord: fc.boolean(),
  });
  fc.assert(
    fc.property(
      fc.string({ unit }),
      fc.array(fc.tuple(fc.nat(12), fc.nat(3))),
      options,
      (text, cuts, each) => {
        const hits = scan(
          text,
          cuts.map(([at, length]) => text.slice(at, at + length)),
          each,
        );
        expect(
          createCutter(text, hits)(0, text.length)
            .map((piece) => piece.text)
            .join(''),
        ).toBe(text);
        const edges = [...Array.from(new Intl.Segmenter().segment(text), ({ index }) => index), text.length];
        const offsets = hits.flatMap(({ start, end }) => [start, end]);
        expect(edges).toEqual(expect.arrayContaining(offsets));
        expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
      },
    ),
    seeded(3000),
  );
});

// Work that grew with text times terms would pass the test's time limit.
test.each([[{}], [whole]])('a million letters against 200 nested terms, with %j', (options) => {
  const terms = Array.from({ length: 200 }, (_, i) => 'a'.repeat(1 + i * 5));
  expect(countHits('a'.repeat(1e6), terms, options)).toBe(options.wholeWord ? 0 : 1);
  expect(countHits('é a '.repeat(250_000), terms, options)).toBe(250_000);
});
