import { PGlite } from '@electric-sql/pglite';
import { compileSpec, importQueryBuilder } from 'changelist/core';
import fc from 'fast-check';
import { formatQuery as exportQuery } from 'react-querybuilder';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';
import { refusalOf, schema } from '../../../support/library';

const options = { schema, allowExpressions: true };
const all = (...rules) => ({ combinator: 'and', rules });
const against = (field, operator, value) => ({ field, operator, value, valueSource: 'field' });
const over = (field, mode, threshold, ...rules) => ({
  field,
  operator: '=',
  value: all(...rules),
  match: { mode, threshold },
});
const read = (rule, more) => importQueryBuilder(all(rule), { ...options, ...more });
const loans = ['count', 'loans', []];

test.each([
  [against('printed', '>', 'author.born'), ['gt', 'printed', { field: 'author__born' }]],
  [
    against('title', '!=', 'note'),
    ['and', ['not', ['exact', 'title', { field: 'note' }]], ['isnull', 'note', false]],
  ],
  [
    against('id', 'between', 'pages,price'),
    ['and', ['gte', 'id', { field: 'pages' }], ['lte', 'id', { field: 'price' }]],
  ],
  [against('note', 'null', 'title'), ['isnull', 'note', true]],
  [
    over('loans', 'atLeast', 2, against('days', '<', 'id')),
    ['gte', ['count', 'loans', ['lt', 'days', { field: 'id' }]], 2],
  ],
  [over('loans', 'atMost', 2.5), ['lte', loans, 2]],
  [over('loans', 'exactly', 1), ['exact', loans, 1]],
])('%j needs allowExpressions', (rule, spec) => {
  expect(read(rule).spec).toEqual(spec);
  expect(read(rule, { allowExpressions: false }).problems).toMatchObject([{ code: 'no_equivalent' }]);
});

test('"at least one" is a quantifier, unless those are off', () => {
  expect(read(over('loans', 'atLeast', 1)).spec).toEqual(['any', 'loans', []]);
  expect(read(over('loans', 'atLeast', 1), { allowQuantifiers: false }).spec).toEqual(['gte', loans, 1]);
});

test('the other field is mapped too', () => {
  const fieldMapping = { stamp: 'added__date' };
  expect(read(against('printed', '<', 'stamp'), { fieldMapping }).spec[2]).toEqual({ field: 'added__date' });
});

test.each([
  [against('title', 'contains', 'note'), /one field's text/],
  [against('title', '=', ''), /unfinished/],
  [against('id', 'between', 'pages'), /unfinished/],
  [against('id', 'in', []), /unfinished/],
  [against('id', '=', 'pagse'), /Did you mean "pages"/],
  [against('id', '=', 'title'), /cannot be compared/],
  [against('added', '>', 'printed'), /__date/],
  [{ ...against('id', '=', 'p1'), valueSource: 'parameter' }, /"parameter"/],
  [{ field: 'id', operator: '=', value: { field: 'pages' } }, /expression/],
  [over('loans', 'atLeast', 0.5), /share/],
  [over('loans', 'atMost', -1), /threshold is -1/],
  [over('loans', 'exactly', '2'), /threshold is "2"/],
  [over('loans', 'most', 2), /"most"/],
  [over('loans.fines', 'atLeast', 2), /two to-many/],
  [over('loans', 'atMost', 2, against('gone', '=', 'id')), /Unknown field/],
])('%j is a problem, and its draft cannot run', (rule, message) => {
  const { problems, draft } = read(rule);
  expect(problems).toMatchObject([{ message: expect.stringMatching(message) }]);
  refusalOf(() => compileSpec(draft, options));
});

test("it selects the rows that react-querybuilder's own SQL selects", async () => {
  const number = { type: 'integer', nullable: true };
  const list = { type: 'relation', many: true, pk: 'value', fields: { value: number } };
  const own = { schema: { a: number, b: number, c: number, list }, allowExpressions: true };
  const db = new PGlite();
  await db.exec(`create table t as select row_number() over () as id, a, b, c, list
    from unnest('{1,2,null}'::int[]) a, unnest('{1,2,null}'::int[]) b, unnest('{1,2,null}'::int[]) c,
      (values (null::int[]), ('{}'), ('{1,null}'), ('{1,2,2}'), ('{1,1,1,null}')) l(list)`);
  const { rows } = await db.query('select * from t order by id');
  const nested = rows.map((row) => ({ ...row, list: row.list?.map((value) => ({ value })) }));

  const name = fc.constantFrom('a', 'b', 'c');
  const inner = fc.record({
    field: fc.constant(''),
    operator: fc.constantFrom('=', '!=', 'null'),
    value: fc.constantFrom(1, 2),
  });
  const leaf = fc.oneof(
    fc.tuple(name, fc.constantFrom('=', '!=', '<', '<=', '>', '>='), name).map((each) => against(...each)),
    fc
      .tuple(name, fc.constantFrom('in', 'notIn', 'between', 'notBetween'), fc.tuple(name, name))
      .map((each) => against(...each)),
    fc
      .tuple(fc.constantFrom('atLeast', 'atMost', 'exactly'), fc.constantFrom(0, 1, 1.5, 2, 3), inner)
      .map((each) => over('list', ...each)),
  );
  const { group } = fc.letrec((tie) => ({
    group: fc.record({
      combinator: fc.constantFrom('and', 'or'),
      not: fc.boolean(),
      rules: fc.array(fc.oneof({ maxDepth: 2 }, leaf, tie('group')), { minLength: 1, maxLength: 2 }),
    }),
  }));
  const property = fc.asyncProperty(group, async (query) => {
    const sql = exportQuery(structuredClone(query), { format: 'sql', preset: 'postgresql' });
    const theirs = await db.query(`select id from t where ${sql} order by id`);
    const ours = nested.filter(compileSpec(importQueryBuilder(query, own).spec, own));
    expect(ours.map(({ id }) => id)).toEqual(theirs.rows.map(({ id }) => id));
  });
  await fc.assert(property, seeded(300));
  await db.close();
}, 120_000);
