import { render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider, ResourceOutliner } from 'changelist';
import { aggregate, byDate, byField, byLetter } from 'changelist/core';
import { expect, test, vi } from 'vitest';
import { gate, refusal, tallyServer } from '../../../support/tally-server';

const schema = {
  id: { type: 'integer' },
  name: { type: 'text' },
  price: { type: 'decimal' },
  at: { type: 'datetime' },
  maker: { type: 'relation', nullable: true, fields: { id: { type: 'integer' }, name: { type: 'text' } } },
};
const [zed, abe] = [
  { id: 1, name: 'Zed' },
  { id: 2, name: 'Abe' },
];
const rows = ['tea', 'Toast', 'tofu', 'éclair', 'Egg', 'rice'].map((name, id) => ({
  id,
  name,
  price: '1.50',
  at: id ? '2024-06-01T12:00:00Z' : '2024-01-01T02:00:00Z',
  maker: id < 4 ? zed : id < 5 ? abe : null,
}));
const offer = { by: ['name', 'at', 'maker', 'maker__name'], totals: ['price'] };
const serve = (own) => tallyServer(rows, { schema, searchFields: ['name'], tally: offer, ...own });
const levels = [byField('maker', { aggregates: { Total: aggregate('sum', 'price') } }), byLetter('name')];
const names = ({ items }) => <p data-testid="rows">{items.map(({ name }) => name).join()}</p>;
const outliner = (source, props) => (
  <ResourceOutliner source={source} sectionizers={levels} pageSize={2} children={names} {...props} />
);
const headers = (depth = 1) =>
  Array.from(document.querySelectorAll(`[data-part="header"][data-depth="${depth}"]`), (header) =>
    Array.from(header.children, (part) => part.textContent).join(' '),
  );
const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));
const hasRows = (text) => waitFor(() => expect(screen.getByTestId('rows').textContent).toBe(text));

test('each inside is fetched when it opens, and a leaf is paged', async () => {
  const { source, lists, tallies } = serve();
  render(outliner(source));
  await waitFor(() =>
    expect(headers()).toEqual(['Abe 1 item Total1.5', 'Zed 4 items Total6', 'None 1 item Total1.5']),
  );
  expect([tallies.length, lists.length]).toEqual([1, 0]);
  await press('Zed');
  await waitFor(() => expect(headers(2)).toEqual(['E 1 item', 'T 3 items']));
  await press('T');
  await hasRows('tea,Toast');
  await userEvent.click(
    within(screen.getByRole('navigation', { name: 'Pages of Zed / T' })).getByRole('button', {
      name: /Next/,
    }),
  );
  await hasRows('tofu');
  expect([tallies.length, lists.length]).toEqual([2, 2]);
  await press('Collapse all');
  expect(headers(2)).toEqual([]);
});

test('the earliest and latest datetime are written as cells are, in the zone', async () => {
  const sectionizers = [byField('maker', { aggregates: { First: aggregate('min', 'at') } })];
  const { source } = serve({ tally: { ...offer, totals: ['at'] } });
  render(outliner(source, { sectionizers, timeZone: 'America/New_York' }));
  await waitFor(() => expect(headers()[1]).toMatch(/^Zed 4 items FirstDec 31, 2023, 9:00\sPM$/));
});

test('sections that open together are counted in one request', async () => {
  const { source, tallies } = serve();
  render(outliner(source, { defaultExpansion: { open: 1 } }));
  await waitFor(() => expect(headers(2)).toHaveLength(4));
  expect(tallies.map((asks) => asks.length)).toEqual([1, 3]);
});

test('the filter and the search apply to counts and rows, and old counts stay marked meanwhile', async () => {
  const { before, close, open } = gate();
  const { source } = serve({ before });
  const props = {
    sectionizers: [byLetter('name')],
    defaultExpansion: { open: false, except: ['/name__letter="T"'] },
  };
  const { rerender } = render(outliner(source, props));
  await press(/Next/);
  await hasRows('tofu');
  close();
  rerender(outliner(source, { ...props, search: 't', filter: ['lt', 'id', 2] }));
  const body = document.querySelector('[data-part="body"]');
  expect(body).toHaveAttribute('aria-busy', 'true');
  expect(headers()).toHaveLength(3);
  open();
  await waitFor(() => expect(headers()).toEqual(['T 2 items']));
  await hasRows('tea,Toast');
  expect(body).toHaveAttribute('aria-busy', 'false');
});

test("dates are counted and selected in the app's zone", async () => {
  const props = { sectionizers: [byDate('at', 'year')], timeZone: 'America/New_York' };
  render(outliner(serve().source, props));
  await press('2023');
  await hasRows('tea');
});

test('it says where the server left groups out', async () => {
  render(outliner(serve({ tally: { ...offer, maxGroups: 1 } }).source));
  await screen.findByText(/too many groups/);
  expect(headers()).toEqual(['Zed 4 items Total6']);
});

test.each([
  ['tally', 'The rows could not be counted.', levels, 'E'],
  ['list', 'The rows could not be loaded.', ['maker'], 'tea,Toast'],
])(
  'a failed %s can be tried again, and focus stays in its section',
  async (kind, title, sectionizers, shown) => {
    let isDown = false;
    const { source } = serve({ before: (asked) => (isDown && asked === kind ? refusal() : undefined) });
    render(outliner(source, { sectionizers }));
    await screen.findByText('Zed');
    isDown = true;
    await press('Zed');
    expect(await screen.findByRole('alert')).toHaveTextContent(title);
    isDown = false;
    await press('Try again');
    expect(document.activeElement).toContainElement(await screen.findByText(shown));
    expect(document.activeElement).not.toBe(document.body);
  },
);

test.each([
  [{ tally: undefined }, {}, 'The server has no tallies.'],
  [{}, { sectionizers: ['price'] }, 'The server has no tally of price.'],
  [{}, { filter: ['exact', 'colour', 'red'] }, 'Unknown field "colour"'],
])('what cannot be counted is said, and not asked: %#', async (server, props, message) => {
  const { source, tallies } = serve(server);
  render(outliner(source, props));
  expect(await screen.findByRole('alert')).toHaveTextContent(message);
  expect(tallies).toEqual([]);
});

test("a provider's own table wins over its common words", async () => {
  const messages = { common: { loading: 'Common' }, resourceList: { loading: 'Own' } };
  render(<ChangelistProvider messages={messages}>{outliner(serve().source)}</ChangelistProvider>);
  expect(screen.getByText('Own')).toBeVisible();
  await screen.findByText('Zed');
});

test('with no sectionizers, all rows are one leaf', async () => {
  render(outliner(serve().source, { sectionizers: [], ordering: ['-id'] }));
  await hasRows('rice,Egg');
});

test.each([
  [{ sectionizers: [(row) => row.name] }, /is a function, which cannot go to a server/],
  [{ sectionizers: [byLetter('maker')] }, /whose type is relation. Give the path of a text/],
  [{ sectionizers: [byDate('name', 'year')] }, /whose type is text. Give the path of a date/],
  [{ source: rows }, /for rows in memory use Outliner/],
])('a mistake is an error that says so: %#', (props, message) => {
  vi.mocked(console.error).withImplementation(
    () => {},
    () => expect(() => render(outliner(serve().source, { schema, ...props }))).toThrow(message),
  );
  vi.mocked(console.error).mockClear();
});
