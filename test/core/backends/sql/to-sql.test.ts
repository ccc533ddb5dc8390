import { PGlite } from '@electric-sql/pglite';
import { compileSpec, orderingToSql, sortRows, toSql } from 'changelist/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { dateParts } from '../../../../src/core/base/values/date-parts';
import { seeded, spec, toManySpec } from '../../../support/arbitraries';
import { refusalOf, schema } from '../../../support/library';
import { shelf } from '../../../support/shelf';
import { loadShelf, mapping } from '../../../support/shelf-database';

const rows = shelf(60);
['50%', 'a_b', 'a\\b', "'; DROP TABLE t1; --", 'Maße', 'line\nbreak', '\uffee'].forEach(
  (title, i) => (rows[i].title = title),
);
const db = new PGlite();

beforeAll(() => loadShelf(db, rows), 60_000);

afterAll(() => db.close());

async function expectSameRows(each, timeZone = 'UTC') {
  const options = { schema, mapping, timeZone, allowRegex: true };
  const { sql, params } = toSql(each, options);
  const found = await db.query(`SELECT id FROM t1 WHERE ${sql} ORDER BY id`, params);
  const expected = rows.filter(compileSpec(each, options)).map((row) => row.id);
  expect(
    found.rows.map((row) => row.id),
    sql,
  ).toEqual(expected);
  return expected.length;
}

const zones = fc.constantFrom('UTC', 'America/New_York', 'Asia/Kolkata');

test.each([
  ['any spec', spec],
  ['a spec on to-many relations', toManySpec],
])(
  '%s selects the rows that compileSpec does',
  async (_, specs) => {
    const sizes = new Set();
    await fc.assert(
      fc.asyncProperty(specs, zones, async (each, zone) => void sizes.add(await expectSameRows(each, zone))),
      seeded(700),
    );
    expect(sizes.size).toBeGreaterThan(30);
  },
  120_000,
);

test('every date part agrees', async () => {
  const samples = {
    integer: [0, 1, 3, 7, 10, 30, 52, 59, 2023],
    date: ['2023-12-31'],
    time: ['22:00', '03:00:00.000001'],
  };
  for (const [part, { gives }] of Object.entries(dateParts)) {
    for (const value of samples[gives])
      await expectSameRows(['lte', `added__${part}`, value], 'America/New_York');
  }
});

test.each([
  [['contains', 'title', '0%'], 1],
  [['icontains', 'title', '_'], 1],
  [['endswith', 'title', '\\b'], 1],
  [['in', 'title', ["'; DROP TABLE t1; --", '{"a,}', 'NULL']], 1],
  [['iexact', 'title', 'MASSE'], 0],
  [['iregex', 'title', '^LINE.\\ybreak'], 1],
  [['range', 'title', ['\uff00', '\uffff']], 1],
  [['contains', 'weight', 'e-07'], 12],
  [['gt', 'weight', 1e20], 12],
  [['lt', 'id', '99999999999999999999999'], 60],
  [['exact', 'opens__second', 61], 0],
  [['not', ['range', 'added', ['9999-12-31T23:00-05:00', '0001-01-01T00:00+05:00']]], 60],
])('%j selects %i', async (each, count) => expect(await expectSameRows(each)).toBe(count));

test('values are only parameters, numbered from firstParam', () => {
  expect(
    toSql(['not', ['icontains', 'author__name', "o'_"]], { schema, mapping, alias: 'b', firstParam: 3 }),
  ).toEqual({
    sql: 'NOT EXISTS (SELECT 1 FROM "person" t1 WHERE t1."id" = "b"."author_id" AND UPPER(t1."name"::text) COLLATE "default" LIKE UPPER($3::text))',
    params: ["%o'\\_%"],
  });
});

const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const subqueriesOf = (each) => toSql(each, { schema, mapping }).sql.match(/FROM [("]/g)?.length ?? 0;

test('alternatives on one field are one list', () => {
  const names = many(10_000, String);
  const any = ['or', ...names.map((name) => ['exact', 'author__name', name])];
  const none = ['and', ...names.map((name) => ['not', ['in', 'title', [name]]])];
  for (const each of [any, ['not', any], none])
    expect(toSql(each, { schema, mapping }).params).toEqual([names]);
});

test.each([
  [
    [
      'and',
      ['gte', 'author', 0],
      ['not', ['contains', 'author__name', 'a']],
      ['not', ['exact', 'author__born', '2024-01-01']],
    ],
    1,
  ],
  [['or', ['gt', 'loans__days', 1], ['any', 'loans', ['lt', 'id', 9]], ['not', ['none', 'loans', []]]], 1],
  [['and', ['all', 'loans', ['gt', 'days', 0]], ['not', ['exact', 'loans__id', 3]]], 1],
  [['and', ['any', 'loans', ['gt', 'days', 1]], ['any', 'loans', ['lt', 'days', 1]]], 2],
])('%j needs %i subqueries', async (each, count) => {
  expect(subqueriesOf(each)).toBe(count);
  expect(await expectSameRows(each)).toBeGreaterThan(0);
});

test('a spec past maxSubqueries is refused', () => {
  const separate = (count) => ['and', ...many(count, (i) => ['any', 'loans', ['gt', 'days', -i]])];
  expect(subqueriesOf(separate(100))).toBe(100);
  expect(refusalOf(() => subqueriesOf(separate(101))).message).toMatch('100 subqueries (maxSubqueries)');
  expect(toSql(separate(101), { schema, mapping, maxSubqueries: Infinity }).params).toHaveLength(101);
  expect(() => toSql([], { schema, mapping, maxSubqueries: NaN })).toThrow('maxSubqueries is NaN');

  const tied = (i) => [
    'and',
    ['or', ['gt', 'pages', i], ['gt', 'loans__days', i]],
    ['or', ['lt', 'id', i], ['gt', 'loans__id', i]],
  ];
  expect(subqueriesOf(['or', ...many(12, tied)])).toBe(12);
  refusalOf(() => subqueriesOf(['or', ...many(13, tied)]));
});

test('a parameter past the last that a driver can send is refused', () => {
  const write = (firstParam) => toSql(['range', 'pages', [1, 2]], { schema, mapping, firstParam });
  expect(write(65_532).sql).toContain('$65533');
  expect(refusalOf(() => write(65_533)).message).toMatch('65,533 parameters');
});

test('a field that the mapping lacks is an error', () => {
  const bare = { schema, mapping: { table: 'book', columns: ['id'] } };
  expect(() => toSql(['exact', 'title', 'a'], bare)).toThrow('no column for "title"');
  expect(() => toSql(['exact', 'author', 1], bare)).toThrow('no relation for "author"');
});

test.each([[['pages', '-price']], [['-author__born', 'added']], [['author', '-lent', 'opens']]])(
  '%j sorts as sortRows does',
  async (ordering) => {
    const found = await db.query(
      `SELECT id FROM t1 ORDER BY ${[...orderingToSql(ordering, { schema, mapping }), 'id']}`,
    );
    expect(found.rows.map((row) => row.id)).toEqual(
      sortRows(rows, ordering, { schema }).map((row) => row.id),
    );
  },
);

test.each(['s', '-s', 'code', '-code', 'n', '-n'])('%s sorts as shown, as sortRows does', async (term) => {
  const labels = { a: "waiting's \\ $1 ?", "w'": 'approved 😀' };
  const choices = Object.entries(labels).map(([value, label]) => ({ value, label }));
  const options = {
    schema: {
      s: { type: 'text', nullable: true },
      code: { type: 'text', choices },
      n: { type: 'integer', nullable: true },
    },
    mapping: { table: 't', columns: ['s', 'code', 'n'] },
    sortAs: 'shown',
  };
  const some = [null, '', 'a', "w'", 'other'].map((s, id) => ({ id, s, code: s, n: id % 3 || null }));
  const found = await db.query(
    'SELECT id FROM json_to_recordset($1) t(id int, s text, code text, n int) ' +
      `ORDER BY ${orderingToSql([term], options)}, id`,
    [JSON.stringify(some)],
  );
  expect(found.rows).toEqual(sortRows(some, [term], options).map(({ id }) => ({ id })));
});

test('a column that cannot be null is sorted as its index is', () => {
  expect(orderingToSql(['-id'], { schema, mapping, sortAs: 'shown' })).toEqual(['"t1"."id" DESC']);
});

test('a to-many path cannot be sorted by', () => {
  expect(() => orderingToSql(['-loans__days'], { schema, mapping })).toThrow(
    'cannot be sorted by "-loans__days"',
  );
});
