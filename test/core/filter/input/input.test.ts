import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitCells } from '../../../../src/core/filter/input/cells';
import { toNativeInput } from '../../../../src/core/filter/input/entry';
import { readNumber, writeNumber } from '../../../../src/core/base/values/typed-number';
import { getZone } from '../../../../src/core/base/values/zone';
import { seeded } from '../../../support/arbitraries';

describe('readNumber', () => {
  test.each([
    ['de', '1,5', 1.5],
    ['de', '1.500', 1500],
    ['de', '1.500,25', 1500.25],
    ['de', '1,500.25', 1500.25],
    ['de', '0.5', 0.5],
    ['en', '1,500.25', 1500.25],
    ['en', '1,500', 1500],
    ['en', '1.500', 1.5],
    ['en', '0,500', 0.5],
    ['en', '12,34,567', 1234567],
    ['en', '\u00a0 42 ', 42],
    ['en', '−3', -3],
    ['en', '.5', 0.5],
    ['en', '5.', 5],
    ['en', '-0', 0],
    ['en', '1e3', 1000],
    ['en', '１２．５', 12.5],
    ['en', '9007199254740993', '9007199254740993'],
    ['en', '0.10000000000000000001', '0.10000000000000000001'],
    ['fr', '1\u202f500,5', 1500.5],
    ['fr', '1.5', 1.5],
    ['de-CH', '1’500.5', 1500.5],
    ['ar-EG', '١٬٥٠٠٫٥', 1500.5],
  ])('in %s, %j is %j', (locale, text, value) => expect(readNumber(text, locale)).toEqual({ value }));

  test.each([
    ['en', '1,5', 'ambiguous'],
    ['de', '1.50', 'ambiguous'],
    ['fr', '1.500', 'ambiguous'],
    ...['', '-', '.', '1 2', '1.2.3', '1,2.3', '1,000,00', '0x10', 'Infinity', '5%', '1-2', '1²'].map(
      (text) => ['en', text, 'notANumber'],
    ),
  ])('in %s, %j is %s', (locale, text, problem) =>
    expect(readNumber(text, locale)).toMatchObject({ problem }),
  );

  test('it reads what Intl and writeNumber write', () => {
    const locales = fc.constantFrom(
      'en',
      'de',
      'fr',
      'de-CH',
      'en-IN',
      'sv',
      'es',
      'ar-EG',
      'fa',
      'he',
      'bn',
      'pl',
    );
    fc.assert(
      fc.property(locales, fc.integer(), fc.constantFrom(1, 10, 1000), (locale, whole, scale) => {
        const value = whole / scale;
        expect(readNumber(value.toLocaleString(locale), locale)).toEqual({ value });
        expect(readNumber(writeNumber(value, locale), locale)).toEqual({ value });
      }),
      seeded(3000),
    );
  });
});

test.each([
  ['a\r\nb\r\n\r\n', ['a', 'b']],
  ['\ufeffSmith, J\t 007 \r', ['Smith, J', '007']],
  ['"two\nlines"\t"say ""hi"""\n', ['two\nlines', 'say "hi"']],
  ['12" single\n"Heroes" live\n', ['12" single', '"Heroes" live']],
])('the cells of %j', (text, cells) => expect(splitCells(text)).toEqual(cells));

test.each([
  ['date', '2024-4-24', '2024-04-24'],
  ['time', '9:05:00', '09:05'],
  ['time', '09:05:00.000001', undefined],
  ['datetime', '2024-04-24', '2024-04-24T00:00'],
  ['datetime', '2024-04-24T02:00:30Z', '2024-04-23T22:00:30'],
  ['datetime', '2024-03-10 02:30', '2024-03-10T02:30'],
  ['datetime', '2024-11-03T06:30:00Z', undefined],
])("the %s %s in a browser's input in New York is %s", (type, value, shown) => {
  expect(toNativeInput(value, type, getZone('America/New_York'))).toBe(shown);
});
