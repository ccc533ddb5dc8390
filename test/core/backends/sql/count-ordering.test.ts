import { PGlite } from '@electric-sql/pglite';
import { orderingToSql, readListRequest, sortRows, SpecError } from 'changelist/core';
import { afterAll, beforeAll, expect, test } from 'vitest';

const id = { type: 'integer' };
const many = (fields = {}) => ({ type: 'relation', many: true, fields: { id, ...fields } });
const schema = {
  id,
  reviews: many({ likes: many() }),
  tags: many(),
  stock: many({ count: id }),
  author: { type: 'relation', nullable: true, fields: { id, prizes: many() } },
};
const table = (name, from, to, more) => ({ table: name, columns: ['id'], from, to, ...more });
const mapping = {
  table: 'book',
  columns: ['id'],
  relations: {
    reviews: table('review', 'id', 'book_id'),
    tags: table('tag', 'id', 'id', { through: { table: 'book_tag', from: 'book_id', to: 'tag_id' } }),
    author: table('author', 'author_id', 'id', { relations: { prizes: table('prize', 'id', 'author_id') } }),
  },
};
const options = { schema, mapping, allowExpressions: true };
const rows = [
  { id: 1, reviews: [1, 2], tags: [1], author: { id: 1, prizes: [] } },
  { id: 2, reviews: [], tags: [1, 2], author: null },
  { id: 3, reviews: [3, 4, 5], author: { id: 2, prizes: [1, 2] } },
  { id: 4, reviews: [6, 7], tags: [1, 2], author: { id: 1, prizes: [] } },
];
const ids = (some) => some.map((row) => row.id);

let db;
beforeAll(async () => {
  db = await PGlite.create();
  await db.exec(`
    CREATE TABLE book (id, author_id) AS VALUES (1, 1), (2, NULL), (3, 2), (4, 1);
    CREATE TABLE review (id, book_id) AS VALUES (1, 1), (2, 1), (3, 3), (4, 3), (5, 3), (6, 4), (7, 4);
    CREATE TABLE tag (id) AS VALUES (1), (2);
    CREATE TABLE book_tag (book_id, tag_id) AS VALUES (1, 1), (2, 1), (2, 2), (4, 1), (4, 2);
    CREATE TABLE author (id) AS VALUES (1), (2);
    CREATE TABLE prize (id, author_id) AS VALUES (1, 2), (2, 2)`);
}, 60_000);
afterAll(() => db.close());

test.each([
  [['reviews__count'], [2, 1, 4, 3]],
  [['-reviews__count'], [3, 1, 4, 2]],
  [
    ['-reviews__count', '-tags__count'],
    [3, 4, 1, 2],
  ],
  [['tags__count'], [3, 1, 2, 4]],
  [['-author__prizes__count'], [3, 1, 2, 4]],
])('%j is the same order in memory and in PostgreSQL', async (ordering, expected) => {
  for (const sortAs of ['stored', 'shown']) {
    expect(ids(sortRows(rows, ordering, { ...options, sortAs }))).toEqual(expected);
    const terms = orderingToSql(ordering, { ...options, sortAs });
    expect(ids((await db.query(`SELECT id FROM book ORDER BY ${terms.join()}, id`)).rows)).toEqual(expected);
  }
});

test("a row's own count comes before its array, and must be a whole number", () => {
  const own = [
    { id: 1, reviews__count: '10', reviews: [1] },
    { id: 2, reviews__count: 9n },
    { id: 3, reviews: { count: 3 } },
    { id: 4, reviews__count: null, reviews: [1, 2] },
  ];
  expect(ids(sortRows(own, ['reviews__count'], options))).toEqual([4, 3, 2, 1]);
  expect(() => sortRows([{ reviews__count: 'many' }], ['reviews__count'], options)).toThrow(
    'A row holds "many" at "reviews__count"',
  );
});

test('a count needs allowExpressions', () => {
  expect(() => sortRows(rows, ['reviews__count'], { schema })).toThrow('unless allowExpressions is set');
  expect(() => orderingToSql(['-reviews__count'], { schema, mapping })).toThrow(SpecError);
});

test.each([
  ['stock__count', 'Use a whole field that each row has one of'],
  ['reviews__likes__count', 'Unknown field "count"'],
  ['author__count', 'Unknown field "count"'],
])('%s is no count', (path, message) => {
  expect(() => sortRows(rows, [path], options)).toThrow(message);
});

test('a field that is called reviews__count is that field', () => {
  const annotated = {
    schema: { ...schema, reviews__count: id },
    mapping: { table: 'b', columns: ['reviews__count'] },
  };
  expect(orderingToSql(['reviews__count'], annotated)).toEqual(['"b"."reviews__count"']);
});

test('a server takes expressions and counts only where it allows them, and says so', async () => {
  const filter = ['gte', ['count', 'reviews', []], 3];
  const read = (params, given) =>
    readListRequest(new Request(`http://localhost/?${new URLSearchParams(params)}`), given);
  const both = { filter: JSON.stringify(filter), ordering: '-reviews__count' };
  expect(await read(both, options)).toMatchObject({
    filter,
    ordering: ['-reviews__count'],
    description: { features: { regex: false, expressions: true } },
  });
  expect((await read({}, { schema })).description.features).toEqual({ regex: false });
  for (const [param, code] of [
    ['filter', 'expressions_off'],
    ['ordering', 'cannot_sort'],
  ])
    await expect(read({ [param]: both[param] }, { schema })).rejects.toMatchObject({
      status: 400,
      body: { param, code },
    });
});
