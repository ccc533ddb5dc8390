import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, Facets } from 'changelist';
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
  kind: { type: 'text' },
  price: { type: 'decimal' },
  sold: { type: 'date' },
  isNew: { type: 'boolean' },
  shop: { type: 'relation', fields: { id: { type: 'integer' }, name: { type: 'text' } } },
};
const rows = Array.from({ length: 30 }, (_, id) => ({
  id,
  kind: id < 10 ? 'tea' : 'rice',
  price: String(id),
  sold: `${2023 + (id % 2)}-01-${id + 1}`,
  isNew: id < 3,
  shop: { id, name: id === 29 ? 'Café' : `Shop ${id}` },
}));
const FACETS = ['kind', 'price', 'sold', 'isNew', 'shop'];

const facet = (name) => within(screen.getByRole('group', { name }));
const box = (name) => screen.findByRole('checkbox', { name });
const shows = (count) => screen.findByText(`${count} ${count === 1 ? 'result' : 'results'}`);

function show(props) {
  const filters = [];
  render(
    <ChangeList
      schema={schema}
      source={rows}
      columns={['kind']}
      facets={FACETS}
      onChange={({ filter }) => filters.push(filter)}
      {...props}
    />,
  );
  return filters;
}

let servers = 0;
function serve({ before = () => {}, ...own } = {}) {
  const offer = { by: [...FACETS, 'shop__name'], totals: ['price'] };
  const options = { schema, searchFields: ['kind'], tally: offer, ...own };
  const asked = [];
  const handle = defineResource({
    async get(request) {
      const { filter, search, limit, offset, reply, description } = await readListRequest(request, options);
      if (request.url.includes('/schema/list/')) return description;
      const found = rows.filter(compileSpec(['and', filter, search], options));
      return reply(found.slice(offset, offset + limit), found.length);
    },
    async post(request) {
      asked.push((await request.clone().json()).asks);
      const { asks, search, reply } = await readTallyRequest(request, options);
      return (
        (await before(asks)) ??
        reply(asks.map((ask) => tally(rows.filter(compileSpec(search, options)), ask, options)))
      );
    },
  });
  const source = createResource({
    url: `http://localhost/facets/${servers++}/`,
    fetch: (url, init) => handle(new Request(url, { ...init, signal: null })),
  });
  return { source, asked };
}

test('a tick is a rule that the editor shows and undoes, and unfinished rules stay', async () => {
  const filters = show({ filterProps: { defaultView: 'tree' } });
  await userEvent.click(screen.getByRole('button', { name: 'Add rule' }));
  await userEvent.keyboard('{Escape}');
  await userEvent.click(await box('tea, 10 rows'));
  await userEvent.click(await box('Yes, 3 rows'));
  expect(filters.at(-1)).toEqual(['and', ['exact', 'kind', 'tea'], ['exact', 'isNew', true]]);
  expect(await box('No, 7 rows')).not.toBeChecked();
  expect(document.querySelectorAll('[data-part="rule"]')).toHaveLength(3);
  await userEvent.click(screen.getByRole('button', { name: 'Undo' }));
  expect(await box('Yes, 3 rows')).not.toBeChecked();
  await shows(10);
});

test('a filter that is one `or` stays whole beside a tick', async () => {
  const either = ['or', ['lt', 'id', 2], ['gt', 'id', 27]];
  const filters = show({ defaultValue: { filter: either } });
  await userEvent.click(await box('tea, 2 rows'));
  expect(filters).toEqual([['and', either, ['exact', 'kind', 'tea']]]);
});

test("the app's limits, validators, locked rules and read-only filter hold", async () => {
  const validate = { kind: (value) => (value === 'rice' ? 'No rice.' : undefined) };
  const filters = show({ locked: ['lt', 'id', 15], filterProps: { maxRules: 1, validate } });
  await userEvent.click(await box('rice, 5 rows'));
  expect(facet('Kind').getByRole('alert')).toHaveTextContent('No rice.');
  await userEvent.click(await box('tea, 10 rows'));
  await userEvent.click(await box('Yes, 3 rows'));
  expect(facet('Is new').getByRole('alert')).toHaveTextContent('at most 1 rule');
  expect(filters).toEqual([['exact', 'kind', 'tea']]);
});

test('a read-only filter shows counts that cannot be ticked', async () => {
  show({ filterProps: { readOnly: true } });
  expect(await box('tea, 10 rows')).toBeDisabled();
});

test('a range applies on Enter, and one that cannot be used says why', async () => {
  const filters = show();
  const [from, to] = facet('Price').getAllByRole('textbox');
  await userEvent.type(from, '12.5{Enter}');
  await userEvent.type(to, '3{Enter}');
  expect(facet('Price').getByRole('alert')).toHaveTextContent('must start below its end');
  await userEvent.type(to, 'x{Enter}');
  expect(facet('Price').getByRole('alert')).toHaveTextContent('“3x” is not a number');
  await userEvent.type(to, '{Backspace}0');
  await userEvent.tab();
  expect(filters).toEqual([
    ['gte', 'price', 12.5],
    ['range', 'price', [12.5, 30]],
  ]);
});

test('bars are chosen by keyboard, and Shift extends the range', async () => {
  const filters = show();
  await userEvent.click(facet('Price').getByRole('button', { name: '2 to under 4, 2 rows' }));
  await userEvent.keyboard('{ArrowRight}{ArrowRight}{Shift>}{Enter}{/Shift}');
  expect(filters.at(-1)).toEqual(['and', ['gte', 'price', 2], ['lt', 'price', 8]]);
  await shows(6);
  expect(facet('Price').getByRole('textbox', { name: 'Below' })).toHaveValue('8');
});

test('drilling down keeps the focus in the facet', async () => {
  const filters = show();
  await userEvent.click(facet('Sold').getByRole('button', { name: '2024, 15 rows' }));
  await userEvent.click(await facet('Sold').findByRole('button', { name: 'January, 15 rows' }));
  expect(facet('Sold').getByRole('button', { name: 'January' })).toHaveFocus();
  expect(filters.at(-1)).toEqual(['range', 'sold', ['2024-01-01', '2024-01-31']]);
  await userEvent.click(facet('Sold').getByRole('button', { name: 'Clear Sold' }));
  expect(facet('Sold').getByText('Sold')).toHaveFocus();
});

test('many values are searched by name, and a ticked one stays in view', async () => {
  const filters = show({ filterProps: false });
  await userEvent.type(facet('Shop').getByRole('searchbox'), 'cafe');
  await userEvent.click(await box('Café, 1 row'));
  await userEvent.clear(facet('Shop').getByRole('searchbox'));
  expect(filters).toEqual([['exact', 'shop', 29]]);
  expect(facet('Shop').getAllByRole('checkbox')).toHaveLength(7);
});

test('a ticked row that the rest of the filter leaves out keeps its name', async () => {
  show({ defaultValue: { filter: ['and', ['exact', 'shop', 29], ['exact', 'kind', 'tea']] } });
  expect(await box('Café, 0 rows')).toBeChecked();
});

test('a field that the schema lacks is named, and the list works', async () => {
  show({ facets: ['knid', { path: 'kind', kind: 'range' }] });
  expect(screen.getAllByRole('alert').map((each) => each.textContent)).toEqual([
    expect.stringContaining('Unknown field "knid"'),
    expect.stringContaining('only: values'),
  ]);
  await shows(30);
});

test('five facets and the totals are one request, and so is each change', async () => {
  const { source, asked } = serve();
  show({ source, schema: undefined, columns: [{ path: 'price', total: 'sum' }] });
  await userEvent.click(await box('tea, 10 rows'));
  await box('No, 7 rows');
  await screen.findByRole('cell', { name: 'Total 45' });
  // The ticked facet's own counts have not changed.
  expect(asked.map((asks) => asks.length)).toEqual([6, 5]);
});

test('old counts stay, marked, and a late reply never wins', async () => {
  const held = [];
  const { source } = serve({
    before: ([{ filter }]) => (filter.length ? new Promise((resolve) => held.push(resolve)) : undefined),
  });
  show({ source, facets: ['kind', 'isNew'] });
  await userEvent.click(await box('tea, 10 rows'));
  await waitFor(() => expect(held).toHaveLength(1));
  expect(screen.getByRole('group', { name: 'Is new' })).toHaveAttribute('aria-busy', 'true');
  await box('No, 27 rows');
  await userEvent.click(await box('tea, 10 rows'));
  await userEvent.click(await box('rice, 20 rows'));
  await waitFor(() => expect(held.length).toBeGreaterThan(1));
  held.pop()();
  await box('No, 20 rows');
  held.forEach((release) => release());
  await shows(20);
  expect(facet('Is new').getAllByRole('checkbox')).toEqual([await box('No, 20 rows')]);
});

test('a failed tally leaves the list working, and can be tried again', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  let isDown = true;
  const { source } = serve({ before: () => (isDown ? new Response('', { status: 403 }) : undefined) });
  show({ source, facets: ['kind', 'isNew'] });
  await shows(30);
  const retry = await facet('Kind').findByRole('button', { name: 'Try again' });
  isDown = false;
  await userEvent.click(retry);
  await box('tea, 10 rows');
  await box('Yes, 3 rows');
});

test.each([
  ['describes itself', undefined, 0],
  ['was not asked to', schema, 1],
])('a server without tallies that %s gets no facets', async (_, given, requests) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { source, asked } = serve({ tally: undefined });
  show({ source, schema: given, facets: [given ? 'kind' : 'isNew'] });
  await shows(30);
  await waitFor(() => expect(document.querySelector('[data-cl="facets"]')).not.toBeVisible());
  await userEvent.type(screen.getByRole('searchbox'), 'tea');
  await shows(10);
  expect(asked).toHaveLength(requests);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('no tallies by it'));
});

test('a facet that the server refuses goes alone, and past its limits the asks are split', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { source } = serve({ tally: { by: ['kind', 'isNew', 'shop'], maxAsks: 2 } });
  show({ source });
  await box('tea, 10 rows');
  await box('Yes, 3 rows');
  // It gives no names, so the keys stand for them.
  await box('0, 1 row');
  await waitFor(() => expect(document.querySelectorAll('[data-part="facet"]')).toHaveLength(3));
});

test('alone, it asks a server for the values that its limit left out', async () => {
  const { source } = serve({ tally: { by: ['shop', 'shop__name'], maxGroups: 5 } });
  const onChange = vi.fn();
  render(
    <Facets
      source={source}
      fields={['shop']}
      search="rice"
      defaultValue={['exact', 'shop', 28]}
      onChange={onChange}
    />,
  );
  expect(await box('Shop 28, 1 row')).toBeChecked();
  expect(screen.getByText('There are more than are shown.')).toBeVisible();
  await userEvent.type(screen.getByRole('searchbox'), 'caf');
  await userEvent.click(await box('Café, 1 row'));
  expect(onChange.mock.calls).toEqual([[['in', 'shop', [28, 29]]]]);
});

test('choices add up while the app is late with the filter', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  const onChange = vi.fn();
  const draw = (value) => (
    <Facets source={rows} schema={schema} fields={['kind', 'price']} value={value} onChange={onChange} />
  );
  const { rerender } = render(draw([]));
  const [from, to] = facet('Price').getAllByRole('textbox');
  fireEvent.change(from, { target: { value: '3' } });
  fireEvent.blur(from);
  fireEvent.change(to, { target: { value: '8' } });
  rerender(draw(onChange.mock.lastCall[0]));
  fireEvent.blur(to);
  fireEvent.click(screen.getByRole('checkbox', { name: /^tea/ }));
  expect(onChange).toHaveBeenLastCalledWith(['and', ['range', 'price', [3, 8]], ['exact', 'kind', 'tea']]);
  // What the app never takes does not stay on screen.
  act(() => vi.runAllTimers());
  expect(screen.getByRole('checkbox', { name: /^tea/ })).not.toBeChecked();
});

test("a histogram is whole where the server's limit cuts its fine bands", async () => {
  const { source } = serve({ tally: { by: ['price'], maxGroups: 21 } });
  render(<Facets source={source} fields={['price']} />);
  await screen.findByRole('button', { name: '28 to under 30, 2 rows' });
  expect(screen.getAllByRole('button', { name: /, 2 rows$/ })).toHaveLength(15);
});

test.each([undefined, schema])(
  'a total that the server does not offer leaves the others: %#',
  async (given) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const path = given ? 'id' : 'sold';
    const columns = [
      { path, total: 'max' },
      { path: 'price', total: 'sum' },
    ];
    show({ source: serve().source, schema: given, columns, facets: [] });
    await screen.findByRole('cell', { name: 'Total 435' });
    expect(screen.getByRole('cell', { name: 'Max Unavailable' })).toBeVisible();
    expect(warn).toHaveBeenCalledWith(expect.stringContaining(`no total of "${path}"`));
  },
);

test('a sum has the places of its amounts, and no noise from floats', () => {
  const fields = { cost: { type: 'decimal' }, size: { type: 'float' } };
  const source = [
    { cost: '47.80', size: 0.30000000000000004 },
    { cost: '1.90', size: 3.3 },
  ];
  render(
    <ChangeList
      schema={fields}
      source={source}
      columns={Object.keys(fields).map((path) => ({ path, total: 'sum' }))}
    />,
  );
  expect(document.querySelector('tfoot')).toHaveTextContent(/^Total 49.70Total 3.6$/);
});
