import { compileSpec, formatQuery, inferSchema, parseQuery } from 'changelist/core';
import { expect, test } from 'vitest';

const rows = [
  { name: 'a', price: '1.250,00 €', kg: '1,125', day: '24.04.2024', at: '24.04.2024 13:05', ok: 'TRUE' },
  { name: 'b', price: '980,50 €', kg: '1.125,5', day: '03.01.2024', at: '24.04.2024 00:00', ok: 'FALSE' },
  { name: 'c', price: 'NA', kg: '1.125', day: '', at: '25.04.2024 23:30', ok: 'TRUE' },
];
const schema = inferSchema(rows);
const select = (text) =>
  rows
    .filter(compileSpec(parseQuery(text, { schema }), { schema }))
    .map(({ name }) => name)
    .join('');

test.each([
  ['price > "1.000,00 €"', 'a'],
  ['price between "900 €" and "1.000 €"', 'b'],
  ['price = "NA"', 'c'],
  ['price != NA', 'ab'],
  ['price in ("NA", "980,50 €")', 'bc'],
  ['price ~ "1.250"', 'a'],
  ['kg = "1,125"', 'a'],
  ['kg = "1.125"', 'c'],
  ['kg = 1.1250', 'a'],
  ['kg < "1,1250000000000000000001"', 'a'],
  ['kg < 12345678901234567890123', 'abc'],
  ['day = "24.04.2024"', 'a'],
  ['day < 01.03.2024', 'b'],
  ['day = ""', 'c'],
  ['day.year = 2024', 'ab'],
  ['at = "24.04.2024"', 'ab'],
  ['at = "24.04.2024 13:05"', 'a'],
  ['ok = "TRUE"', 'ac'],
])('%s selects %s', (text, names) => expect(select(text)).toBe(names));

test.each([
  ['kg > 1.000', 'Write 1000 or 1.0000.'],
  ['kg in (5, -2.500)', 'Write -2500 or -2.5000.'],
  ['price > "$5"', 'does not fit this field'],
  ['price > "NA"', 'does not fit this field'],
  ['day = "31.02.2024"', 'does not fit this field'],
])('%s is refused', (text, message) => expect(() => select(text)).toThrow(message));

test('a word for null needs the permission of isnull', () => {
  const closed = { price: { ...schema.price, lookups: ['exact', 'in'] } };
  for (const text of ['price = "NA"', 'price in ("NA")'])
    expect(() => parseQuery(text, { schema: closed })).toThrow('does not fit this field');
});

test.each([
  [['exact', 'kg', 1.125], 'kg = 1.1250'],
  [['in', 'kg', [-1.125, 0.125, 1125]], 'kg in (-1.1250, 0.125, 1125)'],
  [['range', 'kg', [1.125, 2.5]], 'kg between 1.1250 and 2.5'],
])('%j is written as %s', (spec, text) => {
  expect(formatQuery(spec, { schema })).toBe(text);
  expect(parseQuery(text, { schema })).toEqual(spec);
});
