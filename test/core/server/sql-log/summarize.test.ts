import { fromDrizzleLog, fromKnexLog, fromPrismaLog, summarizeQueries } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';

const summarize = (...texts) => summarizeQueries(texts.map((sql) => ({ sql })));
const numbers = (groups) => groups.map(({ queries }) => queries.map(({ number }) => number));

test.each([
  ['a = 1', 'a =  -2.5e3'],
  [`a = 'it''s (1'`, 'a = NULL'],
  ['a = true', 'a = false'],
  [`a = '2020-01-01'::date`, 'a = NULL'],
  ['a IN (1)', 'a IN (1, -2,  -3)'],
  ['a in ($1,$2) limit $3', 'a in ($1) limit $2'],
  [`a IN ('x'::uuid)`, `a IN ('y'::uuid, 'z'::uuid)`],
  ['(a, b) IN ((1, 2))', '(a, b) IN ((1, 2), (3, 4))'],
  ['a = ANY(ARRAY[1])', 'a = ANY(ARRAY[1,2])'],
  ['VALUES (1, now()) RETURNING a', `VALUES (2, now()), (DEFAULT, now()), ('x', now()) RETURNING a`],
  ['SELECT 1 /* trace 1 */', 'SELECT 1 /* trace 2 */'],
  ['2 times: VALUES (%s)', '? times: VALUES (%s)'],
])('similar, and not duplicates: %s | %s', (a, b) => {
  expect(summarize(a, b)).toMatchObject({ similar: [{ count: 2 }], duplicates: [] });
});

test.each([
  ['FROM t1', 'FROM t2'],
  ['FROM "1"', 'FROM "2"'],
  ['a - 1', 'a + 1'],
  ['a IS NULL', 'a IS TRUE'],
  ['a IN (1)', 'a NOT IN (1)'],
  ['a IN (1, b)', 'a IN (1, c)'],
  ['f(1)', 'f(1, 2)'],
  ['VALUES (1)', 'VALUES (1, 2)'],
  ['a IN (SELECT b, 1)', 'a IN (SELECT b, 1, 2)'],
  ['a::int', 'a::text'],
  [`a = 'open`, `a = 'ajar`],
])('not similar: %s | %s', (a, b) => {
  expect(summarize(a, b).similar).toEqual([]);
});

test('duplicates share their text, parameters and database', () => {
  const sql = 'SELECT $1';
  const { similar, duplicates } = summarizeQueries([
    { sql, params: [1], time: 1 },
    { sql, params: ['1'], time: 2 },
    { sql, params: [1], time: 4 },
    { sql, params: [1], alias: 'replica' },
  ]);
  expect(numbers(similar)).toEqual([[1, 2, 3]]);
  expect(numbers(duplicates)).toEqual([[1, 3]]);
  expect([similar[0].timeMs, duplicates[0].timeMs]).toEqual([7, 5]);
});

test.each([
  ['n+1', ['a = 1', 'a = 1', 'a = 2']],
  ['similar', ['a = 1', 'a = 2']],
  ['duplicate', ['a = 1', 'a = 1', 'a = 1']],
  ['transaction', ['BEGIN', 'BEGIN', 'BEGIN']],
])('a group of kind %s', (kind, texts) => {
  expect(summarize(...texts).similar).toMatchObject([{ kind }]);
});

test.each([
  ['0.007', 7],
  ['1.001', 1001],
  [0.25, 0.25],
  [0, 0],
  ...[undefined, null, '', 'soon', NaN, -1, Infinity].map((time) => [time, undefined]),
])('a time of %j is %j ms', (time, ms) => {
  expect(summarizeQueries([{ sql: 'a', time }])).toMatchObject({
    timeMs: ms ?? 0,
    untimed: ms === undefined ? 1 : 0,
    queries: [{ timeMs: ms }],
  });
});

test('an executemany counts once, and a query that Django could not name still counts', () => {
  expect(summarize('3 times: a', '? times: b', null).queries).toMatchObject([
    { sql: 'a', times: 3 },
    { sql: 'b', times: null },
    { sql: '', times: undefined },
  ]);
});

test('a bad log is refused with its cause', () => {
  expect(() => summarizeQueries({ queries: [] })).toThrow('must be a list');
  expect(() => summarizeQueries([{ sql: 'a' }, { query: 'b' }])).toThrow('Query 2 is {"query":"b"}');
  expect(() => summarizeQueries([null])).toThrow('Query 1 is null');
});

test('queries group by their template, whatever the literals', () => {
  const literal = fc.oneof(
    fc.integer().map(String),
    fc.string().map((text) => `'${text.replaceAll("'", "''")}'`),
  );
  const entry = fc.record({ table: fc.nat(3), values: fc.array(literal, { minLength: 1, maxLength: 3 }) });
  const write = ({ table, values }) => `SELECT * FROM t${table} WHERE a IN (${values}) AND b > ${values[0]}`;
  const repeated = (keys) =>
    [...new Set(keys)]
      .map((key) => keys.flatMap((each, index) => (each === key ? index + 1 : [])))
      .filter((group) => group.length > 1)
      .sort();
  fc.assert(
    fc.property(fc.array(entry), fc.nat(4), (some, again) => {
      const entries = [...some, ...some.slice(0, again)];
      const { similar, duplicates } = summarize(...entries.map(write));
      expect(numbers(similar).sort()).toEqual(repeated(entries.map(({ table }) => table)));
      expect(numbers(duplicates).sort()).toEqual(repeated(entries.map(write)));
    }),
    seeded(500),
  );
});

test('Prisma’s parameters are kept even where they are not JSON', () => {
  const params = '[2021-04-14 13:25:26.778 UTC,1]';
  expect(
    fromPrismaLog([
      { query: 'a', params, duration: 3 },
      { query: 'b', params: '[]' },
    ]),
  ).toEqual([{ sql: 'a', params, time: 3 }, { sql: 'b' }]);
});

test('Knex’s bindings become text that JSON can carry', () => {
  expect(fromKnexLog([{ sql: 'a', bindings: [2n ** 64n, new Date(0)], time: 2 }, { sql: 'BEGIN;' }])).toEqual(
    [{ sql: 'a', params: '["18446744073709551616","1970-01-01T00:00:00.000Z"]', time: 2 }, { sql: 'BEGIN;' }],
  );
});

test.each([
  ['Query: select 1', { sql: 'select 1' }],
  ['Query: select $1 -- params: [" -- params: [1]"]', { sql: 'select $1', params: '[" -- params: [1]"]' }],
  [`Query: select '-- params: [', $1 -- params: [1]`, { sql: `select '-- params: [', $1`, params: '[1]' }],
  ['Query: select $1 -- why -- params: [1]', { sql: 'select $1 -- why', params: '[1]' }],
  [
    { query: 'select $1', params: [1] },
    { sql: 'select $1', params: '[1]' },
  ],
])('Drizzle’s %j', (entry, query) => {
  expect(fromDrizzleLog([entry])).toEqual([query]);
});

test('an adapter refuses another library’s log', () => {
  expect(() => fromPrismaLog([{ sql: 'a' }])).toThrow('Entry 1 of the Prisma log is {"sql":"a"}');
  expect(() => fromKnexLog(undefined)).toThrow('must be a list');
});
