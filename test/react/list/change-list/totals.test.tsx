import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList } from 'changelist';
import {
  compileSpec,
  createResource,
  defineResource,
  readListRequest,
  readTallyRequest,
  tally,
} from 'changelist/core';
import { expect, test, vi } from 'vitest';

const schema = {
  id: { type: 'integer' },
  name: { type: 'text' },
  price: { type: 'decimal' },
  sold: { type: 'date' },
};
const rows = Array.from({ length: 30 }, (_, id) => ({
  id,
  name: id < 3 ? 'tea' : 'rice',
  price: '0.10',
  sold: `2024-01-${id + 1}`,
}));
const columns = [
  'name',
  { path: 'price', total: 'sum' },
  { path: 'id', total: 'avg' },
  { path: 'sold', total: 'max' },
];
const foot = () => document.querySelector('tfoot');

let servers = 0;
function serve({ before = () => {}, ...own } = {}) {
  const options = { schema, searchFields: ['name'], tally: { totals: ['price', 'id', 'sold'] }, ...own };
  const asked = [];
  const handle = defineResource({
    async get(request) {
      const { filter, search, limit, offset, reply } = await readListRequest(request, options);
      const found = rows.filter(compileSpec(['and', filter, search], options));
      return reply(found.slice(offset, offset + limit), found.length);
    },
    async post(request) {
      const { asks, search, reply } = await readTallyRequest(request, options);
      asked.push(asks);
      return (
        (await before()) ??
        reply(asks.map((ask) => tally(rows.filter(compileSpec(search, options)), ask, options)))
      );
    },
  });
  const source = createResource({
    url: `http://localhost/${servers++}/`,
    fetch: (url, init) => handle(new Request(url, { ...init, signal: null })),
  });
  return { source, asked };
}

const list = (source, props) => (
  <ChangeList schema={schema} source={source} columns={columns} filterProps={false} {...props} />
);

test.each([
  ['in memory', () => rows],
  ['on a server', () => serve().source],
])('%s, they are of every row that the search and the locked rules leave', async (_, make) => {
  render(list(make(), { locked: ['gt', 'id', 0] }));
  await waitFor(() => expect(foot()).toHaveTextContent('All resultsTotal 2.90Average 15Max Jan 30, 2024'));
  await userEvent.type(screen.getByRole('searchbox'), 'tea');
  await waitFor(() => expect(foot()).toHaveTextContent('Total 0.20Average 1.5Max Jan 3, 2024'));
});

test('cells that people wrote are totalled in their unit', () => {
  const own = { cost: { type: 'decimal', written: { decimal: ',', suffix: ' €' } } };
  render(
    <ChangeList
      schema={own}
      source={[{ cost: '1.200,50 €' }, { cost: '0,25 €' }]}
      columns={[{ path: 'cost', total: 'sum' }]}
    />,
  );
  expect(foot()).toHaveTextContent('Total 1,200.75 €');
});

test('paging and sorting do not ask again', async () => {
  const { source, asked } = serve();
  render(list(source));
  await waitFor(() => expect(foot()).toHaveTextContent('Total 3'));
  await userEvent.click(screen.getByRole('button', { name: 'Price' }));
  await userEvent.click(screen.getByRole('button', { name: 'Next' }));
  await screen.findByText('26–30 of 30');
  expect(asked).toHaveLength(1);
});

test('old totals stay, marked, but not under other locked rules', async () => {
  const before = vi.fn();
  const { source } = serve({ before });
  const { rerender } = render(list(source));
  await waitFor(() => expect(foot()).toHaveTextContent('Total 3'));
  before.mockReturnValue(new Promise(() => {}));
  await userEvent.type(screen.getByRole('searchbox'), 'tea');
  await screen.findByText('1–3 of 3');
  expect(foot()).toHaveTextContent('Total 3');
  expect(foot()).toHaveAttribute('aria-busy', 'true');
  rerender(list(source, { locked: ['gt', 'id', 0] }));
  await screen.findByText('1–2 of 2');
  expect(foot()).not.toHaveTextContent('3');
});

test('a failure leaves the list working, and can be tried again', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  let reply = new Response(null, { status: 400 });
  render(list(serve({ before: () => reply }).source));
  await waitFor(() => expect(foot()).toHaveTextContent('Total Unavailable'));
  expect(screen.getByText('1–25 of 30')).toBeVisible();
  reply = undefined;
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await waitFor(() => expect(foot()).toHaveTextContent('Total 3'));
});

test('a server without tallies gets no row, and a warning', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  render(list(serve({ tally: undefined }).source));
  await screen.findByText('1–25 of 30');
  await waitFor(() => expect(warn).toHaveBeenCalledWith(expect.stringContaining('has no tallies')));
  expect(foot()).toBeNull();
});

test('a total that a column cannot have is unavailable, with a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  render(list(rows, { columns: [{ path: 'name', total: 'sum' }] }));
  expect(foot()).toHaveTextContent('Total Unavailable');
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('It takes numbers'));
});
