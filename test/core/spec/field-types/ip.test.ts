import { PGlite } from '@electric-sql/pglite';
import { canonicalIp, compileSpec, ip, parseSpec, sortRows, toSql, withFieldTypes } from 'changelist/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { seeded } from '../../../support/arbitraries';

const schema = withFieldTypes({ id: { type: 'integer' }, address: { type: 'ip' } }, [ip]);
const options = { schema, mapping: { table: 'host', columns: ['id', 'address'] } };

const octets = fc
  .array(fc.constantFrom('0', '9', '10', '010', '128', '255'), { minLength: 4, maxLength: 4 })
  .map((parts) => parts.join('.'));
const groups = fc
  .array(fc.constantFrom('0', '0', '0', '0000', '1', 'FFFF', '0db8'), { minLength: 8, maxLength: 8 })
  .map((parts) => parts.join(':'));
const masked = (address, lengths) =>
  fc
    .tuple(address, fc.constantFrom('', '', ...lengths.map((length) => `/${length}`)))
    .map((parts) => parts.join(''));
const address = fc.oneof(
  masked(octets, [0, 1, 8, 9, 24, 32]),
  masked(groups, [0, 1, 16, 64, 127]),
  fc.constantFrom(
    '::',
    '::2',
    '::1:0',
    '1::',
    '::ffff:10.0.0.9',
    '::9.9.9.9',
    '64:ff9b::10.0.0.1',
    '10/8',
    '10.9/16',
  ),
);
const rows = fc
  .sample(fc.option(address, { freq: 20 }), seeded(400))
  .map((each, id) => ({ id, address: each }));
const db = new PGlite();

beforeAll(async () => {
  await db.exec('CREATE TABLE host (id int, address inet)');
  await db.query('INSERT INTO host SELECT * FROM json_populate_recordset(NULL::host, $1)', [rows]);
}, 60_000);
afterAll(() => db.close());

test("the canonical form and the order are PostgreSQL's", async () => {
  const found = await db.query('SELECT id, address FROM host ORDER BY address, id');
  expect(
    sortRows(rows, ['address'], { schema }).map((row) => ({
      ...row,
      address: canonicalIp(row.address) ?? null,
    })),
  ).toEqual(found.rows);
});

test('every lookup selects the same rows in PostgreSQL', async () => {
  const rule = fc.oneof(
    fc.tuple(fc.constantFrom('exact', 'within', 'within', 'gt', 'lte'), fc.constant('address'), address),
    fc.tuple(fc.constantFrom('in', 'range'), fc.constant('address'), fc.tuple(address, address)),
  );
  await fc.assert(
    fc.asyncProperty(rule, async (spec) => {
      const { sql, params } = toSql(spec, options);
      const found = await db.query(`SELECT id FROM host WHERE ${sql} ORDER BY id`, params);
      expect(rows.filter(compileSpec(spec, options)).map(({ id }) => ({ id }))).toEqual(found.rows);
    }),
    seeded(400),
  );
});

test('pasted forms are read', () =>
  expect([' [2001:DB8::0001]/64\n', '１０.0.0.1/32'].map(canonicalIp)).toEqual([
    '2001:db8::1/64',
    '10.0.0.1',
  ]));

test.each([
  '',
  '10.0.0',
  '10/9',
  '256.0.0.1',
  '1.1.1.1/33',
  '1::2::3',
  ':::',
  '1:2:3:4:5:6:7::8',
  '::g',
  '::1.2.3.999',
  'fe80::1%eth0',
])('%j is refused', (text) => {
  expect(() => parseSpec(['exact', 'address', text], options)).toThrow('an address or a network');
});

test('within is for addresses, and an address is no text', () => {
  expect(() => parseSpec(['within', 'id', 1], options)).toThrow('for ip fields');
  expect(() => parseSpec(['contains', 'address', '10'], options)).toThrow('does not list "contains"');
  expect(() =>
    parseSpec(['exact', 'address', '::1'], { schema: JSON.parse(JSON.stringify(schema)) }),
  ).toThrow('withFieldTypes');
});
