import { compileSpec, explain as inDetail, ip, searchSpec, toSql, withFieldTypes } from 'changelist/core';
import fc from 'fast-check';
import pg from 'pg';
import postgres3 from 'postgres';
import postgres4 from 'postgres-4';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { seeded } from '../support/arbitraries';

// Each driver, on a real PostgreSQL with its JIT compiler on, as it is by default.
const namespace = `to_sql_${process.pid}`;
const settings = {
  search_path: namespace,
  jit: 'on',
  statement_timeout: 20_000,
  TimeZone: 'Pacific/Chatham',
};
const database = process.env.PGDATABASE ?? 'postgres';
const client = new pg.Client({
  database,
  options: Object.entries(settings)
    .map(([name, value]) => `-c ${name}=${value}`)
    .join(' '),
});
const [sql3, sql4] = [postgres3, postgres4].map((open) => open({ database, max: 1, connection: settings }));
const drivers = {
  pg: async (text, params) => (await client.query(text, params)).rows,
  'postgres 3': (text, params) => sql3.unsafe(text, params),
  'postgres 4': (text, params) => sql4.unsafe(text, params),
};

const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const typed = (types) => Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));

// A field's type, its column's, and the values that the rows take in turn.
const columns = {
  small: ['integer', 'smallint', [1, -32768, 32767]],
  count: ['integer', 'integer', [1, 2147483647, 5]],
  big: ['integer', 'bigint', ['9223372036854775807', '1']],
  whole: ['integer', 'numeric', ['99999999999999999999999', '1']],
  price: ['decimal', 'numeric', ['1.50', '0.1000000000000000000001']],
  weight: ['float', 'float8', [0.1, 1e21, 1e-7]],
  live: ['boolean', 'boolean', [true, false]],
  day: ['date', 'date', ['0001-01-01', '0099-03-04', '2024-07-01', '9999-12-31']],
  at: [
    'datetime',
    'timestamptz',
    [
      '2024-07-01T22:30:01.000001Z',
      '2024-07-01T22:30:01.000002Z',
      '2024-01-01T23:30:10Z',
      '0099-01-02T00:00Z',
    ],
  ],
  opens: ['time', 'time', ['09:30:15.000001', '09:30:15']],
  title: ['text', 'text', ['a', '{"a,}', 'NULL', 'a\\b', '', 'true']],
  code: ['text', 'uuid', ['00000000-0000-0000-0000-000000000001', 'ffffffff-0000-0000-0000-000000000001']],
  mood: ['text', 'mood', ['sad', 'glad']],
  address: ['ip', 'inet', ['10.0.0.1', '::1']],
  email: ['text', 'text COLLATE blind', ['Ann@example.com', 'bob@EXAMPLE.com']],
};
const kinds = withFieldTypes(
  typed({
    id: 'integer',
    ...Object.fromEntries(Object.entries(columns).map(([name, [type]]) => [name, type])),
  }),
  [ip],
);
const things = many(40, (id) => ({
  id,
  ...Object.fromEntries(
    Object.entries(columns).map(([name, [, , values]]) => [name, values[id % (values.length + 1)] ?? null]),
  ),
}));
const ofThings = {
  schema: kinds,
  mapping: { table: 'thing', columns: Object.keys(kinds) },
  allowRegex: true,
  allowExpressions: true,
};

// Every kind of relation leads back to the same table, so that paths can mix them in any order.
const person = typed({ id: 'integer', age: 'integer', name: 'text' });
person.boss = { type: 'relation', nullable: true, fields: person };
person.staff = { type: 'relation', many: true, fields: person };
person.friends = { type: 'relation', many: true, fields: person };

function peopleIn(table) {
  const mapping = { table, columns: ['id', 'age', 'name'], relations: {} };
  Object.assign(mapping.relations, {
    boss: { ...mapping, from: 'boss_id', to: 'id' },
    staff: { ...mapping, from: 'id', to: 'boss_id' },
    friends: {
      ...mapping,
      from: 'id',
      to: 'id',
      through: { table: `${table}_friend`, from: 'one', to: 'other' },
    },
  });
  return { schema: person, mapping, allowExpressions: true };
}

async function createPeople(table, count) {
  await client.query(`
    CREATE TABLE ${table} AS SELECT id, NULLIF(id * 7 % 5, 4) AS age, 'n' || id AS name,
      CASE WHEN id % 4 > 0 THEN id * 11 % (${count} / 3) END AS boss_id FROM generate_series(0, ${count - 1}) id;
    CREATE TABLE ${table}_friend AS SELECT id AS one, (id * 5 + n) % ${count} AS other
      FROM ${table}, generate_series(1, id % 3) n;
    ALTER TABLE ${table} ADD PRIMARY KEY (id);
    CREATE INDEX ON ${table} (boss_id);
    CREATE INDEX ON ${table}_friend (one);
    ANALYZE ${table}, ${table}_friend`);
  const rows = await drivers.pg(`SELECT * FROM ${table} ORDER BY id`);
  for (const row of rows) Object.assign(row, { boss: rows[row.boss_id] ?? null, staff: [], friends: [] });
  for (const row of rows) row.boss?.staff.push(row);
  for (const { one, other } of await drivers.pg(`SELECT * FROM ${table}_friend`))
    rows[one].friends.push(rows[other]);
  return rows;
}

let team, town;

beforeAll(async () => {
  await client.connect();
  await client.query(`
    CREATE SCHEMA ${namespace};
    CREATE TYPE mood AS ENUM ('sad', 'glad');
    CREATE COLLATION blind (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
    CREATE TABLE thing (id int, ${Object.entries(columns).map(([name, [, type]]) => `${name} ${type}`)})`);
  await client.query('INSERT INTO thing SELECT * FROM json_populate_recordset(NULL::thing, $1)', [
    JSON.stringify(things),
  ]);
  team = await createPeople('team', 30);
  town = await createPeople('town', 3500);
});

afterAll(async () => {
  await client.query(`DROP SCHEMA ${namespace} CASCADE`);
  await Promise.all([client.end(), sql3.end(), sql4.end()]);
});

async function expectSameRows(run, rows, spec, options) {
  const { sql: where, params } = toSql(spec, options);
  const found = await run(`SELECT id FROM ${options.mapping.table} WHERE ${where} ORDER BY id`, params);
  const expected = rows.filter(compileSpec(spec, options)).map((row) => row.id);
  expect(
    found.map((row) => row.id),
    where.slice(0, 2000),
  ).toEqual(expected);
  return expected.length;
}

async function explain(spec, options, how = '') {
  const { sql: where, params } = toSql(spec, options);
  const text = `EXPLAIN (${how}FORMAT JSON) SELECT id FROM ${options.mapping.table} WHERE ${where}`;
  return (await drivers.pg(text, params))[0]['QUERY PLAN'][0];
}

describe.each(Object.entries(drivers))('with %s', (_, run) => {
  const count = (spec, timeZone = 'UTC') => expectSameRows(run, things, spec, { ...ofThings, timeZone });

  test.each(Object.keys(columns))('values reach the column "%s" whole', async (name) => {
    const values = columns[name][2];
    for (const value of values) {
      expect(await count(['exact', name, value])).toBeGreaterThan(0);
      expect(await count(['in', name, [value, null]])).toBeGreaterThan(0);
      await count(['gt', name, value]);
      await count(['range', name, [values[0], value]]);
    }
    expect(await count(['not', ['in', name, values]])).toBeGreaterThan(0);
    expect(await count(['in', name, []])).toBe(0);
  });

  test('an instant before year 1 or after 9999 is read', async () => {
    expect(await count(['range', 'at', ['0001-01-01T00:00+05:00', '9999-12-31T23:00-05:00']])).toBe(32);
  });

  test.each(['small', 'count', 'big', 'whole'])(
    'a long list may go beyond the range of "%s"',
    async (name) => {
      for (const beyond of [40_000, 2 ** 32 + 5, '9223372036854775807', '99999999999999999999999']) {
        const rule = ['in', name, [...many(200, (i) => -i), 1, beyond]];
        for (const spec of [rule, ['not', rule], ['or', rule, ['lt', 'id', 3]]])
          expect(await count(spec)).toBeGreaterThan(0);
      }
    },
  );

  test.each([
    'CET',
    'EET',
    'WET',
    'MET',
    'cet',
    'EST',
    'PST',
    'IST',
    'BST',
    'GMT',
    'EST5EDT',
    'Japan',
    'Etc/GMT+5',
  ])('the zone %s has the hours that it has in the browser', async (timeZone) => {
    for (let hour = 0; hour < 24; hour++)
      await count(['and', ['gt', 'at', '2000-01-01'], ['hour', 'at', hour]], timeZone);
  });

  test.each([
    ['contains', 'email', 'EXAMPLE'],
    ['icontains', 'email', 'ANN'],
    ['startswith', 'email', 'A'],
    ['iendswith', 'email', '.COM'],
    ['regex', 'email', '@e'],
    ['iregex', 'email', '^B'],
    ['contains', 'at__week_day', '2'],
    ['endswith', 'at__second', '0'],
    ['contains', 'opens__second', '5'],
  ])('%s on %s', async (...rule) => expect(await count(rule)).toBeGreaterThan(0));

  test.each([
    ...Object.entries(columns).flatMap(([name, [type, , values]]) =>
      (type === 'boolean' ? ['exact'] : ['exact', 'gt', 'lte']).map((lookup) => [lookup, name, values]),
    ),
    ...['iexact', 'contains', 'icontains', 'istartswith', 'endswith', 'iendswith'].flatMap((lookup) => [
      [lookup, 'title', ['A', '\\b', '"a,', '_', 'null']],
      [lookup, 'email', ['ANN@example.com', 'com']],
    ]),
    ['iregex', 'email', ['^A', 'm$']],
    ['contains', 'count', ['1', '7']],
    ['gte', 'at__hour', [1, 23]],
    ['within', 'address', ['10.0.0.0/8', '10.0.0.0/30']],
  ])('a long run of %s on %s is one test', async (lookup, path, values) => {
    for (const used of [values.slice(0, 1), values.slice(-2), values]) {
      const rules = many(101, (i) => [lookup, path, used[i % used.length]]);
      for (const members of [rules, rules.map((rule) => ['not', rule])])
        for (const word of ['and', 'or']) {
          const spec = [word, ['range', 'id', [3, word === 'and' ? 99 : 4]], ...members];
          expect(toSql(spec, ofThings).params.length).toBeLessThan(5);
          await count(spec);
        }
    }
  });

  const [numbers, texts] = [
    ['id', 'small', 'count', 'big', 'whole', 'price', 'weight', 'at__second'],
    ['title', 'code', 'mood', 'email'],
  ];
  test.each([[numbers], [texts], [['day', 'at__date']], [['opens', 'at__time']], [['live']], [['address']]])(
    'any two of %j are compared',
    async (paths) => {
      for (const path of paths)
        for (const field of paths)
          for (const spec of [
            ['exact', path, { field }],
            ['not', ['lt', path, { field }]],
          ])
            await count(spec, 'Asia/Kolkata');
    },
  );

  test.each(['small', 'count', 'big', 'whole', 'price', 'weight', 'day', 'at', 'opens'])(
    'the totals of "%s" are exact',
    async (name) => {
      const [type, , values] = columns[name];
      const alike = { type: 'relation', many: true, fields: kinds };
      const mapping = {
        ...ofThings.mapping,
        relations: { alike: { ...ofThings.mapping, from: 'title', to: 'title' } },
      };
      const options = { ...ofThings, schema: { ...kinds, alike }, mapping };
      const rows = things.map((row) => ({
        ...row,
        alike: things.filter(({ title }) => title !== null && title === row.title),
      }));
      for (const total of ['integer', 'decimal', 'float'].includes(type)
        ? ['sum', 'avg', 'min', 'max']
        : ['min', 'max']) {
        const measure = [total, 'alike', ['lt', 'id', 22], name];
        // The very value of some row's total is the hardest one to be on the right side of.
        const { value } = inDetail(['isnull', measure, false], rows[1], options);
        for (const argument of [String(value), ...values])
          for (const lookup of ['exact', 'gt'])
            await expectSameRows(run, rows, [lookup, measure, argument], options);
      }
    },
  );

  test('70,000 values are sent', async () => {
    expect(await count(['in', 'count', many(70_000, Number)])).toBe(20);
  });
});

const relations = fc.array(fc.constantFrom('boss', 'staff', 'friends'), { maxLength: 2 });
const pathTo = (...ends) =>
  fc.tuple(relations, fc.constantFrom(...ends)).map((path) => path.flat().join('__'));
const ofOneRow = fc.constantFrom('age', 'id', 'boss', 'boss__age', 'boss__boss__age');
const rule = fc.oneof(
  fc.tuple(
    fc.constantFrom('exact', 'gt', 'lte'),
    ofOneRow,
    ofOneRow.map((field) => ({ field })),
  ),
  fc.tuple(fc.constantFrom('exact', 'exact', 'gt', 'lt'), pathTo('age'), fc.integer({ min: 0, max: 3 })),
  fc.tuple(fc.constant('isnull'), pathTo('age', 'boss', 'staff'), fc.boolean()),
);

function specsOf(depth) {
  if (!depth) return rule;
  const inner = specsOf(depth - 1);
  const group = fc.tuple(fc.constantFrom('and', 'or'), inner, inner, inner);
  const quantified = fc.tuple(fc.constantFrom('any', 'all', 'none'), pathTo('staff', 'friends'), inner);
  const over = fc.tuple(fc.constantFrom('staff', 'friends', 'boss__staff'), fc.oneof(inner, fc.constant([])));
  const measure = fc.oneof(
    over.map((rows) => ['count', ...rows]),
    fc
      .tuple(fc.constantFrom('sum', 'avg', 'min', 'max'), over, ofOneRow)
      .map(([name, rows, of]) => [name, ...rows, of]),
  );
  const aggregate = fc.oneof(
    fc.tuple(fc.constantFrom('exact', 'gt', 'lte'), measure, fc.integer({ min: 0, max: 3 })),
    fc.tuple(fc.constant('isnull'), measure, fc.boolean()),
  );
  return fc.oneof(rule, group, group, group, fc.tuple(fc.constant('not'), inner), quantified, aggregate);
}

test.each([0, 2, Infinity])(
  'with maxCorrelated %d, any mix of relations selects the right rows',
  async (most) => {
    const options = { ...peopleIn('team'), maxCorrelated: most, maxSubqueries: Infinity };
    const sizes = new Set();
    await client.query('SET jit = off');
    try {
      await fc.assert(
        fc.asyncProperty(specsOf(3), async (spec) => {
          sizes.add(await expectSameRows(drivers.pg, team, spec, options));
        }),
        seeded(600),
      );
    } finally {
      await client.query('RESET jit');
    }
    expect(sizes.size).toBeGreaterThan(25);
  },
);

describe('on 3,500 rows', () => {
  const options = peopleIn('town');

  test('12 counts are answered, and 13 refused', async () => {
    const counts = (length) => [
      'or',
      ...many(length, (i) => ['gt', ['count', 'staff', ['gt', 'age', i % 3]], i + 1]),
    ];
    expect(await expectSameRows(drivers.pg, town, counts(12), options)).toBeGreaterThan(0);
    expect(() => toSql(counts(13), options)).toThrow('maxSubqueries');
  });

  const onToOne = (i) => [
    'or',
    ['not', ['contains', 'boss__name', i]],
    ['icontains', 'boss__boss__name', i],
    ['gt', 'age', 2],
  ];

  test.each([
    ['2 groups on to-one relations', ['and', ...many(2, onToOne)]],
    ['40 such groups', ['and', ...many(40, onToOne)]],
    ['100 of "any"', ['and', ...many(100, (i) => ['any', 'staff', ['gt', 'id', i]])]],
    ['10,000 of "exact"', ['or', ...many(10_000, (i) => ['exact', 'boss__name', `n${i * 3}`])]],
    ['500 of "contains"', ['or', ...many(500, (i) => ['contains', 'staff__name', `n${i + 900}`])]],
    ['10,000 of "icontains"', ['or', ...many(10_000, (i) => ['icontains', 'name', `N${i}`])]],
    ['a search over to-one relations', searchSpec('n 1 2 3', ['name', 'boss__name', 'boss__boss__name'])],
    ['a list of 100,000', ['not', ['in', 'id', many(100_000, (i) => i * 2)]]],
  ])('%s is planned quickly, and too cheap to be compiled', async (_, spec) => {
    const plan = await explain(spec, options, 'SUMMARY, ');
    expect(plan.Plan['Total Cost']).toBeLessThan(100_000);
    expect(plan['Planning Time']).toBeLessThan(1000);
    expect(await expectSameRows(drivers.pg, town, spec, options)).toBeGreaterThan(0);
  });

  test('a long list of integers is hashed, and can still use an index', async () => {
    const ids = many(10_000, (i) => i + 3000);
    expect((await explain(['not', ['in', 'id', ids]], options)).Plan['Total Cost']).toBeLessThan(1000);
    expect((await explain(['in', 'age', ids], options)).Plan.Filter).toMatch(/^[(]+age \+/);
    expect(JSON.stringify(await explain(['in', 'id', ids.slice(0, 101)], options))).toContain('town_pkey');
  });

  test('a set of keys is hashed, however little memory there is', async () => {
    await client.query("SET work_mem = '64kB'; SET hash_mem_multiplier = 1");
    const plan = await explain(['or', ['gt', 'boss__id', 0], ['gt', 'age', 2]], {
      ...options,
      maxCorrelated: 0,
    });
    await client.query('RESET work_mem; RESET hash_mem_multiplier');
    expect(plan.Plan.Filter).toContain('hashed SubPlan');
  });

  test('with few subqueries, an index finds the related rows of the few rows in question', async () => {
    const spec = [
      'and',
      ['exact', 'id', 7],
      ['or', ['contains', 'boss__name', '1'], ['gt', 'staff__age', 2]],
    ];
    expect(JSON.stringify(await explain(spec, options))).not.toContain('Seq Scan');
  });
});
