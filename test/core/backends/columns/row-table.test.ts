import { expect, test } from 'vitest';
import { countOnes } from '../../../../src/core/backends/columns/bitmap';
import { tableFor } from '../../../../src/core/backends/columns/keep-table';
import { orderOf, rowsInOrder } from '../../../../src/core/backends/columns/order';
import { RowTable } from '../../../../src/core/backends/columns/row-table';
import { narrow } from '../../../../src/core/backends/columns/select';
import { tallyMembers } from '../../../../src/core/backends/columns/tally-columns';
import { inSlices } from '../../../../src/core/base/data/in-slices';
import { atOnce, inSteps } from '../../../../src/core/base/data/work';
import { schema } from '../../../support/library';
import { watched } from '../../../support/row-set';
import { shelf } from '../../../support/shelf';

const options = { allowExpressions: true };
const count = (table, spec) => countOnes(atOnce(narrow(table.all, spec, options)).members);

test('a field is read once, for rules, tallies and the order alike, and no other field is', () => {
  const { rows, reads } = watched(shelf(100));
  const table = new RowTable(rows, schema);
  for (const pages of [0, 1, 2]) count(table, ['and', ['gt', 'pages', pages], ['exact', 'tags', 'a']]);
  atOnce(
    tallyMembers(
      table.all,
      { by: ['tags', { path: 'pages', bands: 'auto' }], totals: [['sum', 'pages']] },
      {},
    ),
  );
  atOnce(rowsInOrder(table.all, atOnce(orderOf(table.all, ['pages'], {})), 0, 10));
  expect(reads).toEqual({ pages: 100, tags: 100 });
});

test('work that is given up is carried on by the next job that needs it', () => {
  const { rows, reads } = watched(Array.from({ length: 3000 }, (_, id) => ({ pages: id % 3 })));
  const table = new RowTable(rows, schema);
  const abandoned = narrow(table.all, ['exact', 'pages', 0], options);
  while (!reads.pages) abandoned.next();
  expect(reads.pages).toBeLessThan(3000);
  expect(count(table, ['gt', 'pages', 0])).toBe(2000);
  expect(reads.pages).toBe(3000);
});

test('two jobs may take turns at one order', () => {
  const rows = Array.from({ length: 9000 }, (_, id) => ({ id, pages: (id * 7919) % 9000 }));
  const table = new RowTable(rows, schema);
  const order = atOnce(orderOf(table.all, ['pages'], {}));
  const jobs = [0, 10, 8990].map((first) => ({ work: rowsInOrder(table.all, order, first, first + 2) }));
  while (jobs.some((job) => !job.rows)) for (const job of jobs) job.rows ??= job.work.next().value;
  expect(jobs.flatMap((job) => job.rows.map((row) => row.pages))).toEqual([0, 1, 10, 11, 8990, 8991]);
});

test('results are dropped past a budget, those used longest ago first', () => {
  const table = new RowTable([], schema);
  const made = [];
  const use = (name) =>
    atOnce(table.remember(name, 1_500_000, () => (made.push(name), inSteps(0, () => {}))));
  for (const name of 'abacab') use(name);
  expect(made.join('')).toBe('abcb');
});

test.each([
  ['a cell', ['gt', 'pages', 1], (row) => (row.pages = 99)],
  ['a related row', ['exact', 'tags', 'a'], (row) => row.tags.push({ slug: 'new' })],
  ['what a quantifier reads', ['any', 'loans', ['gt', 'days', 1]], (row) => (row.loans[0].days = 99)],
  ['what a total reads', ['gt', ['sum', 'loans', [], 'days'], 1], (row) => (row.loans[0].days = 99)],
  ['what a comparison reads', ['gt', 'id', { field: 'pages' }], (row) => (row.pages = 99)],
])('a new array of the same rows keeps its table, until %s is changed in place', (_, spec, change) => {
  const rows = shelf(40);
  const table = tableFor(rows, schema, undefined);
  count(table, spec);
  expect(tableFor([...rows], schema, table)).toBe(table);
  change(rows.findLast((row) => row.loans.length));
  expect(tableFor([...rows], schema, table)).not.toBe(table);
});

test('a date that is changed in place makes a new table', () => {
  const rows = [{ added: new Date(0) }, { added: new Date(NaN) }, { added: null }];
  const table = tableFor(rows, schema, undefined);
  count(table, ['gt', 'added', '2040-01-01']);
  expect(tableFor(rows, schema, table)).toBe(table);
  rows[0].added.setUTCFullYear(2050);
  expect(count(tableFor(rows, schema, table), ['gt', 'added', '2040-01-01'])).toBe(1);
});

test('for counting, other objects with the same cells keep the table, and are read from then on', () => {
  const table = tableFor([{ pages: 1, title: 'a' }], schema, undefined, true);
  count(table, ['gt', 'pages', 0]);
  expect(tableFor([{ pages: 1, title: 'b' }], schema, table, true)).toBe(table);
  expect(count(table, ['exact', 'title', 'b'])).toBe(1);
  expect(tableFor([{ pages: 2, title: 'b' }], schema, table, true)).not.toBe(table);
});

test('a row that is added to the same array makes a new table', () => {
  const rows = shelf(3);
  const table = tableFor(rows, schema, undefined);
  rows.push({ id: 3 });
  expect(tableFor(rows, schema, table).rows).toHaveLength(4);
});

test('getters that make a new date each time, and rows that cannot be read, are no change', () => {
  const rows = Array.from({ length: 300 }, (_, id) => ({
    author: id,
    get added() {
      return new Date(id);
    },
  }));
  const table = tableFor(rows, schema, undefined);
  expect(count(table, ['isnull', 'added', false])).toBe(300);
  expect(() => count(table, ['exact', 'author__name', 'x'])).toThrow(/bare key 0/);
  expect(tableFor([...rows], schema, table)).toBe(table);
});

test('work in slices lets other tasks run, and stops when aborted', async () => {
  const controller = new AbortController();
  let steps = 0;
  function step() {
    for (const end = performance.now() + 0.2; performance.now() < end;);
    if (++steps === 1) setTimeout(() => controller.abort());
  }
  await expect(inSlices(inSteps(400, step, 1), controller.signal)).rejects.toMatchObject({
    name: 'AbortError',
  });
  expect(steps).toBeLessThan(200);
  expect(await inSlices(inSteps(50, step, 1), new AbortController().signal)).toBe(true);
});
