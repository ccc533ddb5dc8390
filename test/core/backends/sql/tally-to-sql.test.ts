import { PGlite } from '@electric-sql/pglite';
import { compileSpec, tally, tallyToSql, toSql } from 'changelist/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { identity } from '../../../../src/core/backends/describe/choices';
import { checkAsk } from '../../../../src/core/spec/tally/check';
import { seeded } from '../../../support/arbitraries';
import { ask, AUTO_BANDS } from '../../../support/asks';
import { schema } from '../../../support/library';
import { shelf } from '../../../support/shelf';
import { loadShelf, mapping } from '../../../support/shelf-database';

const rows = shelf(60);
const db = new PGlite();
beforeAll(() => loadShelf(db, rows), 60_000);
afterAll(() => db.close());

async function fromDatabase(each, options) {
  const { sql, params, read } = tallyToSql(each, { schema, mapping, ...options });
  return read((await db.query(sql, params)).rows);
}

test('any ask has the groups that it has in memory, in the same order', async () => {
  const sizes = new Set();
  await fc.assert(
    fc.asyncProperty(
      ask,
      fc.constantFrom('UTC', 'America/New_York', 'Asia/Kolkata'),
      async (each, timeZone) => {
        const { by } = checkAsk(each, { schema });
        // A row and a database may spell one value differently.
        const plain = (groups) =>
          groups.map((group) => ({
            ...group,
            keys: group.keys.map((key, i) => identity(key, by[i].target.type)),
          }));
        const expected = tally(rows, each, { schema, timeZone });
        expect(plain(await fromDatabase(each, { timeZone }))).toEqual(plain(expected));
        sizes.add(expected.length);
      },
    ),
    seeded(600),
  );
  expect(sizes.size).toBeGreaterThan(25);
}, 120_000);

async function bandsOf(path, values, bands) {
  await db.exec(`DROP TABLE IF EXISTS lone; CREATE TABLE lone (pages int, price numeric, weight float8)`);
  await db.query(`INSERT INTO lone (${path}) SELECT (json_populate_recordset(NULL::lone, $1)).${path}`, [
    values.map((value) => ({ [path]: value })),
  ]);
  const groups = await fromDatabase(
    { by: [{ path, bands }] },
    { mapping: { table: 'lone', columns: [path] } },
  );
  return groups.map(({ keys }) => keys[0]);
}

test.each(AUTO_BANDS)('bands that fit the %s values %j', async (path, values, edges) => {
  expect(await bandsOf(path, [...values, null], 'auto')).toEqual([...edges, null]);
});

test.each(['weight', 'price'])('an infinity or NaN in %s is a group of its own', async (path) => {
  for (const bands of ['auto', 0.1]) {
    const found = await bandsOf(path, ['NaN', 'Infinity', '-Infinity', 1.25, 9], bands);
    expect(found).toEqual(['-Infinity', 1.2, 9, 'Infinity', 'NaN']);
  }
});

test('keys are written as REST Framework writes them', async () => {
  const by = ['price', 'lent', 'pages', 'added', 'opens'];
  const filter = ['and', ['exact', 'price', 10], ...by.map((path) => ['isnull', path, false])];
  const [{ keys }] = await fromDatabase({ filter, by });
  expect(keys).toEqual([
    '10.00',
    expect.any(Boolean),
    expect.any(Number),
    expect.stringMatching(/^202\d-.*T.*Z$/),
    expect.stringMatching(/^\d\d:\d\d/),
  ]);
});

test('a further condition applies, apart from the filter, under any alias', async () => {
  const [search, filter] = [
    ['exact', 'loans__days', 1],
    ['exact', 'loans__days', 2],
  ];
  const each = { filter, by: [{ path: 'pages', bands: 2 }] };
  const where = toSql(search, { schema, mapping, alias: 't2' });
  const expected = tally(rows.filter(compileSpec(search, { schema })), each, { schema });
  expect(expected.length).toBeGreaterThan(0);
  expect(await fromDatabase(each, { where, alias: 't2' })).toEqual(expected);
});
