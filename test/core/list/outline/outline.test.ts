import { outline } from 'changelist/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { seeded } from '../../../support/arbitraries';

const itself = (item) => item;
const sizes = (keys, options = {}, locale = 'en') =>
  outline(keys, [{ key: itself, ...options }], { locale }).map(({ key, items }) => [key, items.length]);
const everySection = (sections) =>
  sections.flatMap((section) => [section, ...everySection(section.sections)]);
const invalid = () => new Date(NaN);

test.each([
  [
    'null and undefined',
    [undefined, 'a', null],
    [
      ['a', 1],
      [null, 2],
    ],
  ],
  [
    'NaN',
    [NaN, null, 1, NaN],
    [
      [1, 1],
      [NaN, 2],
      [null, 1],
    ],
  ],
  [
    'empty text, 0 and false',
    ['', 0, false, '', -0],
    [
      [false, 1],
      [0, 2],
      ['', 2],
    ],
  ],
  [
    'names that objects have',
    ['constructor', '__proto__', '__proto__'],
    [
      ['__proto__', 2],
      ['constructor', 1],
    ],
  ],
  [
    'a number and its digits',
    ['1999', 1999],
    [
      [1999, 1],
      ['1999', 1],
    ],
  ],
  [
    'equal dates',
    [new Date(5), 5, new Date(5), new Date(1)],
    [
      [5, 1],
      [new Date(1), 1],
      [new Date(5), 2],
    ],
  ],
  [
    'invalid dates',
    [invalid(), NaN, invalid(), 'z'],
    [
      ['z', 1],
      [NaN, 1],
      [invalid(), 2],
    ],
  ],
  [
    'bigints',
    [10n, 9, Infinity, -1n],
    [
      [-1n, 1],
      [9, 1],
      [10n, 1],
      [Infinity, 1],
    ],
  ],
  [
    'text in natural order',
    ['a10', 'B', 'a9', 'a09'],
    [
      ['a09', 1],
      ['a9', 1],
      ['a10', 1],
      ['B', 1],
    ],
  ],
  [
    'lists',
    [['b', 'a', 'a'], new Set(['b']), []],
    [
      ['a', 1],
      ['b', 2],
      [null, 1],
    ],
  ],
])('it groups %s', (_, keys, expected) => {
  expect(sizes(keys)).toEqual(expected);
});

test.each([
  [{ descending: true }, ['ccc', 'bb', 'a', null]],
  [{ order: 'size' }, ['a', 'ccc', 'bb', null]],
  [{ order: 'size', descending: true }, ['bb', 'a', 'ccc', null]],
  [{ order: (a, b) => b.key.length - a.key.length }, ['ccc', 'bb', 'a', null]],
  [
    { aggregates: { n: (items) => -items.length }, order: (a, b) => a.aggregates.n - b.aggregates.n },
    ['bb', 'a', 'ccc', null],
  ],
])('order %#', (options, expected) => {
  expect(sizes([null, 'ccc', 'bb', null, null, 'bb', 'a'], options).map(([key]) => key)).toEqual(expected);
});

test('text is ordered by the locale', () => {
  expect(sizes(['Öl', 'Zoo'], {}, 'de')[0][0]).toBe('Öl');
  expect(sizes(['Öl', 'Zoo'], {}, 'sv')[0][0]).toBe('Zoo');
});

test('each section knows its place', () => {
  const rows = new Set([{ a: 2, b: { c: 'x' } }, { a: 1, b: { c: 'y' } }, { a: 1 }]);
  expect(everySection(outline(rows, ['a', 'b.c'])).map((s) => [s.depth, s.outlineLevel, s.keyPath])).toEqual([
    [1, '1', '/a=1'],
    [2, '1_1', '/a=1/b.c="y"'],
    [2, '1_2', '/a=1/b.c=null'],
    [1, '2', '/a=2'],
    [2, '2_1', '/a=2/b.c="x"'],
  ]);
});

test('with no sectionizers all items are one leaf, and no items make no sections', () => {
  const items = [3, 1];
  expect(outline(items, [])).toMatchObject([{ depth: 1, outlineLevel: '1', items, sections: [] }]);
  expect(outline(items, [])[0].items).not.toBe(items);
  expect([outline([], []), outline([], ['a'])]).toEqual([[], []]);
});

test('a key function runs once an item, even one that is in several sections', () => {
  const [tags, inner] = [vi.fn(() => ['a', 'b', 'c']), vi.fn(itself)];
  expect(everySection(outline([1, 2], [{ key: tags }, { key: inner }]))).toHaveLength(9);
  expect([tags.mock.calls.length, inner.mock.calls.length]).toEqual([2, 2]);
});

test.each([
  [undefined, [], /must be iterable, not undefined/],
  [[1], 'year', /must be an array, not "year"/],
  [[1], [null], /null is neither a path nor a function/],
  [[1], [{ key: itself, order: 'count' }], /Unknown order "count"/],
  [[{ maker: { id: 1 } }], ['maker'], /\{"id":1\} cannot be a section's key/],
])('bad input %# is named', (items, sectionizers, message) => {
  expect(() => outline(items, sectionizers)).toThrow(message);
});

const key = fc.oneof(
  fc.constantFrom(null, undefined, NaN, '', '1', 1, 1n, true, 'true', 'null', '__proto__', '"/=', '@1'),
  fc.constantFrom(1, NaN).map((time) => new Date(time)),
);
const rowsOf = (cell) => fc.array(fc.tuple(cell, cell, cell), { maxLength: 200, size: 'max' });
const levels = fc
  .array(fc.record({ order: fc.constantFrom('key', 'size'), descending: fc.boolean() }), { maxLength: 3 })
  .map((all) => all.map((options, i) => ({ key: (row) => row[i], ...options })));
const spell = (value) =>
  value instanceof Date ? `date ${+value}` : `${typeof (value ?? null)} ${value ?? null}`;

test('every item is in exactly one leaf, in its order, and the input is not changed', () => {
  fc.assert(
    fc.property(rowsOf(key), levels, (rows, sectionizers) => {
      const all = everySection(outline(Object.freeze(rows), Object.freeze(sectionizers)));
      const places = all
        .filter((s) => !s.sections.length)
        .map((leaf) => leaf.items.map((row) => rows.indexOf(row)));
      expect(places.flat().sort((a, b) => a - b)).toEqual([...rows.keys()]);
      expect(places).toEqual(places.map((each) => each.toSorted((a, b) => a - b)));
      expect(new Set(all.map((s) => s.keyPath)).size).toBe(all.length);
    }),
    seeded(150),
  );
});

test('a section holds just those items of its parent that have its key', () => {
  const keysOf = (cell) => (Array.isArray(cell) ? (cell.length ? cell : [null]) : [cell]).map(spell);
  function check(rows, sections, level, depth) {
    const expected = level < depth ? [...new Set(rows.flatMap((row) => keysOf(row[level])))] : [];
    expect(sections.map((s) => spell(s.key)).sort()).toEqual(expected.sort());
    for (const { key, items, sections: inner } of sections) {
      expect(items).toEqual(rows.filter((row) => keysOf(row[level]).includes(spell(key))));
      check(items, inner, level + 1, depth);
    }
  }
  fc.assert(
    fc.property(
      rowsOf(fc.oneof(key, fc.array(key, { maxLength: 3 }))),
      levels.filter((all) => all.length),
      (rows, sectionizers) => check(rows, outline(rows, sectionizers), 0, sectionizers.length),
    ),
    seeded(30),
  );
});

test('the order of sections depends neither on the order of the items nor on their number', () => {
  const paths = (rows, sectionizers) => everySection(outline(rows, sectionizers)).map((s) => s.keyPath);
  fc.assert(
    fc.property(rowsOf(key), levels, (rows, sectionizers) => {
      expect(paths(Array(10).fill(rows.toReversed()).flat(), sectionizers)).toEqual(
        paths(rows, sectionizers),
      );
    }),
    seeded(100),
  );
});
