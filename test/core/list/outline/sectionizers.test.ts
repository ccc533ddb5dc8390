import { aggregate, byBand, byDate, byField, byLetter, outline } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';

function sectionsOf(values, sectionizer, options = {}) {
  const context = { locale: 'en', timeZone: 'UTC', ...options };
  return outline(
    values.map((v) => ({ v })),
    [sectionizer],
    context,
  ).map((section) => [section.key, sectionizer.heading(section, context)?.replace(/\s/g, ' ')]);
}

test('a field is labelled from its path, and headed by its choices', () => {
  expect(byField('maker__homeTown')).toMatchObject({ id: 'maker__homeTown', label: 'Maker › Home town' });
  expect(sectionsOf(['d', 'x'], byField('v', { choices: [{ value: 'd', label: 'Diesel' }] }))).toEqual([
    ['d', 'Diesel'],
    ['x', undefined],
  ]);
});

test.each([
  [
    10,
    [0, 9.99, '10.00', -0.5, 25n],
    [
      [-10, '-10 – 0'],
      [0, '0 – 10'],
      [10, '10 – 20'],
      [20, '20 – 30'],
    ],
  ],
  [
    0.1,
    [0.3, 0.7],
    [
      [0.3, '0.3 – 0.4'],
      [0.7, '0.7 – 0.8'],
    ],
  ],
  [
    10,
    [null, '', 'abc', true, Infinity],
    [
      [Infinity, '≥ ∞'],
      [NaN, undefined],
      [null, undefined],
    ],
  ],
  [
    [10, 20000],
    [9, 10, 20000, NaN],
    [
      [-Infinity, '< 10'],
      [10, '10 – 20,000'],
      [20000, '≥ 20,000'],
      [NaN, undefined],
    ],
  ],
  [
    5,
    [[1, 2, 7]],
    [
      [0, '0 – 5'],
      [5, '5 – 10'],
    ],
  ],
])('bands of %j over %#', (bands, values, expected) => {
  expect(sectionsOf(values, byBand('v', bands))).toEqual(expected);
});

test('a price is in the band that whole cents give', () => {
  fc.assert(
    fc.property(fc.integer({ min: -1e5, max: 1e5 }), fc.integer({ min: 1, max: 60 }), (cents, width) => {
      const [section] = outline([{ v: (cents / 100).toFixed(2) }], [byBand('v', width / 100)]);
      expect(section.key).toBe((Math.floor(cents / width) * width) / 100);
    }),
    seeded(1000),
  );
});

const NEW_YEAR = '2023-12-31T23:30:00Z';

test.each([
  ['year', NEW_YEAR, {}, [2023, undefined]],
  ['year', NEW_YEAR, { timeZone: 'Asia/Tokyo' }, [2024, undefined]],
  ['year', '2024-01-01', { timeZone: 'America/Denver' }, [2024, undefined]],
  ['quarter', new Date(NEW_YEAR), {}, [4, 'Q4']],
  ['month', Date.parse(NEW_YEAR), { locale: 'de' }, [12, 'Dezember']],
  ['year_month', NEW_YEAR, { timeZone: 'Europe/Paris' }, ['2024-01', 'January 2024']],
  ['date', NEW_YEAR, {}, ['2023-12-31', 'December 31, 2023']],
  ['week', NEW_YEAR, {}, [52, 'W52']],
  ['week_day', NEW_YEAR, {}, [1, 'Sunday']],
  ['iso_week_day', NEW_YEAR, {}, [7, 'Sunday']],
  ['hour', '2024-03-31T01:30:00Z', { timeZone: 'Europe/Paris' }, [3, '3:00 AM']],
  ['hour', '14:05', {}, [14, '2:00 PM']],
  ['month', '2023-02-30', {}, [new Date(NaN), undefined]],
  ['month', null, {}, [null, undefined]],
])('the %s of %s with %j', (part, value, options, expected) => {
  expect(sectionsOf([value], byDate('v', part), options)).toEqual([expected]);
});

test("a sectionizer's own zone comes before the outline's", () => {
  expect(
    sectionsOf([NEW_YEAR], byDate('v', 'year', { timeZone: 'UTC' }), { timeZone: 'Asia/Tokyo' })[0][0],
  ).toBe(2023);
});

test.each([
  ['en', {}, ['E', 'O', 'Z', 'Я', '0', '#', null]],
  ['sv', {}, ['E', 'Z', 'Ö', 'Я', '0', '#', null]],
  ['en', { descending: true }, ['#', '0', 'Я', 'Z', 'O', 'E', null]],
])('first letters in %s with %j', (locale, options, expected) => {
  const names = ['Öl', ' ', '9', 'émile', '!', 'Eva', 'zed', 'Яна', null];
  expect(sectionsOf(names, byLetter('v', options), { locale }).map(([key]) => key)).toEqual(expected);
});

test.each([
  ['count', [0, null, 'a', undefined], 2],
  ['count', [null], 0],
  ['sum', ['0.10', '0.20', null], 0.3],
  ['sum', Array(100_000).fill(0.01), 1000],
  ['sum', [[1, 2], 3n], 6],
  ['sum', [Infinity, 1], Infinity],
  ['sum', [null], null],
  ['mean', [1, null, 2, NaN], 1.5],
  ['min', ['10.00', '9.50'], 9.5],
  ['max', ['2024-01-02', '2023-12-31'], '2024-01-02'],
  ['max', [new Date(NaN), new Date(1), new Date(2)], new Date(2)],
  ['max', [...Array(200_000).keys()], 199_999],
])('%s %#', (kind, values, expected) => {
  expect(aggregate(kind, 'v').compute(values.map((v) => ({ v })))).toEqual(expected);
});

test.each([
  [() => byBand('v', 0), /width above 0 or a list of edges, not 0/],
  [() => byBand('v', [2, 1]), /ascend, not \[2,1\]/],
  [() => byDate('v', 'decade'), /Unknown date part "decade"/],
  [() => byDate('v', 'year', { timeZone: 'Mars' }), /Unknown time zone "Mars"/],
  [() => aggregate('median', 'v'), /Unknown aggregate "median"/],
  [() => aggregate('sum').compute(['ten']), /"ten" is not a number/],
])('bad input %# is named', (act, message) => {
  expect(act).toThrow(message);
});
