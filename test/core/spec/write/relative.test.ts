import { describe, parseSpec, resolveRelative } from 'changelist/core';
import { expect, test } from 'vitest';
import { matches, refusalOf, schema } from '../../../support/library';

// Already Sunday 31 March in Paris, where the clocks go forward that night.
const options = { now: Date.parse('2024-03-30T23:30Z'), timeZone: 'Europe/Paris' };

test.each([
  ['during', ['day', -6, 0], ['range', 'printed', ['2024-03-25', '2024-03-31']], 'is within the last 7 days'],
  ['during', ['week', 1, 1], ['range', 'printed', ['2024-04-01', '2024-04-07']], 'is within next week'],
  [
    'during',
    ['month', -3, -1],
    ['range', 'printed', ['2023-12-01', '2024-02-29']],
    'is within 3 months ago to last month',
  ],
  [
    'during',
    ['quarter', 0, 1],
    ['range', 'printed', ['2024-01-01', '2024-06-30']],
    'is within the next 2 quarters',
  ],
  ['before', ['day', 0, 0], ['lt', 'printed', '2024-03-31'], 'falls before today'],
  ['after', ['year', -1, -1], ['gt', 'printed', '2023-12-31'], 'falls after last year'],
])('%s %j', (lookup, period, fixed, words) => {
  expect(resolveRelative(['not', [lookup, 'printed', period]], options)).toEqual(['not', fixed]);
  expect(describe([lookup, 'printed', period], { schema })).toBe(`Printed ${words}`);
});

test('today is the 23 hours that it has', () => {
  const instants = ['2024-03-30T22:59Z', '2024-03-30T23:00Z', '2024-03-31T21:59Z', '2024-03-31T22:00Z'];
  expect(
    instants.map((added) => matches(['during', 'added__date', ['day', 0, 0]], { added }, options)),
  ).toEqual([false, true, true, false]);
});

test.each([
  [['during', 'added', ['day', 0, 0]], 'Add __date'],
  [['during', 'printed', ['day', 1, 0]], 'in order'],
  [['before', 'printed', '2024-01-01'], '[unit, from, to]'],
  [['after', 'printed', ['year', 0, 9000]], 'up to'],
])('refuses %j', (spec, advice) =>
  expect(refusalOf(() => parseSpec(spec, { schema })).message).toContain(advice),
);
