import { act, renderHook, waitFor } from '@testing-library/react';
import { useChangeList, useSavedViews } from 'changelist';
import { beforeEach, expect, test } from 'vitest';
import { localStore } from './saved-0.1.0/local-store';
import { createSavedList } from './saved-0.1.0/saved-list';

const schema = { title: { type: 'text' }, year: { type: 'integer' } };
const source = [{ id: 1, title: 'Heat', year: 1995 }];
const NINETIES = ['range', 'year', [1990, 1999]];
const VIEW = { filter: NINETIES, search: 'heat', ordering: ['-year'], columns: ['-year'], groupBy: ['year'] };

const stored = () => Object.fromEntries(Object.entries(localStorage));
const names = (records) => records.map(({ name }) => name).sort();

/** A tab that runs 0.1.0 and one that runs this code, on the same storage. */
async function openTabs() {
  const old = createSavedList(localStore, 'films');
  await old.save('Nineties', NINETIES);
  const { result } = renderHook(() => {
    const list = useChangeList({ schema, source, defaultValue: VIEW });
    return { list, ...useSavedViews({ storageKey: 'films', list }) };
  });
  await waitFor(() => expect(result.current.views).toHaveLength(1));
  async function step(action) {
    await act(async () => expect(await action(result.current)).toBeUndefined());
    await act(() => Promise.all([old.refresh(), result.current.refresh()]));
  }
  const idOf = (name) => result.current.views.find((view) => view.name === name).id;
  return { old, result, step, idOf };
}

beforeEach(() => localStorage.clear());

test('a saved filter opens as a view, with its own rows and the reader’s layout, and is not rewritten', async () => {
  const { result, step, idOf } = await openTabs();
  const before = stored();
  await step(({ list }) => list.change({ filter: [] }));
  await step(({ apply }) => apply(idOf('Nineties')));
  expect(result.current.list.state).toMatchObject({ ...VIEW, search: '' });
  expect(result.current.views[0].isActive).toBe(true);
  expect(stored()).toEqual(before);
});

test('the old tab counts a view as newer, and leaves it whole as it adds, renames, replaces and deletes', async () => {
  const { old, result, step, idOf } = await openTabs();
  await step(({ save }) => save('Mine'));
  const entry = `changelist:saved:films:${idOf('Mine')}`;
  const text = localStorage.getItem(entry);
  expect(names(old.getState().records)).toEqual(['Nineties']);
  expect(old.getState().unreadable.map(({ reason }) => reason)).toEqual(['newer']);

  await step(() => old.rename(idOf('Nineties'), '90s'));
  await step(() => old.save('90s', ['gte', 'year', 1990], idOf('90s')));
  await step(() => old.save('Mine', ['lt', 'year', 1990]));
  expect(names(result.current.views)).toEqual(['90s', 'Mine', 'Mine']);
  for (const { id } of old.getState().records) await step(() => old.remove(id));
  expect(stored()).toEqual({ [entry]: text });
  expect(result.current.views[0].view).toEqual(VIEW);
});

test('a saved filter that is renamed here is still one there', async () => {
  const { old, step, idOf } = await openTabs();
  await step(({ rename }) => rename(idOf('Nineties'), '90s'));
  expect(old.getState().records).toEqual([{ version: 1, id: idOf('90s'), name: '90s', spec: NINETIES }]);
});

test('a view saved over a filter stands for it here, and the old tab keeps the filter until the view is deleted', async () => {
  const { old, result, step, idOf } = await openTabs();
  const { records } = old.getState();
  await step(({ save }) => save('Nineties', { replacing: idOf('Nineties') }));
  await step(({ save }) => save('Nineties', { replacing: idOf('Nineties') }));
  await step(({ rename }) => rename(idOf('Nineties'), 'Heat'));
  expect(result.current.views).toMatchObject([{ name: 'Heat', view: VIEW }]);
  expect(old.getState().records).toEqual(records);
  await step(({ remove }) => remove(idOf('Heat')));
  expect(stored()).toEqual({});
});

test('a filter that the old tab renames under a view is its own again, and outlives the view', async () => {
  const { old, result, step, idOf } = await openTabs();
  const filterId = idOf('Nineties');
  await step(({ save }) => save('Nineties', { replacing: filterId }));
  await step(() => old.rename(filterId, 'Keep'));
  expect(names(result.current.views)).toEqual(['Keep', 'Nineties']);
  await step(({ remove }) => remove(idOf('Nineties')));
  expect(names(old.getState().records)).toEqual(['Keep']);
});
