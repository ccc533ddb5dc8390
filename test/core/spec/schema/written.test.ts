import {
  compileSpec,
  describe,
  explain,
  formatQuery,
  inferSchema,
  parseQuery,
  parseSpec,
  sortRows,
} from 'changelist/core';
import { csvParse } from 'd3-dsv';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createFormatter } from '../../../../src/core/backends/describe/format';
import { targetOf } from '../../../../src/core/spec/schema/path';

const context = { locale: 'en', timeZone: 'America/New_York', yes: 'Yes', no: 'No' };

function open(cells, { name = 'x', locale } = {}) {
  const rows = cells.map((cell) => Object.freeze({ [name]: cell }));
  const notes = [];
  // Through JSON, since a schema may be stored or sent.
  const schema = JSON.parse(
    JSON.stringify(inferSchema(rows, { locale, onNote: (note) => notes.push(note) })),
  );
  const cellsOf = (some) => some.map((row) => row[name]);
  return {
    schema,
    rows,
    notes,
    field: schema[name],
    select: (spec) => cellsOf(rows.filter(compileSpec(spec, { schema, timeZone: 'America/New_York' }))),
    sorted: () => cellsOf(sortRows(rows.toReversed(), [name], { schema, timeZone: 'America/New_York' })),
    shown: () => cells.map(createFormatter(targetOf([{ name, field: schema[name] }]), context)),
  };
}

test.each([
  ['integer', ['−5', '+3', '40', '1e3'], ['-5', '3', '40', '1,000']],
  ['integer', ['999', '12,34,567', '61,525,756'], ['999', '1,234,567', '61,525,756']],
  ['decimal', ['9.5', "1'250.50", '2 000 000'], ['9.5', '1,250.50', '2,000,000']],
  ['decimal', ['9,5', '1.200,75', '1\u202f300,1'], ['9.5', '1,200.75', '1,300.1']],
  ['decimal', ['($1,200.00)', '-$5', '$-4', '0', '$9.50'], ['-$1,200.00', '-$5', '-$4', '$0', '$9.50']],
  ['decimal', ['9,50 €', '1.200,00 €'], ['9.50 €', '1,200.00 €']],
  ['decimal', [' $(12.00)', ' $-   ', ' $1,234.50 '], ['-$12.00', '$0', '$1,234.50']],
  ['decimal', ['1.234,56-', '3,-', '12,00'], ['-1,234.56', '3', '12.00']],
  ['integer', ['3,- €', '1.200,- €'], ['3 €', '1,200 €']],
  ['integer', ['CHF 9', 'CHF 10'], ['CHF 9', 'CHF 10']],
  ['decimal', ['0', '9.5%', '12%'], ['0%', '9.5%', '12%']],
  ['integer', ['۹', '۱۰'], ['9', '10']],
  ['float', [9.5, 10, 'N/A'], ['9.5', '10', '']],
  ['boolean', ['False', 'TRUE', ' '], ['No', 'Yes', '']],
  ['time', ['12:05 am', '9 AM', '1:30 p.m.'], ['12:05 AM', '9:00 AM', '1:30 PM']],
  [
    'date',
    ['Tue, 1st September 2009', '2-Sept-2009', '2009/10/01', '2010年1月2日', '2011-01-01'],
    ['Sep 1, 2009', 'Sep 2, 2009', 'Oct 1, 2009', 'Jan 2, 2010', 'Jan 1, 2011'],
  ],
  ['date', ['12/25/2023', '3/4/2024'], ['Dec 25, 2023', 'Mar 4, 2024']],
  ['date', ['25.12.2023', '3. 4. 2024'], ['Dec 25, 2023', 'Apr 3, 2024']],
  ['date', [new Date('2024-04-24'), new Date('2024-04-25')], ['Apr 24, 2024', 'Apr 25, 2024']],
  [
    'datetime',
    ['2001/01/01 00:47', 'Mon, 01 Jan 2001 18:00:00 GMT', 'Jan 1, 2001 at 3:04 PM'],
    ['Jan 1, 2001, 12:47 AM', 'Jan 1, 2001, 1:00 PM', 'Jan 1, 2001, 3:04 PM'],
  ],
])('a column of %s: %j', (type, ascending, shown) => {
  const column = open(ascending);
  expect([column.field.type, column.notes]).toEqual([type, []]);
  expect(column.sorted()).toEqual(ascending);
  expect(column.shown()).toEqual(shown);
});

test.each([
  ['de', ['3. März 2024', '1. Okt. 2024'], ['Mar 3, 2024', 'Oct 1, 2024']],
  ['ru', ['3 марта 2024 г.'], ['Mar 3, 2024']],
  ['es', ['mar, 2 de abril de 2024', '5 mar 2024'], ['Apr 2, 2024', 'Mar 5, 2024']],
  ['de', ['1,200', '3,400'], ['1.200', '3.400']],
  ['en', ['1,200', '3,400'], ['1,200', '3,400']],
  ['de', ['1.200', '3.400'], ['1,200', '3,400']],
  ['de', ['1.2', '3.400'], ['1.2', '3.400']],
  ['en-GB', ['03/04/2024'], ['Apr 3, 2024']],
  ['en-GB', ['03/04/2024', '04/13/2024'], ['Mar 4, 2024', 'Apr 13, 2024']],
])('the locale %s decides only what %j leave open', (locale, cells, shown) => {
  expect(open(cells, { locale }).shown()).toEqual(shown);
});

test.each([
  ['x', ['007', '12']],
  ['x', ['+4930123456', '+15551234567']],
  ['x', ['$5', '€7']],
  ['x', ['0.5', '50%']],
  ['x', ['1.2.10', '1.3.11']],
  ['x', ['2-', '1', '3+']],
  ['x', ['5 kg', '7 kg']],
  ['x', ['192.168.100.200', '172.217.160.142']],
  ['x', ['NA', 'NZ']],
  ['x', ['25/12/2023', '12/25/2023']],
  ['Postal Code', ['10001', '90210']],
  ['phoneNumber', ['5551234567']],
  ['app_version', ['10.11.12', '10.11.13']],
])('%s holding %j stays text', (name, cells) =>
  expect(open(cells, { name }).field).toEqual({ type: 'text' }),
);

test('a name that only mentions a code is still a number', () => {
  for (const name of ['lines_of_code', 'Phone calls', 'hotel'])
    expect(open(['1', '2'], { name }).field.type).toBe('integer');
});

test.each([
  [['03/04/2024', '05/06/2024'], /day or its month first. "03\/04\/2024" is read as 2024-03-04.*locale/],
  [['25/12/68', '25/12/69'], /two digits.*"25\/12\/68" is 2068-12-25/],
  [['1', '2', '3', '4', 'five'], /text, since "five" is not a number.*Mend/],
  [['$1', '$2', '$3', '$4', '€5'], /"€5" is not a number like "\$1"/],
  [['2024-02-26', '2024-02-27', '2024-02-28', '2024-02-29', '2024-02-30'], /"2024-02-30" is not a date/],
  [[...'1212121212121212121', 'x'], /text, since "x" is not a number/],
  [['25/12/2023', '12/25/2023'], /"12\/25\/2023" and "25\/12\/2023" are written in different ways/],
  [['1.5', '2,5'], /"1.5" and "2,5" are written in different ways/],
  [['3. März 2024', '1. August 2024'], /"3. März 2024" is no date in this locale.*file's locale/],
  [['12', '3.400'], /"3.400" is read as 3.4, and not as 3400.*locale/],
  [[true, 'maybe'], /left out, since no one type fits true and "maybe"/],
  [[[1], 2], /left out, since only some/],
])('%j gets a note', (cells, message) => {
  expect(open(cells).notes).toEqual([
    {
      path: 'x',
      message: expect.stringMatching(message),
      code: expect.stringMatching(/^column_/),
      params: expect.objectContaining({ path: 'x' }),
    },
  ]);
});

test('a decimal mark that only the locale decided gets a note where another column has the other', () => {
  function notesOn(row, locale) {
    const notes = [];
    inferSchema([row], { locale, onNote: ({ path }) => notes.push(path) });
    return notes;
  }
  expect(notesOn({ count: '1.234', price: '9,50' })).toEqual(['count']);
  expect(notesOn({ count: '1,234', price: '9,50' })).toEqual(['count']);
  expect(notesOn({ count: '1.234', price: '9,50' }, 'de')).toEqual([]);
  expect(notesOn({ count: '1,234', price: '9.50' })).toEqual([]);
});

test('one stray cell among many is found, wherever it is', () => {
  const { field, notes } = open(Array.from({ length: 1000 }, (_, at) => (at === 777 ? 'x' : `$${at}`)));
  expect([field.type, notes[0].message]).toEqual(['text', expect.stringContaining('"x" is not a number')]);
});

test('with no onNote, a note is a warning that names the whole path', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  inferSchema([{ order: { placed: '03/04/2024' } }]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('The column "order__placed"')]]);
});

test.each([
  [['1.200', '9,5', 'NA', ''], ['exact', 'x', '1.200'], ['1.200']],
  [['1.200', '1,2'], ['exact', 'x', 1.2], ['1,2']],
  [['1.200', '1,200', '9,5'], ['exact', 'x', '1,200'], ['1,200']],
  [
    ['1.200', '9,5', 'NA', ''],
    ['exact', 'x', 'NA'],
    ['NA', ''],
  ],
  [
    ['1.200', '9,5', 'NA'],
    ['in', 'x', ['9,5', 'NA']],
    ['9,5', 'NA'],
  ],
  [
    ['1.200', '9,5', 'NA'],
    ['not', ['in', 'x', ['NA']]],
    ['1.200', '9,5'],
  ],
  [['9', '10', ''], ['exact', 'x', ''], ['']],
  [['$9.50', '$1,250.00'], ['range', 'x', ['$9', '$10']], ['$9.50']],
  [['$9.50', '$1,250.00'], ['contains', 'x', '1,2'], ['$1,250.00']],
  [['TRUE', 'false'], ['istartswith', 'x', 't'], ['TRUE']],
  [['TRUE', 'false'], ['in', 'x', ['false']], ['false']],
  [['Sep 1 2009', 'Mar 1 2010'], ['gt', 'x', 'Oct 1 2009'], ['Mar 1 2010']],
  [['Sep 1 2009', 'Mar 1 2010'], ['month', 'x', 9], ['Sep 1 2009']],
  [
    ['a', '', ' ', null],
    ['isnull', 'x', true],
    ['', ' ', null],
  ],
  [['a', '', ' ', null], ['exact', 'x', ''], ['']],
  [[new Date('2024-04-24')], ['exact', 'x__date', '2024-04-24'], [new Date('2024-04-24')]],
  [[new Date('2024-04-24')], ['gte', 'x', '2024-04-24T00:00:00Z'], [new Date('2024-04-24')]],
])('on %j, %j selects %j, also after a trip through text', (cells, spec, selected) => {
  const { select, schema, rows } = open(cells);
  expect(parseSpec(spec, { schema })).toEqual(spec);
  expect(select(spec)).toEqual(selected);
  expect(select(parseQuery(formatQuery(spec, { schema }), { schema }))).toEqual(selected);
  expect(rows.filter((row) => explain(spec, row, { schema }).passed)).toHaveLength(selected.length);
});

test('a value that is no cell of the column is refused', () => {
  expect(() => open(['$5', '$6']).select(['gt', 'x', '€5'])).toThrow('cannot take "€5"');
  expect(() => open(['Sep 1 2009']).select(['exact', 'x', 'Feb 30 2009'])).toThrow('a day that exists');
});

test('a later row that does not fit is an error, and not a wrong answer', () => {
  const { schema } = open(['$5', '$6']);
  expect(() => compileSpec(['gt', 'x', 1], { schema })({ x: '€9' })).toThrow('A row holds "€9"');
});

test('a sentence has the sign of the column', () => {
  expect(describe(['gt', 'x', 12000], { schema: open(['$5', '$6']).schema })).toBe('X is more than $12,000');
});

test('a CSV file as its parser gives it', () => {
  const rows = csvParse(readFileSync('node_modules/vega-datasets/data/gapminder-health-income.csv', 'utf8'));
  const schema = inferSchema(rows);
  expect(rows.filter(compileSpec(['gt', 'population', 100_000_000], { schema }))).toHaveLength(12);
  expect(sortRows(rows, ['-population'], { schema })[0].country).toBe('China');
});
