import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rowsIn, RowTable } from '../../../../src/core/backends/columns/row-table';
import { atOnce } from '../../../../src/core/base/data/work';
import { fold } from '../../../../src/core/base/text/fold';
import { searchRows } from '../../../../src/core/list/table/search-rows';
import { seeded } from '../../../support/arbitraries';

const text = { type: 'text' };
const schema = {
  id: { type: 'integer' },
  name: text,
  tags: { type: 'relation', many: true, fields: { name: text } },
  owner: { type: 'relation', fields: { name: text } },
};

function found(table, search, searchFields) {
  const options = { schema, searchFields, isNamed: true, shown: [], ignoreAccents: true, locale: 'en' };
  return atOnce(rowsIn(atOnce(searchRows(table.all, search, options)))).map((row) => row.id);
}

test('a term is found within one cell, at its start or as the whole, and never across two', () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'B', 'é', 'ß', '\n', ' ', '1'), maxLength: 5 });
  const rows = fc
    .sample(
      fc.record({ name: fc.option(word), tags: fc.array(fc.record({ name: word }), { maxLength: 2 }) }),
      seeded(1500),
    )
    .map((row, id) => ({ ...row, id }));
  const table = new RowTable(rows, schema);
  const tests = { '': 'includes', '^': 'startsWith' };
  fc.assert(
    fc.property(
      fc.stringMatching(/^[abes1]{1,2}( ?[abes1])?$/),
      fc.constantFrom('', '^', '='),
      (term, mark) => {
        const matches = (cell) => (mark === '=' ? fold(cell) === term : fold(cell)[tests[mark]](term));
        const expected = rows.filter(({ id, name, tags }) =>
          [String(id), name ?? '', ...tags.map((tag) => tag.name)].some(matches),
        );
        expect(
          found(
            table,
            `"${term}"`,
            ['id', 'name', 'tags__name'].map((path) => mark + path),
          ),
        ).toEqual(expected.map((row) => row.id));
      },
    ),
    seeded(150),
  );
});

test('text that is too long to keep is searched all the same', () => {
  const rows = Array.from({ length: 1200 }, (_, id) => ({ id, name: `${'prose '.repeat(300)}#${id}.` }));
  const table = new RowTable(rows, schema);
  expect([found(table, '#3.', ['name']), found(table, '#1199.', ['name'])]).toEqual([[3], [1199]]);
});

test('ids are found by their digits, also 0 and beside blanks', () => {
  const table = new RowTable([{ id: 0 }, { id: null }, { id: 10 }, { id: 7 }], schema);
  expect(['0', 'n', 'undefined'].map((term) => found(table, term, ['id']))).toEqual([[0, 10], [], []]);
});

test('a bare key is an error only where the search has to read it', () => {
  const table = new RowTable(
    [
      { id: 1, name: 'ab', owner: 7 },
      { id: 2, name: 'c', owner: { name: 'a' } },
    ],
    schema,
  );
  expect(found(table, 'a', ['name', 'owner__name'])).toEqual([1, 2]);
  expect(() => found(table, 'c', ['name', 'owner__name'])).toThrow(/bare key/);
});
