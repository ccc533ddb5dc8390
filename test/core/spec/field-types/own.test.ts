import { PGlite } from '@electric-sql/pglite';
import {
  compileSpec,
  createQ,
  defineFieldType,
  describe,
  formatQuery,
  orderingToSql,
  parseQuery,
  parseSpec,
  sortRows,
  toSql,
  withFieldTypes,
} from 'changelist/core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { rating, uuid } from '../../../../stories/own-types/types';

const SIZES = ['S', 'M', 'L'];
const sizeDefinition = {
  name: 'size',
  base: 'text',
  ordered: true,
  example: 'M',
  read: (text) => SIZES.find((each) => each === text.toUpperCase()),
  compare: (a, b) => SIZES.indexOf(a) - SIZES.indexOf(b),
};
const size = defineFieldType({ ...sizeDefinition, sqlType: '"Size"' });
const code = defineFieldType({
  name: 'code',
  base: 'text',
  example: 'A',
  read: (text) => text.toUpperCase(),
});
const cents = defineFieldType({
  name: 'cents',
  base: 'integer',
  ordered: true,
  example: 999,
  read: (value) => value,
  parse: (text) => Math.round(Number(text) * 100),
  write: (value) => String(value / 100),
});

const fields = {
  id: { type: 'integer' },
  key: { type: 'uuid' },
  stars: { type: 'rating' },
  size: { type: 'size' },
  wanted: { type: 'size' },
  code: { type: 'code' },
  price: { type: 'cents' },
};
const reviews = { type: 'relation', many: true, fields: { stars: fields.stars, size: fields.size } };
const schema = withFieldTypes({ ...fields, reviews }, [uuid, rating, size, code, cents]);
const mapping = {
  table: 'item',
  columns: Object.keys(fields),
  relations: { reviews: { table: 'review', columns: ['stars'], from: 'id', to: 'item_id' } },
};
const options = { schema, mapping, allowExpressions: true };

const [A, B] = ['0b9d6c1e-52a7-4f0c-9a55-3f1c7d2e8b40', 'e2f08a35-6c1d-4b79-b3e4-91a7c5d0f268'];
const shout = (key) => key.toUpperCase().replaceAll('-', '');
const rows = [
  {
    id: 1,
    key: shout(B),
    stars: 5,
    size: 'L',
    wanted: 'S',
    code: 'X',
    price: 900,
    reviews: [{ stars: 5 }, { stars: 4 }],
  },
  { id: 2, key: A, stars: '2', size: 'S', wanted: 'M', code: '', price: 9, reviews: [{ stars: 1 }] },
  { id: 3, key: null, stars: null, size: 'M', wanted: 'M', code: null, price: null },
];
const ids = (some) => some.map(({ id }) => id);

let db;
beforeAll(async () => {
  db = await PGlite.create();
  await db.exec(`
    CREATE TYPE "Size" AS ENUM ('S', 'M', 'L');
    CREATE TABLE item (id int, key uuid, stars smallint, size "Size", wanted "Size", code text, price int);
    CREATE TABLE review (item_id, stars) AS VALUES (1, 5), (1, 4), (2, 1)`);
  await db.query('INSERT INTO item SELECT * FROM json_populate_recordset(NULL::item, $1)', [rows]);
}, 60_000);
afterAll(() => db.close());

test.each([
  [['exact', 'key', shout(A)], [2]],
  [
    ['in', 'key', [B, shout(A)]],
    [1, 2],
  ],
  [
    ['not', ['exact', 'key', B]],
    [2, 3],
  ],
  [
    ['or', ['exact', 'key', B], ['exact', 'key', A]],
    [1, 2],
  ],
  [['gte', 'stars', '3'], [1]],
  [['range', 'stars', [1, 2]], [2]],
  [
    ['gt', 'size', 's'],
    [1, 3],
  ],
  [
    ['in', 'size', ['s', 'L']],
    [1, 2],
  ],
  [['exact', 'code', 'x'], [1]],
  [['isnull', 'code', true], [3]],
  [['exact', 'price', 9], [2]],
  [['gt', 'size', { field: 'wanted' }], [1]],
  [['gt', ['avg', 'reviews', [], 'stars'], 4.25], [1]],
])('%j selects the same rows in memory, in PostgreSQL and through the text form', async (spec, expected) => {
  expect(ids(rows.filter(compileSpec(spec, options)))).toEqual(expected);
  const { sql, params } = toSql(spec, options);
  expect(ids((await db.query(`SELECT id FROM item WHERE ${sql} ORDER BY id`, params)).rows)).toEqual(
    expected,
  );
  const again = parseQuery(formatQuery(spec, options), options);
  expect(ids(rows.filter(compileSpec(again, options)))).toEqual(expected);
});

test.each([
  ['key', [2, 1, 3]],
  ['-stars', [3, 1, 2]],
  ['size', [2, 3, 1]],
])('both sort by %s alike', async (term, expected) => {
  expect(ids(sortRows(rows, [term], options))).toEqual(expected);
  expect(
    ids((await db.query(`SELECT id FROM item ORDER BY ${orderingToSql([term], options)}`)).rows),
  ).toEqual(expected);
});

test('a list is sent whole, whatever its values hold', async () => {
  const odd = ['a,b', 'NULL', '"{\\}"'];
  const name = defineFieldType({
    name: 'name',
    base: 'text',
    sqlType: 'varchar',
    example: 'a',
    read: String,
  });
  const own = {
    schema: withFieldTypes({ name: { type: 'name' } }, [name]),
    mapping: { table: 't', columns: ['name'] },
  };
  const { sql, params } = toSql(['in', 'name', odd], { ...own, firstParam: 2 });
  const found = await db.query(`SELECT name FROM unnest($1::text[]) t (name) WHERE ${sql}`, [
    [...odd, 'a'],
    ...params,
  ]);
  expect(found.rows.map((row) => row.name)).toEqual(odd);
});

test('SQL refuses an order that only the app knows', () => {
  const own = {
    ...options,
    schema: withFieldTypes({ size: fields.size, wanted: fields.size }, [defineFieldType(sizeDefinition)]),
  };
  expect(toSql(['exact', 'size', 'm'], own).params).toEqual(['M']);
  expect(() => toSql(['gt', 'size', 'M'], own)).toThrow('Give it the sqlType');
  expect(() => toSql(['gt', 'size', { field: 'wanted' }], own)).toThrow('Give it the sqlType');
  expect(() => orderingToSql(['size'], own)).toThrow('Give it the sqlType');
});

test.each([
  [['exact', 'key', 'abc'], 'Write a value of the type uuid, such as "123e4567'],
  [['gt', 'key', A], 'only: exact, in, isnull'],
  [['icontains', 'key', 'a'], 'only: exact, in, isnull'],
  [['exact', 'stars', 6], 'Write a value of the type rating, such as 4'],
  [['exact', 'stars', 2.5], 'Write a value of the type rating'],
  [['exact', 'code', ''], 'Write a value of the type code'],
  [['exact', 'stars', { field: 'price' }], 'One is a rating, and the other a cents'],
  [['gt', ['max', 'reviews', [], 'size'], 1], 'this is a size'],
])('%j is refused', (spec, message) => {
  expect(() => parseSpec(spec, options)).toThrow(message);
});

test('a row that does not fit is an error', () => {
  expect(() => compileSpec(['gt', 'stars', 1], options)({ stars: 9 })).toThrow('A row holds 9 at "stars"');
});

test.each([
  [`key = ${shout(A)}`, ['exact', 'key', A], `key = "${A}"`],
  [`key = ${A}`, ['exact', 'key', A], `key = "${A}"`],
  ['stars >= 4 stars', ['gte', 'stars', 4], 'stars >= 4'],
  ['stars in ("★★", 5)', ['in', 'stars', [2, 5]], 'stars in (2, 5)'],
  ['price < 9', ['lt', 'price', 900], 'price < 9'],
  ['code = "a and b"', ['exact', 'code', 'A AND B'], 'code = "A AND B"'],
  ['code = "null"', ['exact', 'code', 'NULL'], 'code = "NULL"'],
])('the text %s', (text, spec, written) => {
  expect(parseQuery(text, options)).toEqual(spec);
  expect(formatQuery(spec, options)).toBe(written);
});

test('text that is no value is explained', () => {
  expect(() => parseQuery('stars = 9', options)).toThrow('Give from 1 to 5 stars.');
  expect(() => parseQuery('key = 9', options)).toThrow(
    '“9” does not fit this field. Write a value such as 123e',
  );
});

test('a sentence shows it, q writes it, and the schema is still JSON', () => {
  expect(describe(createQ(schema)({ stars__gte: 4 }), options)).toBe('Stars is at least ★★★★☆');
  expect(JSON.parse(JSON.stringify(schema))).toEqual({ ...fields, reviews });
});

test('the error for an unknown type points to defineFieldType', () => {
  expect(() => parseSpec(['exact', 'key', A], { schema: fields })).toThrow('defineFieldType');
});

test.each([
  [{ name: '' }, 'Give it a name'],
  [{ name: 'text' }, 'That name is taken'],
  [{ name: 'duration' }, 'That name is taken'],
  [{ name: 'constructor' }, 'That name is taken'],
  [{ base: 'string' }, 'Use one of text, integer, decimal, float'],
  [{ read: undefined }, 'Its read is undefined. Give a function'],
  [{ show: '★' }, 'Its show is "★"'],
  [{ label: 1 }, 'Its label is 1'],
  [{ ordered: 'yes' }, 'Give true or false'],
  [{ sqltype: 'uuid' }, 'Did you mean "sqlType"'],
  [{ sqlType: 'text OR true' }, "Give only a type's name"],
  [{ example: 1 }, 'as a string'],
  [{ example: 'XL' }, 'Its read refuses its example'],
  [{ read: () => true }, 'Its read must give undefined, or text'],
  [{ read: (text) => `${text}!` }, 'It must leave a stored value as it is'],
  [{ compare: (a, b) => a > b }, 'It must give a number'],
  [{ write: (text) => `size ${text}` }, 'Make parse and write agree'],
])('a definition with %o is refused', (change, message) => {
  expect(() => defineFieldType({ ...sizeDefinition, ...change })).toThrow(message);
});

test('withFieldTypes takes only types, and each name once', () => {
  expect(() => defineFieldType('uuid')).toThrow('Give { name, base, example, read }');
  expect(() => withFieldTypes(fields, uuid)).toThrow('Give an array');
  expect(() => withFieldTypes(fields, [sizeDefinition])).toThrow('what defineFieldType returns');
  expect(() => withFieldTypes(fields, [size, defineFieldType(sizeDefinition)])).toThrow(
    'Two field types are named "size"',
  );
});
