import { describe as inWords } from 'changelist/core';
import { expect, test } from 'vitest';
import { createFilterStore } from '../../../../src/core/filter/builder/store';
import { findWarnings } from '../../../../src/core/filter/insight/warnings';
import { schema } from '../../../support/library';

const options = { schema, allowExpressions: true };
const count = ['count', 'loans', []];
const average = ['avg', 'loans', [], 'days'];

const warningsOf = (...rules) =>
  findWarnings(createFilterStore(['and', ...rules], options).getState().root).map(({ kind, mends }) => [
    kind,
    ...mends.map((mend) => mend.spec),
  ]);

test('two rules on one count or total can conflict', () => {
  const apart = [
    ['gt', count, 5],
    ['lt', count, 2],
  ];
  expect(warningsOf(...apart)).toEqual([['conflict', ['or', ...apart]]]);
  expect(warningsOf(['exact', count, 1], ['exact', count, 2])).toEqual([['conflict', ['in', count, [1, 2]]]]);
  expect(warningsOf(['range', average, [9, 1]])).toEqual([['backwards', ['range', average, [1, 9]]]]);
});

test.each([
  [
    ['gt', count, 5],
    ['lt', ['count', 'loans', ['gt', 'days', 1]], 2],
  ],
  [
    ['gt', count, 5],
    ['lt', ['count', 'tags', []], 2],
  ],
  [
    ['gt', average, 1],
    ['lt', average, 2],
  ],
  [
    ['not', ['gt', average, 1]],
    ['not', ['lte', average, 1]],
  ],
  [
    ['gt', ['count', 'loans', ['gt', 'gone', 1]], 5],
    ['gt', count, 1],
  ],
])('%j and %j are no conflict', (a, b) => {
  expect(warningsOf(a, b)).toEqual([]);
});

test('the total of a field called Total does not stutter', () => {
  const orders = { type: 'relation', many: true, fields: { total: { type: 'decimal' } } };
  expect(inWords(['lt', ['sum', 'orders', [], 'total'], 100], { ...options, schema: { orders } })).toBe(
    'Combined Total of Orders is less than 100',
  );
});
