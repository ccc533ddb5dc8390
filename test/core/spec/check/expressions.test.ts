import {
  combineFilters,
  compileSpec,
  country,
  createQ,
  defineFieldType,
  describe as inWords,
  duration,
  explain,
  mapFields,
  parseQuery,
  parseSpec,
  resolveRelative,
  simplify,
  specFromParams,
  specToParams,
  toFilterParams,
  withFieldTypes,
} from 'changelist/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { books, expressionSpec, seeded } from '../../../support/arbitraries';
import { nest, refusalOf, schema } from '../../../support/library';

const options = { schema, allowExpressions: true };
const matches = (spec, row, more = {}) => compileSpec(spec, { ...options, ...more })(row);
const count = ['count', 'loans', []];

describe('refusals', () => {
  test.each([[['gt', 'pages', { field: 'id' }]], [['gt', count, 1]]])('%j is off by default', (spec) => {
    expect(refusalOf(() => parseSpec(['not', spec], { schema }))).toMatchObject({
      code: 'expressions_off',
      path: [1],
    });
  });

  test.each([
    [['icontains', 'title', { field: 'note' }], 'lookup_not_allowed', []],
    [['gt', 'added', { field: 'printed' }], 'cannot_compare', []],
    [['gt', 'pages', { field: 'loans__days' }], 'cannot_compare', []],
    [['gt', 'pages', { field: 'pagse' }], 'unknown_field', []],
    [['gt', 'pages', { field: 'id', plus: 1 }], 'invalid_value', []],
    [['contains', count, 1], 'lookup_not_allowed', []],
    [['gt', count, { field: 'pages' }], 'invalid_value', []],
    [['gt', count, 1.5], 'invalid_value', []],
    [['gt', ['count', 'loans'], 1], 'invalid_clause', []],
    [['gt', ['sum', 'loans', []], 1], 'invalid_clause', []],
    [['gt', ['count', 'author', []], 1], 'not_to_many', []],
    [['gt', ['count', 'loans__fines', []], 1], 'cannot_aggregate', []],
    [['gt', ['sum', 'loans', [], 'fines__cents'], 1], 'cannot_aggregate', []],
    [['gt', ['sum', 'loans', [], 'reader__born'], 1], 'cannot_aggregate', []],
    [['gt', ['max', 'tags', [], 'slug'], 'a'], 'cannot_aggregate', []],
    [['not', ['gt', ['count', 'loans', ['or', [], ['gt', 'x', 1]]], 1]], 'unknown_field', [1, 1, 2, 2]],
  ])('%j', (spec, code, path) => {
    expect(refusalOf(() => parseSpec(spec, options))).toMatchObject({ code, path });
  });

  test('a field with restricted lookups is in no comparison and no total', () => {
    const fields = { a: { type: 'integer' }, secret: { type: 'integer', lookups: ['exact'] } };
    const own = {
      schema: { ...fields, rows: { type: 'relation', many: true, fields } },
      allowExpressions: true,
    };
    for (const spec of [
      ['exact', 'a', { field: 'secret' }],
      ['exact', 'secret', { field: 'a' }],
      ['exact', ['max', 'rows', [], 'secret'], 1],
    ])
      expect(refusalOf(() => parseSpec(spec, own)).message).toContain('restricts its lookups');
  });

  test('aggregates inside aggregates keep to the limit on depth', () => {
    const own = {};
    own.rows = { type: 'relation', many: true, fields: own };
    const deep = nest(5000, (where) => ['gt', ['count', 'rows', where], 0], []);
    expect(refusalOf(() => parseSpec(deep, { schema: own, allowExpressions: true })).code).toBe('too_deep');
  });

  test('toFilterParams says neither', () => {
    for (const spec of [
      ['gt', 'pages', { field: 'id' }],
      ['gt', count, 1],
    ])
      expect(refusalOf(() => toFilterParams(['and', spec], options))).toMatchObject({
        code: 'unsupported_filter',
        path: [1],
      });
  });
});

describe('rows', () => {
  const amounts = (type) => ({ schema: { rows: { type: 'relation', many: true, fields: { n: { type } } } } });
  test.each([
    ['decimal', 'sum', ['0.1', '0.2'], 'exact', '0.3', true],
    ['float', 'sum', [0.1, 0.2], 'exact', 0.3, true],
    ['float', 'sum', [1e21, 1, -1e21], 'exact', 1, true],
    ['integer', 'sum', [2 ** 53 - 1, 2, null], 'exact', '9007199254740993', true],
    ['integer', 'sum', [null], 'exact', 0, true],
    ['integer', 'avg', [null], 'isnull', true, true],
    ['integer', 'avg', [0, 0, 1], 'gt', '0.33333333333333333333333333', true],
    ['integer', 'avg', [0, 0, 1], 'exact', 1 / 3, false],
    ['integer', 'avg', [0, 0, -1], 'lt', 0, true],
    ['integer', 'avg', [0, 0, -2], 'range', ['-0.67', '-0.66'], true],
    ['decimal', 'avg', ['0.1', '0.2', '0.3'], 'in', [0.2, 5], true],
    ['decimal', 'max', ['9', '10.5'], 'exact', 10.5, true],
    ['time', 'min', ['10:00', '9:30'], 'exact', '09:30', true],
  ])('%s: the %s of %j, %s %j', (type, name, values, lookup, argument, expected) => {
    const row = { rows: values.map((n) => ({ n })) };
    expect(matches([lookup, [name, 'rows', [], 'n'], argument], row, amounts(type))).toBe(expected);
  });

  test('a null on either side makes a comparison false, and its not true', () => {
    const spec = ['exact', 'pages', { field: 'price' }];
    expect([
      matches(spec, {}),
      matches(['not', spec], { pages: 1 }),
      matches(spec, { pages: 1, price: '1.0' }),
    ]).toEqual([false, true, true]);
  });

  test('a date part is read in the time zone', () => {
    const [spec, row] = [
      ['gt', 'added__date', { field: 'printed' }],
      { added: '2024-01-02T03:00Z', printed: '2024-01-01' },
    ];
    expect([matches(spec, row), matches(spec, row, { timeZone: 'America/Los_Angeles' })]).toEqual([
      true,
      false,
    ]);
  });

  test('bare keys can be counted, and what needs their fields is an error', () => {
    expect(matches(['exact', count, 2], { loans: [4, 5] })).toBe(true);
    expect(() => matches(['gt', ['sum', 'loans', [], 'days'], 1], { loans: [4] })).toThrow('bare key');
    expect(() => matches(['gt', 'pages', { field: 'id' }], { pages: 'many', id: 1 })).toThrow('"many"');
  });

  test('a special type is compared only with its like', () => {
    const types = { took: 'duration', planned: 'duration', from: 'country', to: 'country', name: 'text' };
    const own = withFieldTypes(
      Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }])),
      [duration, country],
    );
    expect(
      matches(
        ['gt', 'took', { field: 'planned' }],
        { took: '10:00:00', planned: '9:00:00' },
        { schema: own },
      ),
    ).toBe(true);
    for (const spec of [
      ['gt', 'from', { field: 'to' }],
      ['exact', 'from', { field: 'name' }],
    ])
      refusalOf(() => parseSpec(spec, { ...options, schema: own }));
  });

  test('cells are read as they are written', () => {
    const money = { type: 'decimal', written: { decimal: ',', suffix: ' €' } };
    const own = {
      a: money,
      b: { type: 'integer' },
      rows: { type: 'relation', many: true, fields: { a: money } },
    };
    const row = { a: '1.200,50 €', b: 1200, rows: [{ a: '0,50 €' }, { a: 'NA' }, { a: '1,00 €' }] };
    expect(
      matches(['and', ['gt', 'a', { field: 'b' }], ['exact', ['sum', 'rows', [], 'a'], 1.5]], row, {
        schema: own,
      }),
    ).toBe(true);
  });
});

test('mapFields and resolveRelative reach every part', () => {
  const spec = ['during', ['max', 'lendings', ['gt', 'length', { field: 'id' }], 'birthday'], ['day', 0, 0]];
  const fieldMapping = { lendings: 'loans', length: 'loans__days', birthday: 'loans__reader__born' };
  const measure = ['max', 'loans', ['gt', 'days', { field: 'id' }], 'reader__born'];
  expect(parseSpec(spec, { ...options, fieldMapping })).toEqual(spec);
  expect(resolveRelative(mapFields(spec, fieldMapping), { now: 0 })).toEqual([
    'range',
    measure,
    ['1970-01-01', '1970-01-01'],
  ]);
});

test.each([
  [['gt', 'added__date', { field: 'printed' }], 'Added is after Printed'],
  [['not', ['exact', 'title', { field: 'author__name' }]], 'Title is not the same as Author › Name'],
  [
    ['gte', ['count', 'loans', ['gte', 'days', 4]], 3],
    'Number of Loans (where Days is at least 4) is at least 3',
  ],
  [['lt', ['sum', 'loans', [], 'days'], 100], 'Total Days of Loans is less than 100'],
  [
    ['not', ['isnull', ['max', 'loans', [], 'reader__born'], true]],
    'Latest Reader › Born of Loans is not empty',
  ],
])('%j in words', (spec, words) => {
  expect(inWords(spec, options)).toBe(words);
});

test('explain gives what was compared, counted and totalled', () => {
  const row = { pages: 3, loans: [{ days: 1, reader: { born: '2001-02-03' } }, { days: 2 }] };
  const spec = [
    'and',
    ['gt', 'pages', { field: 'price' }],
    ['gt', count, 1],
    ['gt', ['avg', 'loans', [], 'days'], 2],
    ['isnull', ['min', 'loans', [], 'reader__born'], false],
  ];
  expect(explain(spec, row, options).children).toMatchObject([
    { kind: 'comparison', passed: false, values: [3, null] },
    { kind: 'aggregate', passed: true, value: 2 },
    { kind: 'aggregate', passed: false, value: 1.5 },
    { kind: 'aggregate', passed: true, value: '2001-02-03' },
  ]);
});

test('any spec keeps its rows through simplify, a URL, resolveRelative, explain and combineFilters', () => {
  const now = Date.UTC(2024, 0, 2);
  fc.assert(
    fc.property(expressionSpec, expressionSpec, books, (spec, second, rows) => {
      const select = (each) => rows.map(compileSpec(each, { ...options, now }));
      const expected = select(spec);
      expect(parseSpec(spec, options)).toEqual(spec);
      expect(select(simplify(spec))).toEqual(expected);
      expect(select(specFromParams(specToParams(spec), options))).toEqual(expected);
      expect(select(resolveRelative(spec, { now }))).toEqual(expected);
      expect(rows.map((row) => explain(spec, row, { ...options, now }).passed)).toEqual(expected);
      expect(select(combineFilters('and', [spec, second], options))).toEqual(
        select(second).map((passes, i) => passes && expected[i]),
      );
    }),
    seeded(400),
  );
});

test('q writes them, and checks them as it does', () => {
  const q = createQ(schema, { allowExpressions: true });
  expect(q.compare('added__date', 'gt', 'printed')).toEqual(['gt', 'added__date', { field: 'printed' }]);
  expect(q.count('loans', { days__gte: 4 }).gte(3)).toEqual([
    'gte',
    ['count', 'loans', ['gte', 'days', 4]],
    3,
  ]);
  expect(q.any('loans', (loan) => loan.sum('fines', 'cents').range([1, 2n]))).toEqual([
    'any',
    'loans',
    ['range', ['sum', 'fines', [], 'cents'], [1, '2']],
  ]);
  expect(refusalOf(() => q.compare('title', 'gt', 'pages')).code).toBe('cannot_compare');
  expect(refusalOf(() => createQ(schema).count('loans').gt(1)).code).toBe('expressions_off');
});

test('a total of an app’s own type is typed in that type’s unit', () => {
  const money = defineFieldType({
    name: 'money',
    base: 'integer',
    ordered: true,
    example: 999,
    read: (cents) => cents,
    parse: (text) => Math.round(Number(text) * 100),
    write: (cents) => (cents / 100).toFixed(2),
  });
  const own = withFieldTypes(
    { orders: { type: 'relation', many: true, fields: { price: { type: 'money' } } } },
    [money],
  );
  const spec = parseQuery('avg(orders.price) > 9', { ...options, schema: own });
  expect(spec).toEqual(['gt', ['avg', 'orders', [], 'price'], 900]);
  expect(inWords(spec, { ...options, schema: own })).toBe('Average Price of Orders is more than 9.00');
  expect(matches(spec, { orders: [{ price: 900 }, { price: 901 }] }, { schema: own })).toBe(true);
});
