import { compileSpec, searchSpec } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLocalSource } from '../../../../src/core/records/suggest/local';
import { searchLabels } from '../../../../src/core/search/rank';
import { seeded } from '../../../support/arbitraries';

const places = [
  { id: 1, name: 'Chelsea', code: 'CHE', tags: ['old town', 'river'] },
  { id: 2, name: 'North Sea', code: 'NOR', tags: [] },
  { id: 3, name: 'Seattle', code: 'SEA', tags: ['port'] },
  { id: 4, name: 'Sea', code: null, tags: [] },
  { id: 5, name: 'São Paulo', code: 1554, tags: [] },
];

const search = (query, fields, items = places) =>
  createLocalSource(items, {}, fields)
    .search(query)
    .map(({ id }) => id);

test.each([
  ['sea', undefined, [4, 3, 2, 1]],
  ['sea', ['name', '=code'], [4, 3, 2, 1]],
  ['sea', ['=code', 'name'], [3, 4, 2, 1]],
  ['sea', ['^name'], [4, 3]],
  ['se', ['=code'], []],
  ['che sea', ['name', '=code'], [1]],
  ['sea north', undefined, [2]],
  ['"sea north"', undefined, []],
  ['SAO', undefined, [5]],
  ['1554', ['=code'], [5]],
  ['null', ['code'], []],
  ['riv', ['^tags'], [1]],
  ['"town river"', ['tags'], []],
  ['.*', undefined, []],
  ['  ', undefined, [1, 2, 3, 4, 5]],
])('%j in %j gives %j', (query, fields, ids) => {
  expect(search(query, fields)).toEqual(ids);
});

test('a search that comes halfway through the indexing misses nothing', () => {
  const source = createLocalSource(places, {});
  expect(source.prepare(2)).toBe(false);
  expect(source.search('sea').map(({ id }) => id)).toEqual([4, 3, 2, 1]);
  expect(source.prepare(0)).toBe(true);
});

test('indexing in slices reaches every item, unless it is aborted', async () => {
  const source = createLocalSource(places, {});
  await source.prepareInSlices(AbortSignal.abort());
  expect(source.prepare(0)).toBe(false);
  await source.prepareInSlices(new AbortController().signal);
  expect(source.prepare(0)).toBe(true);
});

test('on plain letters it finds the rows that searchSpec selects', () => {
  const text = fc
    .string({ unit: fc.constantFrom('a', 'B', 'b', ' '), maxLength: 5 })
    .map((each) => each.trim());
  const fields = fc.subarray(['x', '^x', '=x', 'y', '^y', '=y'], { minLength: 1 });
  const schema = { x: { type: 'text' }, y: { type: 'text' } };
  fc.assert(
    fc.property(fc.array(fc.record({ x: text, y: text })), text, fields, (rows, query, searchFields) => {
      const items = rows.map((row, id) => ({ ...row, id }));
      const selected = items.filter(compileSpec(searchSpec(query, searchFields), { schema }));
      expect(new Set(search(query, searchFields, items))).toEqual(new Set(selected.map(({ id }) => id)));
    }),
    seeded(500),
  );
});

test('ids and labels are found under their usual names, and a repeated id counts once', () => {
  const items = [
    { pk: 0, title: 1776 },
    { value: 'a', label: 'A' },
    'b',
    { id: 7n },
    { id: '0', text: 'Again' },
  ];
  const read = createLocalSource(items, {}).search('');
  expect(read.map(({ id, label }) => [id, label])).toEqual([
    [0, '1776'],
    ['a', 'A'],
    ['b', 'b'],
    ['7', '7'],
  ]);
});

test.each([
  [{ name: 'x' }, /has no id/],
  [null, /has no id/],
  [{ id: 2 ** 53 + 2 }, /Send it as a string/],
])('%j is refused', (item, message) => {
  expect(() => createLocalSource([item], {})).toThrow(message);
});

test('a whole label comes before a longer one, and before a match in the context', () => {
  const items = [
    { label: 'Born', context: 'Name' },
    { label: 'Names' },
    { label: 'Name', context: 'Author' },
  ];
  expect(searchLabels(items, 'name')).toEqual([items[2], items[1], items[0]]);
});
