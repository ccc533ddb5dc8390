import { expect, test } from 'vitest';
import { RowsChangedError } from '../../../../src/core/server/export/rows-changed';
import { onlySelected, walkPages } from '../../../../src/core/server/export/walk-pages';
import { goods, shop } from '../../../support/shop';

const walk = (source) => walkPages(source, {}, { idField: 'id', signal: new AbortController().signal });
const uncounted = { reply: (page) => ({ ...page, count: undefined }) };

async function idsIn(pages, meanwhile = () => {}) {
  const ids = [];
  for await (const rows of pages) {
    if (!ids.length) meanwhile();
    ids.push(...rows.map(({ id }) => id));
  }
  return ids;
}

test.each([{}, uncounted, { reply: (page) => ({ ...page, count: 99, estimated: true }) }])(
  'gives every row once',
  async (options) => {
    expect(await idsIn(walk(shop(goods(), options)))).toEqual([1, 2, 3, 4, 5, 6, 7]);
  },
);

test.each([
  ['added', {}, (rows) => rows.push({ id: 8 })],
  ['removed', {}, (rows) => rows.shift()],
  ['moved to a later page', {}, (rows) => rows.push(rows.shift())],
  ['added to a list with no count', uncounted, (rows) => rows.unshift({ id: 8 })],
  ['removed from a list with no count', uncounted, (rows) => rows.shift()],
  ['missing from the last page', { reply: (page) => ({ ...page, count: 8 }) }, () => {}],
  ['on a page that is gone', { reply: (page) => ({ ...page, page: 1 }) }, () => {}],
])('notices a row that is %s', async (_, options, change) => {
  const source = shop(goods(), options);
  await expect(idsIn(walk(source), () => change(source.rows))).rejects.toThrow(RowsChangedError);
});

test('stops at the last selected key, and refuses a selection of another size', async () => {
  const source = shop();
  expect(await idsIn(onlySelected(walk(source), { keys: [4, '2'] }, 'id'))).toEqual([2, 4]);
  expect(source.list).toHaveBeenCalledTimes(2);
  const all = { query: { filter: [], search: '' }, except: [1], count: 5 };
  await expect(idsIn(onlySelected(walk(source), all, 'id'))).rejects.toThrow('5 rows were selected, and 6');
});
