import { inferSchema, toCsv } from 'changelist/core';
import { expect, test } from 'vitest';

const cell = (field, value, options = {}) =>
  toCsv([{ a: value }], { schema: { a: field }, ...options }).slice('\uFEFFA\r\n'.length, -2);

const schema = {
  title: { type: 'text' },
  price: { type: 'decimal', label: '=Price' },
  author: { type: 'relation', fields: { id: { type: 'integer' }, name: { type: 'text' } } },
  tags: { type: 'relation', many: true, fields: { name: { type: 'text' } } },
};
const rows = [
  { title: 'A', price: '-1234.50', author: { id: 1, name: 'Ann' }, tags: [{ name: 'x' }, { name: 'y' }] },
  { price: null, author: null, tags: [] },
];

test('writes a byte-order mark, labels and CRLF, in the way of the locale', () => {
  expect(toCsv(rows, { schema })).toBe("\uFEFFTitle,'=Price,Author\r\nA,-1234.50,Ann\r\n,,\r\n");
  const columns = ['tags', { path: 'price', label: 'Preis' }];
  expect(toCsv(rows, { schema, columns, locale: 'de' })).toBe('\uFEFFTags;Preis\r\n"x, y";-1234,50\r\n;\r\n');
});

test.each([
  ['integer', 1234567, {}, '1234567'],
  ['integer', 2n ** 64n, {}, '18446744073709551616'],
  ['decimal', '12345678901234567890.10', { locale: 'fr' }, '12345678901234567890,10'],
  ['float', -1.5e-7, {}, '-0.00000015'],
  ['float', 1e21, {}, '1000000000000000000000'],
  ['float', 1234.5, { locale: 'ar-EG' }, '1234.5'],
  ['float', 1234.5, { locale: 'de-CH' }, '1234.5'],
  ['boolean', false, {}, 'false'],
  ['date', new Date('2024-03-10'), { timeZone: 'America/Lima' }, '2024-03-10'],
  ['datetime', '2024-03-10T23:30:00Z', { timeZone: 'Asia/Tokyo' }, '2024-03-11 08:30:00'],
  ['datetime', '2024-03-10T23:30:05.000123Z', {}, '2024-03-10 23:30:05.000123'],
  ['datetime', '1500-01-01T00:00:00.25Z', {}, '1500-01-01 00:00:00.25'],
  ['time', '9:05', {}, '09:05:00'],
  ['text', null, {}, '""'],
  ['text', 'say "a"\nb', {}, '"say ""a""\nb"'],
  ['text', '=1+1', {}, "'=1+1"],
  ['text', '+1', {}, "'+1"],
  ['text', '-1+1', {}, "'-1+1"],
  ['text', '@SUM(A1)', {}, "'@SUM(A1)"],
  ['text', ' =1', {}, "' =1"],
  ['text', '\t=1', {}, '"\'\t=1"'],
  ['text', '＝1', {}, "'＝1"],
  ['text', 'a;=1', {}, '"a;=1"'],
  ['integer', '=1+1', {}, "'=1+1"],
])('writes the %s %s with %j', (type, value, options, text) => {
  expect(cell({ type }, value, options)).toBe(text);
});

test('writes choices by their labels, date parts, counts, and cells as the schema reads them', () => {
  expect(cell({ type: 'integer', choices: [{ value: 1, label: '=Draft' }] }, 1)).toBe("'=Draft");
  const saved = [{ cost: '$1,200.50', day: '25/12/2023', tags: [{ name: 'x' }] }];
  const columns = ['cost', 'day', 'day__year', 'tags__count'];
  expect(toCsv(saved, { schema: inferSchema(saved), columns })).toMatch(/\n1200\.50?,2023-12-25,2023,1\r\n$/);
});

test('refuses a column that it cannot fill', () => {
  expect(() => toCsv(rows, { schema, columns: ['titel'] })).toThrow(/"titel".*"title"/);
  expect(() => toCsv([{ author: 1 }], { schema, columns: ['author__name'] })).toThrow('as a bare key');
});
