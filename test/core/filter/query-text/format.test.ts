import { formatQuery, parseQuery } from 'changelist/core';
import { expect, test } from 'vitest';
import { writeLeniently } from '../../../../src/core/filter/query-text/format';
import { meaningOf } from '../../../../src/core/filter/query-text/meaning';
import { nest, refusalOf, schema } from '../../../support/library';

const options = { schema, allowRegex: true };
const one = ['exact', 'id', 1];
const tag = (slug) => ['any', 'tags', ['exact', 'pk', slug]];

test.each([
  [
    'format in ("hb", "pb") and not (price < 7 or author.name ~ "lee")',
    [
      'and',
      ['in', 'format', ['hb', 'pb']],
      ['not', ['or', ['lt', 'price', 7], ['icontains', 'author__name', 'lee']]],
    ],
  ],
  ['id = 1 and (id = 1 and id != 1)', ['and', one, ['and', one, ['not', one]]]],
  ['not id != 1', ['not', ['not', one]]],
  ['not pages > 1', ['not', ['gt', 'pages', 1]]],
  ['pages not between 1 and 2', ['not', ['range', 'pages', [1, 2]]]],
  ['pages in ()', ['in', 'pages', []]],
  ['note is null', ['isnull', 'note', true]],
  ['loans.days is not null', ['isnull', 'loans__days', false]],
  ['loans.days != null', ['not', ['isnull', 'loans__days', true]]],
  ['note != ""', ['not', ['exact', 'note', '']]],
  ['title iregex "\\\\d\\"\\n\\u202e\\u00a0"', ['iregex', 'title', '\\d"\n\u202e\u00a0']],
  ['added >= "2024-01-01 10:00"', ['gte', 'added', '2024-01-01 10:00']],
  ['opens < 09:30', ['lt', 'opens', '09:30']],
  ['author.pk = 1', ['exact', 'author__pk', 1]],
  ['tags has all of ("a", "b")', ['and', tag('a'), tag('b')]],
  ['no loans', ['none', 'loans', []]],
  ['all loans where (id = 1 or any fines)', ['all', 'loans', ['or', one, ['any', 'fines', []]]]],
  ['added in last 7 days', ['during', 'added__date', ['day', -6, 0]]],
  ['printed not in next 2 weeks', ['not', ['during', 'printed', ['week', 0, 1]]]],
  ['printed before today', ['before', 'printed', ['day', 0, 0]]],
  ['printed after 2 years ahead', ['after', 'printed', ['year', 2, 2]]],
  ['printed in 3 months ago to last month', ['during', 'printed', ['month', -3, -1]]],
])('%s and its spec give each other', (text, spec) => {
  expect(formatQuery(spec, options)).toBe(text);
  expect(parseQuery(text, options)).toEqual(spec);
});

test.each([
  [null, ''],
  [['not', ['or', [], null]], ''],
  [['and', ['or', [], ['eq', 'id', '1']]], 'id = 1'],
  [['year', 'printed', 2020], 'printed.year = 2020'],
  [['iexact', 'note', null], 'note is null'],
  [['exact', 'format', 7], 'format = "7"'],
])('%j is written %j', (spec, text) => {
  expect(formatQuery(spec, options)).toBe(text);
});

test('a date part is not taken for a field of the same path', () => {
  const clash = { schema: { due: { type: 'date' }, due__year: { type: 'integer' } } };
  for (const spec of [
    ['year', 'due', 2020],
    ['exact', 'due__year', 2020],
  ]) {
    expect(parseQuery(formatQuery(spec, clash), clash)).toEqual(spec);
  }
});

test('the deepest spec makes the round trip', () => {
  const spec = nest(64, (inner, level) => (level % 2 ? ['not', inner] : ['or', one, inner]), one);
  expect(parseQuery(formatQuery(spec, options), options)).toEqual(spec);
});

test.each([
  [['and', one, ['gt', 'gone', 5]], 'id = 1 and gone > 5', 'gone'],
  [['not', ['exact', 'pages', 'many']], 'not pages = "many"', '"many"'],
  [['any', 'gone', ['isnull', 'x', true]], 'any gone where (x is null)', 'gone'],
  [['near', 'title', 'x'], 'title near "x"', 'near'],
  [['before', 'title', ['day', 0, 0]], 'title before today', 'before'],
])('%j is refused, but can be shown to be mended', (spec, text, fault) => {
  refusalOf(() => formatQuery(spec, options));
  expect(writeLeniently(spec, schema)).toBe(text);
  const { start, end } = refusalOf(() => parseQuery(text, options));
  expect(text.slice(start, end)).toBe(fault);
});

test.each([
  [['eq', 'price', '1.50'], ['and', ['exact', 'price', 1.5], []], true],
  [['and', one, ['and', one, one]], ['and', one, one, one], true],
  [['exact', 'title', '1.50'], ['exact', 'title', '1.5'], false],
  [['contains', 'price', '1.50'], ['contains', 'price', '1.5'], false],
  [['gt', 'added', '2024-01-01'], ['gt', 'added', '2024-01-01T00:00Z'], false],
  [['not', ['not', one]], one, false],
])('%j means what %j does: %s', (a, b, isSame) => {
  expect(meaningOf(a, options) === meaningOf(b, options)).toBe(isSame);
});
