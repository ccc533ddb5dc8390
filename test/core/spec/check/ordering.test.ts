import { readListRequest, sortRows } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  quoteOrdering,
  readTerm,
  splitOrdering,
  writeTerm,
} from '../../../../src/core/spec/check/ordering-terms';

test('any names survive the trip through one parameter', () => {
  const path = fc.string({ unit: fc.constantFrom(...'a-," \\\n+'), maxLength: 5 });
  const terms = fc.array(fc.record({ path, descending: fc.boolean() }), { maxLength: 4 });
  fc.assert(
    fc.property(terms, (meant) => {
      const ordering = meant.map(writeTerm);
      expect(ordering.map(readTerm)).toEqual(meant);
      expect(splitOrdering(quoteOrdering(ordering).join())).toEqual(ordering);
    }),
    { numRuns: 5000 },
  );
});

test.each([
  ['-a, b ,,', ['-a', 'b']],
  ['a\\,b\\\\', ['a\\', 'b\\\\']],
  ['"x",--5,5" disk', ['"x"', '--5', '5" disk']],
  ['-"Sales, net", "-5 to 0"', ['-Sales, net', '"-5 to 0"']],
])('the parameter %j holds %j', (text, ordering) => {
  expect(splitOrdering(text)).toEqual(ordering);
});

test('without sortAs, nulls come first in a descending order, and choices go by their codes', () => {
  const choices = [
    { value: 'w', label: 'Approved' },
    { value: 'a', label: 'Waiting' },
  ];
  const schema = { s: { type: 'text', choices } };
  const sorted = (sortAs) => sortRows([{ s: 'a' }, { s: null }, { s: 'w' }], ['-s'], { schema, sortAs });
  expect(sorted(undefined).map(({ s }) => s)).toEqual([null, 'w', 'a']);
  expect(sorted('shown').map(({ s }) => s)).toEqual(['a', 'w', null]);
});

test('a request says how it is sorted', async () => {
  const read = (query) => readListRequest(new Request(`http://app.test/?${query}`), { schema: {} });
  expect((await read('')).sortAs).toBe('stored');
  expect((await read('sort_as=shown')).sortAs).toBe('shown');
  await expect(read('sort_as=label')).rejects.toMatchObject({ status: 400, body: { param: 'sort_as' } });
});
