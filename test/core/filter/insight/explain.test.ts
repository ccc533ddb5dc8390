import { compileSpec, explain } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { books, seeded, spec, toManySpec } from '../../../support/arbitraries';
import { refusalOf, schema } from '../../../support/library';

const options = { schema, timeZone: 'America/New_York', now: Date.UTC(2024, 0, 1, 3) };
const row = {
  title: 'Emma',
  pages: 474,
  printed: '1815-12-23',
  author: { id: 1, name: 'Austen' },
  tags: ['a', 'b'],
  loans: [
    { id: 1, days: 3, fines: [{ cents: 50 }] },
    { id: 2, days: 30, fines: [{ cents: 0 }, { cents: 900 }] },
  ],
};
const tagged = ['and', ['exact', 'tags', 'a'], ['exact', 'tags', 'b']];

test.each([
  [['gt', 'pages', 400], true, [474]],
  [['exact', 'note', 'x'], false, [null]],
  [['year', 'printed', 1815], true, ['1815-12-23']],
  [['exact', 'author', 2], false, [1]],
  [['exact', 'tags', 'b'], true, ['a', 'b']],
  [['gt', 'loans__fines__cents', 900], false, [50, 0, 900]],
])('%j gives its verdict and what the row holds', (rule, passed, values) => {
  expect(explain(rule, row, options)).toEqual({ kind: 'rule', spec: rule, passed, values });
});

test.each([[[]], [null], [['not', []]]])('%j is passed with no rule', (empty) => {
  expect(explain(empty, row, options)).toEqual({ kind: 'empty', spec: [], passed: true });
});

test('every rule is judged, also after the one that decides', () => {
  const { children } = explain(['and', ['lt', 'pages', 9], [], ['exact', 'title', 'Emma']], row, options);
  expect(children.map(({ passed }) => passed)).toEqual([false, true]);
});

test('tied rules pass one by one and fail together, except under a not', () => {
  const children = [{ passed: true }, { passed: true }];
  expect(explain(tagged, row, options)).toMatchObject({ passed: false, apart: true, children });
  expect(explain(['not', tagged], row, options)).toMatchObject({
    passed: false,
    child: { passed: true, apart: false, children },
  });
});

test('a quantifier has a verdict for each related row, where pk is that row’s key', () => {
  expect(explain(['all', 'tags', ['exact', 'pk', 'a']], row, options)).toMatchObject({
    passed: false,
    related: [
      { row: 'a', verdict: { passed: true, values: ['a'] } },
      { row: 'b', verdict: { passed: false, values: ['b'] } },
    ],
  });
});

test('friendly names work inside a quantifier', () => {
  const fieldMapping = { out: 'loans', out__length: 'loans__days' };
  expect(explain(['any', 'out', ['gt', 'length', 7]], row, { schema, fieldMapping })).toMatchObject({
    passed: true,
    spec: ['any', 'loans', ['gt', 'days', 7]],
  });
});

test('a bad spec or row is named', () => {
  expect(refusalOf(() => explain(['and', ['gt', 'page', 1]], row, options)).path).toEqual([1]);
  expect(() => explain(['any', 'loans', ['gt', 'days', 1]], { loans: [7] }, options)).toThrow(
    'The relation "loans" arrived as the bare key 7',
  );
});

test.each([
  ['any spec', spec],
  ['specs on to-many relations', toManySpec],
])('the verdict is that of compileSpec, for %s', (_, specs) => {
  fc.assert(
    fc.property(specs, books, (each, rows) => {
      const verdicts = rows.map((book) => explain(each, book, options).passed);
      expect(verdicts).toEqual(rows.map(compileSpec(each, options)));
    }),
    seeded(1000),
  );
});
