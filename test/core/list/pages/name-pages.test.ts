import { compileSpec, namePages } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { letterPages } from '../../../../src/core/list/pages/letter-pages';
import { pageOfLetter } from '../../../../src/core/list/pages/name-pages';
import { seeded } from '../../../support/arbitraries';

const pagesOf = (names, perPage, locale = 'en') => namePages(names, { on: (name) => name, perPage, locale });
const summary = (pages) => pages.map((page) => `${page.label}: ${page.items.join(' ')}`);

test.each([
  [['Cy', 'al', 'Bo', 'Ab'], 2, 'en', ['A: Ab al', 'B–Z: Bo Cy']],
  [['Al', 'Bo', 'Bu'], 2, 'en', ['A–Z: Al Bo Bu']],
  [['Öst', 'Ola', 'Zed'], 1, 'de', ['A–Y: Ola Öst', 'Z: Zed']],
  [['Öst', 'Ola', 'Zed'], 1, 'sv', ['A–Y: Ola', 'Z–Ä: Zed', 'Ö: Öst']],
  [['Ann', 'Яна', 'Юра'], 5, 'ru', ['А–Я: Юра Яна', 'A–Z: Ann']],
  [['', '10cc', '2Pac', '!!!', '李', null], 9, 'en', ['李: 李', '0–9: 2Pac 10cc', '#: !!!', '–:  ']],
  [[], 1, 'en', []],
])('%j by %i in %s', (names, perPage, locale, expected) =>
  expect(summary(pagesOf(names, perPage, locale))).toEqual(expected),
);

test('perPage is checked', () => expect(() => pagesOf(['a'], 0)).toThrow('perPage is 0'));

test('a bookmark opens the page that now holds its letter', () => {
  const pages = pagesOf(['Al', 'Ed', 'Zed', '7', ''], 1);
  expect(['e', 'É', 'M', '0', '-', 'Я', '', null].map((key) => pageOfLetter(pages, key, 'en').key)).toEqual([
    ...'EEE0-AAA',
  ]);
});

const name = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 3 }),
  fc.string({ maxLength: 3 }),
  fc.constantFrom(null, 'Émile', 'Öst', 'chata', 'ılık', 'ёж'),
);
const rows = fc.array(fc.record({ name }), { maxLength: 40 });
const options = fc.record({
  on: fc.constant('name'),
  perPage: fc.integer({ min: 1, max: 9 }),
  locale: fc.constantFrom('en', 'sv', 'cs', 'tr', 'ru', 'ja', 'ko', 'hi'),
});

test('every item is on exactly one page, and every page is found by its key', () => {
  fc.assert(
    fc.property(rows, options, (items, each) => {
      const pages = namePages(Object.freeze(items), each);
      const placed = pages.flatMap((page) => page.items);
      expect([placed.length, new Set(placed).size]).toEqual([items.length, items.length]);
      for (const page of pages) {
        expect(page.count).toBeGreaterThan(0);
        expect(pageOfLetter(pages, page.key, each.locale)).toBe(page);
      }
    }),
    seeded(400),
  );
});

test("from counts, each page's spec selects just the rows counted for it", () => {
  fc.assert(
    fc.property(rows, options, (items, each) => {
      const counts = Object.create(null);
      for (const { name } of items) {
        const start = name?.startsWith('ch') ? 'ch' : ([...(name ?? '')][0] ?? '');
        counts[start] = (counts[start] ?? 0) + 1;
      }
      const pages = letterPages(counts, each);
      const selected = pages.map(({ spec }) =>
        items.filter(compileSpec(spec, { schema: { name: { type: 'text' } } })),
      );
      expect(selected.map((page) => page.length)).toEqual(pages.map((page) => page.count));
      expect(new Set(selected.flat()).size).toBe(items.length);
    }),
    seeded(400),
  );
});
