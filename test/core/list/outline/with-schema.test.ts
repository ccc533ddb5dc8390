import { aggregate, byBand, byDate, byField, inferSchema, outline, withSchema } from 'changelist/core';
import { expect, test } from 'vitest';

const context = { locale: 'en', timeZone: 'America/New_York' };
const rowsOf = (cells) => cells.map((v) => ({ v }));

/** Each section as its key, heading and size. */
function sectionsOf(rows, sectionizer, schema = inferSchema(rows, { onNote() {} })) {
  return outline(rows, withSchema([sectionizer], schema), context).map((section) => [
    section.key,
    section.sectionizer.heading?.(section, context),
    section.items.length,
  ]);
}

// prettier-ignore
test.each([
  ['group marks', 'v', ['61,525,756', 'NA', '862,583'], [['862583', '862,583', 1], ['61525756', '61,525,756', 1], [null, undefined, 1]]],
  ['decimal commas', 'v', ['1,200', '0,5', '1,2'], [['0.5', '0.5', 1], ['1.200', '1.200', 2]]],
  ['plain decimals', byField('v', { descending: true }), ['1.25', '-2', '', '1.5'], [['1.5', '1.5', 1], ['1.25', '1.25', 1], ['-2', '-2', 1], [null, undefined, 1]]],
  ['month names', 'v', ['Apr 1 2010', 'Sep 1 2009', '1 Sep 2009'], [['2009-09-01', 'Sep 1, 2009', 2], ['2010-04-01', 'Apr 1, 2010', 1]]],
  ['booleans', 'v', ['TRUE', 'false', 'true'], [[false, undefined, 1], [true, undefined, 2]]],
  ['text', 'v', ['a10', ' ', 'a9'], [['a9', 'a9', 1], ['a10', 'a10', 1], [null, undefined, 1]]],
  ['bands', byBand('v', 1000), ['$1,250.00', '($3.00)', '$1,999.99'], [[-1000, '-$1000 – $0', 1], [1000, '$1000 – $2000', 2]]],
  ['years', byDate('v', 'year'), ['25.12.2023', '-', '01.01.2024'], [[2023, undefined, 1], [2024, undefined, 1], [null, undefined, 1]]],
  ['hours', byDate('v', 'hour', { heading: undefined }), ['3:04 PM', '9:00 AM'], [[9, undefined, 1], [15, undefined, 1]]],
])('reads %s', (_, sectionizer, cells, expected) => {
  expect(sectionsOf(rowsOf(cells), sectionizer)).toEqual(expected);
});

test('totals written numbers, and finds the first written date', () => {
  const rows = [
    { kind: 'a', n: '1.200,50 €', at: 'Sep 1 2009' },
    { kind: 'a', n: 'NA', at: 'Apr 1 2010' },
    { kind: 'a', n: '99,50 €', at: '' },
  ];
  const aggregates = {
    sum: aggregate('sum', 'n'),
    count: aggregate('count', 'n').compute,
    first: aggregate('min', 'at'),
    own: (items) => items[0].n,
  };
  const [section] = outline(rows, withSchema([byField('kind', { aggregates })], inferSchema(rows)));
  expect(section.aggregates).toEqual({ sum: 1300, count: 2, first: '2009-09-01', own: '1.200,50 €' });
});

test("names and orders choices by label, unless the sectionizer's own members say otherwise", () => {
  const choices = [
    { value: 'a', label: 'Waiting' },
    { value: 'w', label: 'Approved' },
  ];
  const schema = { v: { type: 'text', label: 'Status', choices } };
  const rows = rowsOf(['a', 'w', 'w']);
  expect(sectionsOf(rows, 'v', schema)).toEqual([
    ['w', 'Approved', 2],
    ['a', 'Waiting', 1],
  ]);
  expect(sectionsOf(rows, { key: 'v', order: 'size', heading: ({ key }) => key }, schema)).toEqual([
    ['a', 'a', 1],
    ['w', 'w', 2],
  ]);
  const levels = withSchema([byField('v'), byField('v', { label: 'Mine' })], schema);
  expect(levels.map(({ id, label }) => `${id} ${label}`)).toEqual(['v Status', 'v Mine']);
});

test('follows a path through lists, and leaves alone one that the schema lacks', () => {
  const rows = [{ lines: [{ n: '10,000' }, { n: '9,000' }], other: '1,000' }];
  const { lines } = inferSchema(rows);
  expect(sectionsOf(rows, 'lines.n', { lines }).map(([key]) => key)).toEqual(['9000', '10000']);
  expect(sectionsOf(rows, 'other', { lines })).toEqual([['1,000', undefined, 1]]);
});

test('puts a cell that does not fit its field after those that do', () => {
  const keys = sectionsOf(rowsOf(['?!', '2,000', '3']), 'v', { v: { type: 'integer', written: {} } });
  expect(keys.map(([key]) => key)).toEqual(['3', '2000', '?!']);
});

test('Dates are days where all are at midnight UTC, or where the schema says so', () => {
  const byDay = byDate('v', 'date');
  const keysOf = (rows, levels = [byDay]) => outline(rows, levels, context).map(({ key }) => key);
  const days = rowsOf([new Date('2024-01-01'), null]);
  const times = rowsOf([new Date('2024-01-01'), new Date('2024-03-03T12:00Z')]);
  expect(keysOf(days)).toEqual(['2024-01-01', null]);
  expect(keysOf(times)).toEqual(['2023-12-31', '2024-03-03']);
  expect(keysOf(days, withSchema([byDay], { v: { type: 'datetime' } }))).toEqual(['2023-12-31', null]);
  expect(keysOf(times, withSchema([byDay], { v: { type: 'date' } }))).toEqual(['2024-01-01', '2024-03-03']);
});
