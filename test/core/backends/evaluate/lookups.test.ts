import { compileSpec } from 'changelist/core';
import { describe, expect, test } from 'vitest';
import { matches, schema } from '../../../support/library';

const check = (cases) =>
  test.each(cases)('%s %s %j on %o is %s', (lookup, path, argument, value, expected, timeZone = 'UTC') => {
    expect(matches([lookup, path, argument], { [path.split('__')[0]]: value }, { timeZone })).toBe(expected);
  });

describe('text', () =>
  check([
    ['exact', 'title', 1776, '1776', true],
    ['exact', 'title', '1776', 1776, true],
    ['exact', 'title', '007', '7', false],
    ['exact', 'note', '', null, false],
    ['isnull', 'note', true, '', false],
    ['iexact', 'title', 'ÉTÉ', 'été', true],
    ['iexact', 'title', 'ete', 'été', false],
    ['iexact', 'title', 'MASSE', 'maße', false],
    ['iexact', 'title', 'MAßE', 'maße', true],
    ['iexact', 'title', 'ᾼ', 'ᾳ', true],
    ['iendswith', 'title', 'οσ', 'λόγος', true],
    ['contains', 'title', 'A', 'banana', false],
    ['icontains', 'title', 'NAN', 'banana', true],
    ['startswith', 'title', 'b%', 'banana', false],
    ['gt', 'title', '\uffee', '🎸', true],
    ['lt', 'title', 'a', 'Z', true],
    ['in', 'title', [null, 'a'], null, false],
    ['in', 'title', [], 'a', false],
  ]));

describe('regular expressions read as in PostgreSQL', () =>
  check([
    ['regex', 'title', 'a.b', 'a\nb', true],
    ['regex', 'title', '^.$', '🎸', true],
    ['regex', 'title', '^\\w+$', 'été', true],
    ['regex', 'title', '\\ycat\\y', 'a cat.', true],
    ['regex', 'title', '\\mcat', 'écat', false],
    ['regex', 'title', '^[[:alpha:]-]+$', 'dé-jà', true],
    ['regex', 'title', 'a\\-b\\ c', 'a-b c', true],
    ['regex', 'title', '[]x]{2}}', ']x}', true],
    ['iregex', 'title', '^É', 'été', true],
  ]));

describe('numbers', () =>
  check([
    ['gt', 'pages', '9', 10, true],
    ['range', 'pages', [0, 5], 0, true],
    ['range', 'pages', [5, 0], 3, false],
    ['exact', 'pages', '9007199254740993', 9007199254740993n, true],
    ['exact', 'pages', '9007199254740993', 9007199254740992n, false],
    ['gt', 'pages', '9007199254740992', '9007199254740993', true],
    ['exact', 'price', 10, '10.00', true],
    ['in', 'price', ['1e1'], '10.00', true],
    ['gt', 'price', '0.1', '0.10000000000000000001', true],
    ['lt', 'price', '-0.1', '-0.10000000000000000001', true],
    ['endswith', 'price', '.00', '10.00', true],
    ['contains', 'weight', 'e-05', 0.00001, true],
    ['startswith', 'pages', 19, 1984, true],
    ['isnull', 'weight', true, NaN, true],
    ['lt', 'pages', 1, '', false],
    ['exact', 'lent', 0, false, true],
    ['exact', 'lent', false, null, false],
  ]));

describe('dates and times', () =>
  check([
    ['exact', 'printed', '2024-3-9', '2024-03-09', true],
    ['exact', 'printed', '2024-04-24', new Date('2024-04-24'), true, 'America/Los_Angeles'],
    ['exact', 'printed', '2024-04-24', new Date('2024-04-24T00:00+09:00'), true, 'Asia/Tokyo'],
    ['gt', 'added', '2024-01-01T00:00:00Z', '2024-01-01T00:00:00.000001Z', true],
    ['gt', 'added', '9000-01-01T00:00:00Z', '9000-01-01T00:00:00.000001Z', true],
    ['exact', 'added', '2024-07-01', '2024-06-30T22:00:00Z', true, 'Europe/Paris'],
    ['exact', 'added', '2024-07-01 12:00+0200', new Date('2024-07-01T10:00Z'), true, 'Asia/Tokyo'],
    ['exact', 'added', '2024-10-27T02:30', '2024-10-27T00:30:00Z', true, 'Europe/Paris'],
    ['exact', 'added', '2024-03-31T02:30', '2024-03-31T01:30:00Z', true, 'Europe/Paris'],
    ['exact', 'added', '2024-03-31T03:30', '2024-03-31T01:30:00Z', true, 'Europe/Paris'],
    ['date', 'added', '2023-12-31', '2024-01-01T03:00:00Z', true, 'America/New_York'],
    ['hour', 'added', 1, '2024-03-10T06:59:59Z', true, 'America/New_York'],
    ['hour', 'added', 3, '2024-03-10T07:00:00Z', true, 'America/New_York'],
    ['minute', 'added', 45, '1999-01-01T00:00:00Z', true, 'Asia/Kathmandu'],
    ['exact', 'added__time', '23:59:59.5', '1969-12-31T23:59:59.5Z', true],
    ['exact', 'added__time__second', 59, '1969-12-31T23:59:59.9Z', true],
    ['iso_year', 'printed', 2020, '2021-01-03', true],
    ['week', 'printed', 53, '2021-01-03', true],
    ['week', 'printed', 1, '2024-12-30', true],
    ['week_day', 'printed', 1, '2021-01-03', true],
    ['iso_week_day', 'printed', 7, '2021-01-03', true],
    ['quarter', 'printed', 2, '2021-04-01', true],
    ['startswith', 'printed__year', '19', '1999-04-01', true],
    ['lt', 'opens', '9:30', '09:29:59.999999', true],
    ['isnull', 'added', true, new Date(NaN), true],
  ]));

test('a rule on a null or missing value is false, so "is not" keeps the row', () => {
  for (const row of [{ note: null }, {}]) {
    expect(matches(['exact', 'note', 'x'], row)).toBe(false);
    expect(matches(['not', ['exact', 'note', 'x']], row)).toBe(true);
    expect(matches(['iexact', 'note', null], row)).toBe(true);
  }
});

test('an empty spec is dropped from its group', () => {
  expect(matches(['or', [], ['exact', 'id', 1]], { id: 2 })).toBe(false);
  expect(matches(['not', ['and', null]], { id: 2 })).toBe(true);
});

test('fields are read from getters, and never from Object.prototype', () => {
  class Book {
    get title() {
      return 'Emma';
    }
  }
  expect(matches(['exact', 'title', 'Emma'], new Book())).toBe(true);
  expect(matches(['isnull', 'constructor', true], {}, { schema: { constructor: { type: 'text' } } })).toBe(
    true,
  );
});

test('a row or a zone that does not fit is named', () => {
  expect(() => matches(['gt', 'pages', 1], { pages: 'many' })).toThrow(/"many" at "pages".*integer/);
  expect(() => compileSpec([], { schema, timeZone: 'Mars/Base' })).toThrow('Unknown time zone "Mars/Base"');
});

test('the shortcuts agree with the full test, which a rule inside a list of one row gets', () => {
  const fields = {
    n: { type: 'integer' },
    x: { type: 'float' },
    t: { type: 'text' },
    b: { type: 'boolean' },
  };
  const options = {
    schema: { one: { type: 'relation', fields }, many: { type: 'relation', many: true, fields } },
  };
  const outcome = (spec, row) => {
    try {
      return compileSpec(spec, options)(row);
    } catch (error) {
      return error.name;
    }
  };
  const values = [0, -0, 1, 2, 1.5, NaN, Infinity, '', '1', true, false, null, undefined, 1n, [], {}];
  const rules = [
    ...['exact', 'gt', 'gte', 'lt', 'lte', 'icontains'].map((lookup) => [lookup, 1]),
    ['range', [0, 1]],
    ['in', [1]],
  ];
  for (const name of Object.keys(fields)) {
    for (const [lookup, argument] of rules) {
      const answers = (relation, wrap) =>
        values.map((value) =>
          outcome([lookup, `${relation}__${name}`, argument], { [relation]: wrap({ [name]: value }) }),
        );
      expect(
        answers('one', (row) => row),
        `${lookup} ${name}`,
      ).toEqual(answers('many', (row) => [row]));
    }
  }
});
