import {
  country,
  countryChoices,
  countryName,
  describe,
  pack,
  packed,
  packedColumn,
  parseSpec,
  unpack,
  withFieldTypes,
} from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';

const layoutOf = (sizes, options = {}) => ({
  subfields: sizes.map(([bits, places], i) => ({ name: 'abcd'[i], bits, places })),
  ...options,
});
const three = layoutOf(
  [
    [3, 0],
    [4, 1],
    [5, 2],
  ],
  { rounding: 'nearest' },
);

test('three numbers round to the nearest step', () => {
  expect(pack(three, { a: 3, b: 2.3, c: 6.78 })).toBe(1723);
  expect(unpack(three, 1723)).toEqual({ a: 3, b: 2.5, c: 6.75 });
  expect(pack(three, { c: '0.25' })).toBe(1);
});

test.each([
  [{ overflow: 'clamp' }, 2000, 1023.875],
  [{ overflow: 'clamp' }, -1, 0],
  [{ overflow: 'wrap' }, 1025.5, 1.5],
  [{ overflow: 'wrap' }, -0.01, 1023.875],
  [{}, 0.249, 0.125],
  [{ rounding: 'nearest' }, '0.0625', 0.125],
])('with %j, %j reads back as %j', (options, value, stored) => {
  const layout = layoutOf([[13, 3]], options);
  expect(unpack(layout, pack(layout, { a: value }))).toEqual({ a: stored });
});

test('whatever fits is unpacked and packed again to the same integer', () => {
  const sizes = fc
    .array(fc.tuple(fc.integer({ min: 1, max: 64 }), fc.nat(40)), { minLength: 1, maxLength: 4 })
    .filter((all) => all.reduce((sum, [bits]) => sum + bits, 0) <= 64);
  fc.assert(
    fc.property(sizes, fc.bigInt(0n, 2n ** 64n - 1n), (each, random) => {
      const whole = BigInt.asUintN(
        each.reduce((sum, [bits]) => sum + bits, 0),
        random,
      );
      const layout = layoutOf(each);
      expect(pack(layout, JSON.parse(JSON.stringify(unpack(layout, whole))))).toBe(
        whole < 2n ** 53n ? Number(whole) : String(whole),
      );
    }),
    seeded(1000),
  );
});

test('the narrowest column', () => {
  expect([15, 16, 31, 32, 63, 64].map((bits) => packedColumn(layoutOf([[bits]])))).toEqual([
    'smallint',
    'integer',
    'integer',
    'bigint',
    'bigint',
    'numeric(20)',
  ]);
});

const schema = withFieldTypes(
  { size: { type: 'packed', ...three }, to: { type: 'country', code: 'alpha3' } },
  [packed, country],
);

test.each([
  [() => pack(three, { b: 7.75 }), '"b" is 7.75. It must be from 0 to 7.5.'],
  [() => pack(three, { a: NaN }), 'Give it a number'],
  [() => pack(three, { z: 1 }), 'no subfield "z"'],
  [() => unpack(three, 4096), 'of 12 bits'],
  [() => packedColumn(layoutOf([[60], [5]])), '65 bits'],
  [() => parseSpec(['exact', 'size__a', 1], { schema }), 'no part "a"'],
  [() => parseSpec(['exact', 'size', -1], { schema }), 'up to 12 bits'],
  [() => parseSpec(['in', 'to', ['FRA', 'FR']], { schema }), 'such as FRA'],
])('error %#', (step, message) => expect(step).toThrow(message));

test('countries are named and sorted for the locale', () => {
  const names = (locale) => countryChoices(locale).map(({ label }) => label);
  expect([names('en').length, names('de')[1], names('sv').at(-1)]).toEqual([249, 'Ägypten', 'Östtimor']);
  expect(['DEU', 'DE', 'XX'].map((code) => countryName(code, 'fr'))).toEqual([
    'Allemagne',
    'Allemagne',
    'XX',
  ]);
  expect(describe(['and', ['exact', 'to', 'DEU'], ['exact', 'size', 1723]], { schema })).toBe(
    'To is Germany and Size is A 3 · B 2.5 · C 6.75',
  );
});
