import { compileSpec, inferSchema, sortRows, tally } from 'changelist/core';
import { csvParse } from 'd3-dsv';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { countOnes } from '../../../../src/core/backends/columns/bitmap';
import { orderOf, prepareOrder, rowsInOrder } from '../../../../src/core/backends/columns/order';
import { rowsIn, RowTable } from '../../../../src/core/backends/columns/row-table';
import { narrow, selectByColumns } from '../../../../src/core/backends/columns/select';
import { tallyMembers } from '../../../../src/core/backends/columns/tally-columns';
import { atOnce } from '../../../../src/core/base/data/work';
import { expressionSpec, seeded, spec, toManySpec } from '../../../support/arbitraries';
import { ask } from '../../../support/asks';
import { schema } from '../../../support/library';
import { shelf } from '../../../support/shelf';

const anySpec = fc.oneof(spec, toManySpec, expressionSpec);
const zone = fc.constantFrom('UTC', 'America/New_York');
const optionsIn = (timeZone) => ({ schema, timeZone, allowExpressions: true, now: Date.UTC(2024, 2, 10) });

function outcomeOf(step) {
  try {
    return { value: step() };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

const ids = (rows) => rows.map((row) => row.id).join();
const selected = (set, each, options) => atOnce(narrow(set, each, options));

function spoil(rows) {
  const faults = [
    { pages: 'many' },
    { price: {} },
    { printed: '2023-02-30' },
    { author: 7 },
    { loans: { id: 1 } },
    { loans: [{ id: 1, days: 1.5, reader: 3, fines: [] }] },
    { tags: ['a', null] },
    { pages: NaN, added: new Date(NaN), opens: '', title: 1979, lent: 1 },
    { added: new Date(0), pages: 2n, price: '12345678901234567890.5', loans: null, tags: undefined },
  ];
  return rows.map((row, i) => (i % 8 === 7 ? { ...row, ...faults[(i >> 3) % faults.length] } : row));
}

describe.each([
  ['sound rows', shelf(75), false],
  ['rows with bad cells', spoil(shelf(75)), true],
])('%s', (_, rows, hasFaults) => {
  // One table for all the cases, so that each meets what the others left in it.
  const table = new RowTable(rows, schema);
  const withinOf = (lastId) => selected(table.all, ['lte', 'id', lastId], {});
  const lastId = fc.constantFrom(6, 30, 63, 74, 74);

  test('a spec selects what compileSpec does, or throws what it throws', () => {
    const seen = { errors: 0, byColumns: 0, byRows: 0 };
    fc.assert(
      fc.property(anySpec, zone, lastId, (each, timeZone, last) => {
        const options = optionsIn(timeZone);
        const expected = outcomeOf(() => ids(rows.slice(0, last + 1).filter(compileSpec(each, options))));
        expect(outcomeOf(() => ids(atOnce(rowsIn(selected(withinOf(last), each, options)))))).toEqual(
          expected,
        );
        seen[
          expected.error ? 'errors' : atOnce(selectByColumns(table, each, options)) ? 'byColumns' : 'byRows'
        ]++;
      }),
      seeded(1500),
    );
    if (hasFaults) expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
    else expect(seen).toEqual({ errors: 0, byColumns: 1500, byRows: 0 });
  });

  test('an ask has the groups that tally gives, or throws what it throws', () => {
    fc.assert(
      fc.property(ask, zone, lastId, ({ filter, ...rest }, timeZone, last) => {
        const options = optionsIn(timeZone);
        expect(
          outcomeOf(() =>
            atOnce(tallyMembers(selected(withinOf(last), filter ?? [], options), rest, options)),
          ),
        ).toEqual(outcomeOf(() => tally(rows.slice(0, last + 1), { filter, ...rest }, options)));
      }),
      seeded(800),
    );
  });
});

// prettier-ignore
const ordering = fc.uniqueArray(
  fc.constantFrom('title', '-note', 'pages', '-price', 'weight', '-added', 'printed', 'lent', 'format', '-id',
    'author__name', '-author', 'loans__count'),
  { minLength: 1, maxLength: 3 },
);

test.each([
  ['sound rows', shelf(5000)],
  ['rows with bad cells', spoil(shelf(2500))],
])('any page of %s is in the order of sortRows', (_, rows) => {
  const table = new RowTable(rows, schema);
  const filter = fc.constantFrom([], ['gt', 'id', 1000], ['exact', 'note', 'a'], ['in', 'id', [3, 2000]]);
  const pages = fc.array(fc.tuple(filter, fc.nat(100), fc.constantFrom(1, 25, 3000)), { maxLength: 4 });
  fc.assert(
    fc.property(ordering, fc.constantFrom('stored', 'shown'), pages, (terms, sortAs, asked) => {
      const options = { ...optionsIn('UTC'), sortAs, locale: 'sv' };
      const sorted = outcomeOf(() => sortRows(rows, terms, options));
      const order = outcomeOf(() => atOnce(orderOf(table.all, terms, options)));
      expect(order.error).toBe(sorted.error);
      for (const [each, percent, size] of sorted.value ? asked : []) {
        const expected = sorted.value.filter(compileSpec(each, options));
        const first = Math.floor((expected.length * percent) / 100);
        const page = atOnce(
          rowsInOrder(selected(table.all, each, options), order.value, first, first + size),
        );
        expect(ids(page)).toBe(ids(expected.slice(first, first + size)));
      }
    }),
    seeded(40),
  );
});

test('fields with too many different values for a dictionary give the same answers', () => {
  const rows = Array.from({ length: 70_001 }, (_, id) => ({
    id,
    title: `${id % 7 ? 'a' : 'É'}${(id * 7919) % 70_001}`,
    weight: id % 97 ? ((id * 31) % 70_001) / 8 : null,
    added: new Date(1.6e12 + id * 3_600_123).toISOString(),
    tags: id % 50 ? [{ slug: `t${id}` }] : [],
  }));
  const table = new RowTable(rows, schema);
  const options = optionsIn('America/New_York');
  for (const each of [
    ['istartswith', 'title', 'é1'],
    ['lt', 'weight', 100],
    ['isnull', 'weight', true],
    ['in', 'id', [0, 70_000]],
    ['gt', 'added', '2028-09-01'],
    ['not', ['endswith', 'tags', '7']],
  ])
    expect(ids(atOnce(rowsIn(selected(table.all, each, options))))).toBe(
      ids(rows.filter(compileSpec(each, options))),
    );

  const filter = ['gt', 'id', 65_000];
  for (const each of [
    { by: [{ path: 'weight', bands: 'auto' }], totals: [['sum', 'weight']] },
    { by: ['added__year', { path: 'tags', prefix: 3 }], totals: [['max', 'added']] },
    { by: ['title'], order: '-key', limit: 3 },
  ]) {
    const groups = atOnce(tallyMembers(selected(table.all, filter, options), each, options));
    expect(groups).toEqual(tally(rows, { ...each, filter }, options));
  }
  const order = atOnce(orderOf(table.all, ['-weight', 'title'], options));
  atOnce(prepareOrder(order));
  expect(ids(atOnce(rowsInOrder(table.all, order, 0, Infinity)))).toBe(
    ids(sortRows(rows, ['-weight', 'title'], options)),
  );
});

test.each(['birdstrikes.csv', 'airports.csv', 'seattle-weather.csv'])(
  'every column of %s, as text',
  (file) => {
    const rows = csvParse(readFileSync(`node_modules/vega-datasets/data/${file}`, 'utf8')).slice(0, 1500);
    const options = { schema: inferSchema(rows, { onNote() {} }) };
    const table = new RowTable(rows, options.schema);
    for (const name of Object.keys(options.schema)) {
      const cell = rows.findLast((row) => row[name])[name];
      for (const each of [
        ['exact', name, cell],
        ['gt', name, cell],
        ['icontains', name, cell.slice(0, 2)],
        ['isnull', name, true],
      ]) {
        expect(outcomeOf(() => countOnes(selected(table.all, each, {}).members))).toEqual(
          outcomeOf(() => rows.filter(compileSpec(each, options)).length),
        );
      }
      expect(atOnce(tallyMembers(table.all, { by: [name] }, {}))).toEqual(
        tally(rows, { by: [name] }, options),
      );
      const order = atOnce(orderOf(table.all, [name], {}));
      expect(atOnce(rowsInOrder(table.all, order, 700, 720))).toEqual(
        sortRows(rows, [name], options).slice(700, 720),
      );
    }
  },
);
