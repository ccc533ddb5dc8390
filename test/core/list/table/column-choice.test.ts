import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrangeColumns, termOf } from '../../../../src/core/list/table/column-choice';
import { choiceOf } from '../../../../src/core/list/table/edit-columns';
import { readListState, writeListState } from '../../../../src/core/list/table/url-state';
import { seeded } from '../../../support/arbitraries';

/** `-a` starts hidden, and `_` has no label. */
const columnsOf = (text) =>
  text.split(' ').map((term) => {
    const id = term.replace('-', '');
    return { id, label: id === '_' ? '' : id, hidden: term !== id };
  });

test.each([
  ['no choice', 'a -b c', [], 'a -b c'],
  ['only what differs', 'a -b c', ['b', '-c'], 'a b -c'],
  ['a new column follows its neighbour', 'a new b c', ['c', 'a', 'b'], 'c a new b'],
  ['a new first column is first', 'new a b', ['b', 'a'], 'new b a'],
  ['a new hidden column stays hidden', 'a b -new', ['b', 'a'], 'b -new a'],
  ['a column that is gone', 'a b', ['gone', 'b', 'a'], 'b a'],
  ['the only one that showed is gone', 'a b', ['gone', '-b', '-a'], 'b -a'],
  ['a repeated id', 'a b', ['b', 'a', '-b'], 'b a'],
  ['one with no label keeps its place', 'a b _', ['-_', 'b', 'a'], 'b a _'],
  ['one with no label is not the one that shows', '_ a', ['-a'], '_ a'],
])('%s', (_, own, choice, expected) => {
  expect(arrangeColumns(columnsOf(own), choice).map(termOf).join(' ')).toBe(expected);
});

const defaults = { filter: [], search: '', ordering: [], page: 1, pageSize: 25 };
const form = { prefix: '', defaults, pageSizes: [25], choosesColumns: true };

test('any arrangement of any ids comes back from a URL', () => {
  const id = fc.string({ unit: fc.constantFrom(...'a-," é&'), minLength: 1, maxLength: 4 });
  const columns = fc.uniqueArray(fc.record({ id, label: fc.constant('x'), hidden: fc.boolean() }), {
    selector: (column) => column.id,
    minLength: 1,
  });
  const cases = columns.chain((own) =>
    fc.tuple(fc.constant(own), fc.shuffledSubarray(own, { minLength: own.length }), fc.nat(1023)),
  );
  fc.assert(
    fc.property(cases, ([own, order, bits]) => {
      const wanted = order.map((column, i) => ({ ...column, hidden: i > 0 && Boolean((bits >> i) & 1) }));
      const url = writeListState('/', { ...defaults, columns: choiceOf(own, wanted) }, form);
      expect(arrangeColumns(own, readListState(url, form).state.columns)).toEqual(wanted);
    }),
    seeded(1000),
  );
});

test('without the choice, a `columns` parameter is the app’s', () => {
  const plain = { ...form, choosesColumns: false };
  const { state } = readListState('/?columns=3', plain);
  expect(state).not.toHaveProperty('columns');
  expect(writeListState('/?columns=3', state, plain)).toBe('/?columns=3');
});
