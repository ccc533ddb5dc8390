import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { ChangeList, useChangeList } from 'changelist';
import { expect, test, vi } from 'vitest';
import { watched } from '../../../support/row-set';

const schema = { id: { type: 'integer' }, name: { type: 'text' }, score: { type: 'integer' } };
const make = (size) => Array.from({ length: size }, (_, id) => ({ id, name: `row ${id}`, score: id % 100 }));
const value = { ordering: ['-score', '-id'], filter: ['lt', 'score', 50] };
const firstOf = ({ current }) => current.page?.rows[0]?.id;
const listOf = (props) =>
  renderHook((given) => useChangeList({ schema, value, ...given }), { initialProps: props });

test('the first render is whole, and a later sort comes without holding up the render', async () => {
  const source = make(12_000);
  const { result, rerender } = listOf({ source });
  expect([firstOf(result), result.current.isLoading]).toEqual([11_949, false]);
  rerender({ source, value: { ...value, ordering: ['name'] } });
  expect([firstOf(result), result.current.isLoading]).toEqual([11_949, true]);
  await waitFor(() => expect([firstOf(result), result.current.isLoading]).toEqual([0, false]));
});

test('a new array of the same rows starts nothing over, not even the schema', () => {
  const { rows, reads } = watched(make(50_100));
  const { result, rerender } = listOf({ source: rows, schema: undefined });
  const before = { ...reads };
  rerender({ source: [...rows], schema: undefined });
  expect(reads).toEqual(before);
  expect([firstOf(result), result.current.isLoading]).toEqual([50_049, false]);
});

test.each([
  [200, 'a new array'],
  [200, 'another page size'],
  [50_100, 'a new array'],
  [50_100, 'another page size'],
])('one of %d rows that was changed in place takes its new place with %s', async (size, occasion) => {
  const source = make(size);
  const { result, rerender } = listOf({ source });
  source[99].score = -1;
  source.at(-1).score = 49;
  rerender(
    occasion === 'a new array' ? { source: [...source] } : { source, value: { ...value, pageSize: 10 } },
  );
  await waitFor(() => expect(firstOf(result)).toBe(size - 1));
  expect(result.current.page.count).toBe(size / 2 + 2);
});

test('rows that are made anew on each render come to rest', async () => {
  const source = make(50_001);
  const { result, rerender } = renderHook(
    (ordering) => useChangeList({ schema, source: source.with(0, { ...source[0] }), value: { ordering } }),
    { initialProps: ['id'], reactStrictMode: true },
  );
  rerender(['-id']);
  await waitFor(() => expect([firstOf(result), result.current.isLoading]).toEqual([50_000, false]));
});

test('a list does not say that it is empty while its first rows are on their way', async () => {
  const { rerender } = render(<ChangeList schema={schema} source={[]} value={value} filterProps={false} />);
  rerender(<ChangeList schema={schema} source={make(50_001)} value={value} filterProps={false} />);
  expect(document.querySelector('[data-part="notice"]')).toHaveTextContent('Loading');
  expect(await screen.findByText('row 49949')).toBeVisible();
});

test('`searched` has every row that the search finds in order, and stays one array while the filter changes', () => {
  const source = make(300);
  const { result, rerender } = listOf({ source, value: { ...value, search: '"w 29"' } });
  const { searched } = { ...result.current };
  expect(searched.map((row) => row.id)).toEqual([299, 298, 297, 296, 295, 294, 293, 292, 291, 290, 29]);
  rerender({ source, value: { ...value, search: '"w 29"', filter: [] } });
  expect(result.current.searched).toBe(searched);
});

test.each([
  ['changed in place', (rows) => ((rows.at(-1).score = 49), [...rows])],
  ['replaced', (rows) => rows.with(-1, { ...rows.at(-1), score: 49 })],
])('a very long list keeps up with rows that are %s without a pause', async (_, next) => {
  let source = make(50_100);
  const { result, rerender } = listOf({ source });
  for (const end = Date.now() + 20_000; firstOf(result) !== 50_099 && Date.now() < end;) {
    rerender({ source: (source = next(source)) });
    await act(() => new Promise((resolve) => setTimeout(resolve)));
  }
  expect(firstOf(result)).toBe(50_099);
});

test.each([
  ['leaves the filter in place', (rows) => ((rows[50_049].score = 99), [...rows]), 0],
  ['is removed', (rows) => rows.toSpliced(50_049, 1), 0],
  ['is replaced', (rows) => rows.with(50_049, { ...rows[50_049] }), 1],
])('an action never gets a stale row, right after the selected one %s', async (_, change, runs) => {
  const run = vi.fn();
  const list = (source) => (
    <ChangeList
      {...{ schema, source, value: { ...value, pageSize: 10 } }}
      filterProps={false}
      bulkActions={[{ name: 'close', label: 'Close', confirm: false, run }]}
    />
  );
  const rows = make(50_100);
  const { rerender } = render(list(rows));
  await waitFor(() => expect(screen.getAllByRole('checkbox')[1]).toBeEnabled());
  fireEvent.click(screen.getAllByRole('checkbox')[1]);
  const button = await screen.findByRole('button', { name: 'Close' });
  const changed = change(rows);
  rerender(list(changed));
  fireEvent.click(button);
  await waitFor(() => expect(screen.queryAllByRole('checkbox', { checked: true })).toEqual([]));
  await waitFor(() => expect(run).toHaveBeenCalledTimes(runs));
  if (runs) expect(run.mock.calls[0][0].rows[0]).toBe(changed[50_049]);
});

test('a rule may hold a bigint', () => {
  const { result } = listOf({ source: make(5), value: { filter: ['gt', 'id', 3n] } });
  expect([firstOf(result), result.current.error]).toEqual([4, undefined]);
});
