import { act, render, renderHook, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { ChangelistProvider, SqlDebugPanel, SqlSummary, useSqlDebugPanel, useSqlSummary } from 'changelist';
import { createSqlLog } from 'changelist/core';
import { expect, test, vi } from 'vitest';

const queries = [
  { sql: 'SELECT a FROM film', time: '0.120' },
  { sql: 'SELECT b FROM person WHERE id = 1', time: '0.002' },
  { sql: 'SELECT b FROM person WHERE id = 2', time: '0.001' },
  { sql: 'SELECT b FROM person WHERE id = 1', time: '0.003' },
  { sql: '3 times: INSERT INTO seen VALUES (%s)', params: ['<img src=x>'], alias: 'audit', time: 4 },
];
const button = (name) => screen.getByRole('button', { name });
const order = () => screen.queryAllByRole('rowheader').map((cell) => Number(cell.textContent));

test.each([
  [[], '0 queries'],
  [[{ sql: 'a', time: 0.254 }], '1 query, 0.25 ms'],
  [[{ sql: 'a' }, { sql: 'b' }], '2 queries'],
  [[{ sql: 'a', time: '1.5' }, { sql: 'b' }], '2 queries, at least 1,500 ms'],
  [[7], 'The log could not be read'],
])('the summary of %j is %s', (queries, text) => {
  expect(renderHook(() => useSqlSummary({ queries, enabled: true })).result.current.text).toBe(text);
});

test('it opens by a press, or by its prop', async () => {
  const onOpenChange = vi.fn();
  const { rerender } = render(<SqlDebugPanel queries={queries} enabled onOpenChange={onOpenChange} />);
  expect(order()).toEqual([]);
  await userEvent.click(button('SQL 5 queries, 130 ms 1 likely N+1 1 slow'));
  expect(order()).toEqual([1, 2, 3, 4, 5]);
  expect(onOpenChange.mock.calls).toEqual([[true]]);
  rerender(<SqlDebugPanel queries={queries} enabled open={false} slowMs={3} />);
  expect(order()).toEqual([]);
  expect(screen.getByText('3 slow')).toBeVisible();
});

test('a group narrows the table and unfolds its duplicates, also with an inline log', async () => {
  const panel = () => <SqlDebugPanel queries={[...queries]} enabled defaultOpen />;
  const { rerender } = render(panel());
  await userEvent.click(button(/^Likely N\+1 3 queries, 6 ms 1 exact repeat /));
  rerender(panel());
  expect(order()).toEqual([2, 3, 4]);
  await userEvent.click(button(/^Duplicate 2 queries, 5 ms/));
  expect(order()).toEqual([2, 4]);
  await userEvent.click(button('Show all'));
  expect(order()).toEqual([1, 2, 3, 4, 5]);
  expect(screen.getByRole('searchbox')).toHaveFocus();
});

test('it sorts and filters', async () => {
  render(<SqlDebugPanel queries={[{ sql: 'untimed' }, ...queries]} enabled defaultOpen />);
  await userEvent.click(button('Time'));
  expect(order()).toEqual([2, 6, 5, 3, 4, 1]);
  await userEvent.click(button('Time'));
  expect(order()).toEqual([4, 3, 5, 6, 2, 1]);
  expect(screen.getByRole('columnheader', { name: 'Time' })).toHaveAttribute('aria-sort', 'ascending');
  await userEvent.click(button('SQL'));
  expect(order()).toEqual([6, 2, 3, 5, 4, 1]);
  await userEvent.type(screen.getByRole('searchbox'), '1 PERSON');
  expect(order()).toEqual([3, 5]);
  await userEvent.type(screen.getByRole('searchbox'), '(');
  expect(screen.getByText('No query matches.')).toBeVisible();
});

test('a row shows its marks, formats on expand and copies the raw SQL', async () => {
  const user = userEvent.setup();
  const { container } = render(<SqlDebugPanel queries={queries} enabled defaultOpen />);
  expect(screen.getAllByText('Duplicate ×2')).toHaveLength(2);
  expect(screen.getAllByRole('row')[5]).toHaveTextContent('["<img src=x>"]3 timesaudit');
  expect(container.querySelector('img')).toBeNull();
  await user.click(button('Details of query 2'));
  expect(screen.getByRole('group', { name: 'SQL' }).textContent).toBe('SELECT b\nFROM person\nWHERE id = 1');
  await user.click(button('Copy query 2'));
  expect(await navigator.clipboard.readText()).toBe(queries[1].sql);
  expect(screen.getByText('Copied')).toBeInTheDocument();

  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('denied'));
  await user.click(button('Copy query 1'));
  expect(screen.getAllByRole('row')[1]).toHaveTextContent('The browser refused to copy');
});

test('a bad log is explained, and the page stays up', () => {
  render(<SqlDebugPanel queries={[{ query: 'a' }]} enabled defaultOpen />);
  expect(screen.getByText(/Query 1 is {"query":"a"}/)).toBeVisible();
});

test('words and numbers follow the provider and the props', () => {
  render(
    <ChangelistProvider locale="de" messages={{ sqlSummary: { totals: (_, n, time) => `${n} in ${time}` } }}>
      <SqlDebugPanel queries={[{ sql: 'a', time: 1.5 }]} enabled messages={{ title: 'Abfragen' }} />
    </ChangelistProvider>,
  );
  expect(screen.getByRole('button')).toHaveTextContent('Abfragen 1 in 1,5 ms');
});

test('useSqlDebugPanel gives the rows for other markup', () => {
  const { result } = renderHook(() => useSqlDebugPanel({ queries, enabled: true }));
  act(() => result.current.setGroup(result.current.summary.duplicates[0]));
  act(() => result.current.setSort({ by: 'time', descending: true }));
  expect(result.current.rows.map(({ number }) => number)).toEqual([4, 2]);
});

/** `/<n>` has a log of the first n queries, and that of `/0` has expired. */
function collector(options) {
  const fetch = vi.fn(async (url) => {
    const id = /\d/.exec(url)[0];
    if (!url.includes('sql_log')) return new Response('', { headers: { 'X-SQL-Log-Id': id } });
    return Response.json({ queries: queries.slice(0, Number(id)) }, { status: id === '0' ? 404 : 200 });
  });
  const log = createSqlLog({ fetch, ...options });
  const request = (url) =>
    act(async () => {
      await log.fetch(url);
      await vi.waitUntil(() => log.getRequests().every(({ state }) => state !== 'loading'));
    });
  return { log, fetch, request };
}

test('unless enabled, nothing is rendered, collected or fetched', async () => {
  const { log, fetch, request } = collector();
  const { container } = render(
    <>
      <SqlDebugPanel log={log} />
      <SqlSummary log={log} />
      <SqlDebugPanel queries={queries} />
    </>,
  );
  await request('/1');
  expect(container).toBeEmptyDOMElement();
  expect(log.getRequests()).toEqual([]);
  expect(fetch).toHaveBeenCalledOnce();
});

test('it follows the latest request until one is chosen, and again once that is gone', async () => {
  const { log, request } = collector({ limit: 3 });
  render(<SqlDebugPanel log={log} enabled defaultOpen />);
  await request('/1');
  await request('/2');
  expect(order()).toEqual([1, 2]);
  await userEvent.selectOptions(screen.getByRole('combobox'), 'GET /1 · 200 · 1 query, 120 ms');
  await request('/3');
  expect(order()).toEqual([1]);
  await request('/0');
  expect(button('SQL The log has expired')).toBeVisible();
  expect(screen.getByRole('combobox')).toHaveDisplayValue('Latest request');
  await userEvent.click(button('Clear'));
  expect(button('SQL No requests yet')).toHaveFocus();
});

test('a query and its group name the code that ran them, and the filter finds it', async () => {
  const caller = { file: 'shop/views.py', line: 7, name: 'orders', code: 'order.user' };
  const via = { name: 'OrderSerializer.user' };
  const log = [{ caller }, { via }, { via }, { caller: 'something else' }].map((each, id) => ({
    sql: `SELECT b FROM person WHERE id = ${id}`,
    ...each,
  }));
  render(<SqlDebugPanel queries={log} enabled defaultOpen />);
  expect(button(/^Likely N/)).toHaveTextContent(
    /2 of 4 OrderSerializer.user 1 of 4 shop\/views.py:7 orders order.user$/,
  );
  expect(screen.getAllByRole('row')[1]).toHaveTextContent('shop/views.py:7 orders order.user');
  await userEvent.type(screen.getByRole('searchbox'), 'orderserializer');
  expect(order()).toEqual([2, 3]);
  await userEvent.clear(screen.getByRole('searchbox'));
  await userEvent.type(screen.getByRole('searchbox'), 'views.py:7');
  expect(order()).toEqual([1]);
});
