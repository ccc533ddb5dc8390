import { inferSchema, tally } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';
import { AUTO_BANDS } from '../../../support/asks';
import { matches, refusalOf, schema } from '../../../support/library';
import { sourceOf } from '../../../support/row-set';

const counts = (rows, by, more = {}) =>
  tally(rows, { by, ...more }, { schema }).map(({ keys, count, totals }) => [...keys, count, ...totals]);

test('a row is in each of its groups once, and under null with no related rows', () => {
  const rows = [
    { pages: 10, loans: [{ days: 1 }, { days: 1 }, { days: 2 }] },
    { pages: 5, loans: [{ days: 1 }] },
    { pages: 1, loans: [] },
  ];
  expect(counts(rows, ['loans__days'], { totals: [['sum', 'pages']] })).toEqual([
    [1, 2, 15],
    [2, 1, 10],
    [null, 1, 1],
  ]);
  expect(counts(rows, ['loans__days'], { filter: ['exact', 'loans__days', 2] })).toEqual([
    [1, 1],
    [2, 1],
  ]);
});

test('keys on one relation come from one related row, and those on two are crossed', () => {
  const rows = [
    {
      tags: ['a', 'b'],
      loans: [
        { id: 1, days: 7 },
        { id: 2, days: 9 },
      ],
    },
  ];
  expect(counts(rows, ['loans', 'loans__days'])).toEqual([
    [1, 7, 1],
    [2, 9, 1],
  ]);
  expect(counts(rows, ['loans', 'tags'])).toHaveLength(4);
});

test('equal values are one group, however they are spelt', () => {
  expect(counts([{ price: '1.50' }, { price: 1.5 }, { price: '' }], ['price'])).toEqual([
    ['1.50', 2],
    [null, 1],
  ]);
});

test.each([
  [
    0.1,
    [0.3, 0.29, -0.05],
    [
      [-0.1, 1],
      [0.2, 1],
      [0.3, 1],
    ],
  ],
  [
    [0, 5],
    [-1, 0, 4.9, 5, null],
    [
      ['-Infinity', 1],
      [0, 2],
      [5, 1],
      [null, 1],
    ],
  ],
])('bands of %j', (bands, weights, expected) => {
  expect(
    counts(
      weights.map((weight) => ({ weight })),
      [{ path: 'weight', bands }],
    ),
  ).toEqual(expected);
});

test.each(AUTO_BANDS)('bands that fit the %s values %j', async (path, values, edges) => {
  const rows = [...values, null].map((value) => ({ [path]: value }));
  const ask = { by: [{ path, bands: 'auto' }] };
  const groups = tally(rows, ask, { schema });
  expect(groups.map(({ keys }) => keys[0])).toEqual([...edges, null]);
  expect((await sourceOf(rows, { schema }).answer(ask, new AbortController().signal)).groups).toEqual(groups);
});

test('a float on or beside an edge goes by its digits', () => {
  function beside(value, steps) {
    const float = new Float64Array([value]);
    new BigInt64Array(float.buffer)[0] += steps;
    return float[0];
  }
  const number = fc
    .tuple(fc.bigInt(-(10n ** 13n), 10n ** 13n), fc.nat(13))
    .map(([n, cut]) => n / 10n ** BigInt(cut));
  const widths = fc.tuple(fc.constantFrom(1n, 3n, 25n), fc.integer({ min: -25, max: 5 }));
  fc.assert(
    fc.property(number, widths, fc.bigInt(-1n, 1n), (band, [size, power], steps) => {
      fc.pre(band !== 0n);
      const edge = (n) => Number(`${n * size}e${power}`);
      const weight = beside(edge(band), steps);
      const [[key]] = counts([{ weight }], [{ path: 'weight', bands: edge(1n) }]);
      expect(key).toBe(edge(weight < edge(band) ? band - 1n : band));
    }),
    seeded(2000),
  );
});

test('bands fit the rows that match, and hold a row once', () => {
  const rows = [
    { pages: 1, loans: [{ days: 1 }, { days: 2 }, { days: 999 }] },
    { pages: 2, loans: [{ days: 99999 }] },
  ];
  expect(counts(rows, [{ path: 'loans__days', bands: 'auto' }], { filter: ['exact', 'pages', 1] })).toEqual([
    [0, 1],
    [990, 1],
  ]);
  expect(counts([], [{ path: 'pages', bands: 'auto' }])).toEqual([]);
});

test('a prefix never splits a character', () => {
  const rows = ['🎸a', '🎸b', '', 'a'].map((title) => ({ title }));
  expect(counts(rows, [{ path: 'title', prefix: 1 }], { order: '-count' })).toEqual([
    ['🎸', 2],
    ['', 1],
    ['a', 1],
  ]);
});

test('no rows have one total and no groups', () => {
  expect(
    counts([], [], {
      totals: [
        ['sum', 'price'],
        ['max', 'added'],
      ],
    }),
  ).toEqual([[0, 0, null]]);
  expect(counts([], ['title'])).toEqual([]);
});

test('cells are read as people wrote them, and keys are left so', () => {
  const rows = [{ cost: '1.200,50 €' }, { cost: '1200,5 €' }, { cost: 'NA' }];
  const own = inferSchema(rows, { locale: 'de' });
  expect(tally(rows, { by: ['cost'], totals: [['sum', 'cost']] }, { schema: own })).toEqual([
    { keys: ['1.200,50 €'], count: 2, totals: [2401] },
    { keys: [null], count: 1, totals: [0] },
  ]);
});

test.each([
  [{ by: [], filters: ['gt', 'pages', 1] }, 'invalid_tally'],
  [{ by: 'title' }, 'invalid_tally'],
  [{ by: [{ path: 'title', bands: 5 }] }, 'invalid_tally'],
  [{ by: [{ path: 'pages', bands: [2, 1] }] }, 'invalid_tally'],
  [{ by: [{ path: 'pages', bands: 0 }] }, 'invalid_tally'],
  [{ by: [{ path: 'pages', prefix: 1 }] }, 'invalid_tally'],
  [{ by: [], totals: [['count', 'pages']] }, 'invalid_tally'],
  [{ by: [], limit: 0 }, 'invalid_tally'],
  [{ by: [], order: 'count' }, 'invalid_tally'],
  [{ by: ['titel'] }, 'unknown_field'],
  [{ by: [], totals: [['sum', 'loans__days']] }, 'cannot_aggregate'],
  [{ by: [], filter: ['gt', 'pages', { field: 'id' }] }, 'expressions_off'],
])('%j is refused', (ask, code) => expect(refusalOf(() => tally([], ask, { schema })).code).toBe(code));

test('a filter is mapped once', () => {
  const rows = [{ title: 'a', note: 'b' }];
  const ask = { filter: ['exact', 'title', 'b'], by: ['title'] };
  expect(tally(rows, ask, { schema, fieldMapping: { title: 'note', note: 'title' } })).toEqual([
    { keys: ['b'], count: 1, totals: [] },
  ]);
});

test('a row that does not fit is an error', () => {
  expect(() => counts([{ pages: 'many' }], ['pages'])).toThrow('"many"');
  expect(() => counts([{ author: 7 }], ['author__name'])).toThrow('bare key');
});

test('a sum has every digit, however large or fine its amounts', () => {
  const amount = fc.tuple(fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.nat(16), fc.nat(9));
  fc.assert(
    fc.property(fc.array(amount, { maxLength: 30 }), (amounts) => {
      const parts = amounts.map(([digits, cut, places]) => [digits / 10n ** BigInt(cut), places]);
      const rows = parts.map(([units, places]) => ({ price: `${units}e-${places}` }));
      const billionths = parts.reduce((sum, [units, places]) => sum + units * 10n ** BigInt(9 - places), 0n);
      const [[, sum]] = counts(rows, [], { totals: [['sum', 'price']] });
      expect(matches(['exact', 'price', `${billionths}e-9`], { price: sum })).toBe(true);
    }),
    seeded(1000),
  );
});
