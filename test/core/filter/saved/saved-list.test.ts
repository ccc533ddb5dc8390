import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSavedList, filterFormat } from '../../../../src/core/filter/saved/saved-list';
import { seeded } from '../../../support/arbitraries';
import { memoryStore, record } from '../../../support/filter-store';

const over = (pages) => ['gt', 'pages', pages];
const names = (store) => store.records.map((each) => each.name).sort();

async function open(store) {
  const list = createSavedList(store, 'books', filterFormat);
  await list.refresh();
  return list;
}

test('the stored form has a version, and relative dates stay relative', async () => {
  const store = memoryStore();
  const spec = ['during', 'printed', ['day', -6, 0]];
  await (await open(store)).save('  This \u00a0week ', spec);
  expect(store.records).toEqual([
    { version: 1, id: expect.stringMatching(/^[\da-f]{32}$/), name: 'This week', spec },
  ]);
});

test.each([
  [' ', 'blankName'],
  ['CAFE\u0301', 'nameTaken'],
])('the name %j is refused as %s', async (name, reason) => {
  const store = memoryStore([record('Café', over(1)), record('Other', over(2))]);
  const list = await open(store);
  expect(await list.save(name, over(3))).toEqual({ reason });
  expect(await list.rename('other', name)).toEqual({ reason });
  expect(names(store)).toEqual(['Café', 'Other']);
});

test.each([
  ['{"version":1,"na', 'damaged'],
  [null, 'damaged'],
  [{ id: 'x', name: 'X', spec: [] }, 'damaged'],
  [{ version: 1, id: 'x', name: 'X' }, 'damaged'],
  [{ version: 1, id: 'x', name: 'X', spec: ['and'] }, 'damaged'],
  [{ version: 2, id: 'x', name: 'X', spec: [] }, 'newer'],
])('%j is %s, and no action touches it', async (odd, reason) => {
  const store = memoryStore([odd]);
  const list = await open(store);
  expect(await list.save('X', over(1), 'x')).toBeUndefined();
  expect(await list.rename('x', 'Y')).toEqual({ reason: 'changed' });
  expect(await list.remove('x')).toEqual({ reason: 'changed' });
  expect(list.getState()).toMatchObject({ records: [{ name: 'X' }], unreadable: [{ reason, record: odd }] });
  expect(store.records[0]).toEqual(odd);
});

test('renaming keeps the fields that it does not know', async () => {
  const store = memoryStore([{ ...record('A', over(1)), owner: 7 }]);
  await (await open(store)).rename('a', 'B');
  expect(store.records).toEqual([{ ...record('A', over(1)), name: 'B', owner: 7 }]);
});

test('a tab that is behind cannot undo what another did', async () => {
  const store = memoryStore([record('A', over(1)), record('B', over(2)), record('C', over(3))]);
  const [ahead, ...behind] = await Promise.all([open(store), open(store), open(store), open(store)]);
  await ahead.save('A', over(10), 'a');
  await ahead.rename('b', 'B2');
  await ahead.remove('c');
  const before = store.records;
  expect(await behind[0].remove('a')).toEqual({ reason: 'changed' });
  expect(await behind[0].save('A', over(20), 'a')).toEqual({ reason: 'nameTaken' });
  expect(await behind[1].rename('b', 'B3')).toEqual({ reason: 'changed' });
  expect(await behind[2].rename('c', 'C2')).toEqual({ reason: 'changed' });
  expect(store.records).toEqual(before);
});

test('however the writes of several tabs interleave, every spec that was saved is there', async () => {
  const step = fc.tuple(
    fc.nat(2),
    fc.constantFrom('save', 'replace', 'rename', 'remove'),
    fc.constantFrom('A', 'B', 'C'),
  );
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(step, { minLength: 2 }), async (scheduler, steps) => {
      const store = memoryStore([record('A', over(-1))]);
      const tabs = await Promise.all([open(store), open(store), open(store)]);
      const slow =
        (name) =>
        (...values) =>
          scheduler.schedule(Promise.resolve()).then(() => store[name](...values));
      for (const tab of tabs) tab.setStore({ list: slow('list'), put: slow('put'), remove: slow('remove') });
      const saved = [];
      const work = steps.map(async ([tab, action, name], i) => {
        if (action === 'rename' || action === 'remove') return tabs[tab][action]('a', name);
        if (!(await tabs[tab].save(name, over(i), action === 'replace' ? 'a' : undefined)))
          saved.push(over(i));
      });
      await scheduler.waitFor(Promise.all(work));
      expect(store.records.map((each) => each.spec)).toEqual(expect.arrayContaining(saved));
    }),
    seeded(200),
  );
});

test.each([
  [new DOMException('', 'QuotaExceededError'), 'full'],
  [new Error('Offline'), 'write'],
])('a failed write (%s) is reported, and the filter it would replace stays', async (cause, reason) => {
  const store = memoryStore([record('A', over(1))]);
  const list = await open({ ...store, put: () => Promise.reject(cause) });
  expect(await list.save('A', over(2), 'a')).toEqual({ reason, cause });
  expect(store.records).toEqual([record('A', over(1))]);
  expect(await list.remove('a')).toBeUndefined();
});

test('a failed reading keeps the list, and a late one does not undo a newer one', async () => {
  const store = memoryStore([record('A', over(1))]);
  const list = await open(store);
  list.setStore({ ...store, list: () => ({ results: [] }) });
  await list.refresh();
  expect(list.getState()).toMatchObject({ records: [{ name: 'A' }], loadProblem: { reason: 'load' } });

  let answer;
  list.setStore({ ...store, list: () => new Promise((resolve) => (answer = resolve)) });
  const late = list.refresh();
  list.setStore(store);
  await list.refresh();
  answer([]);
  await late;
  expect(list.getState()).toMatchObject({ records: [{ name: 'A' }], loadProblem: undefined });
});
