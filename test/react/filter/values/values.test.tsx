import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, FilterEditor } from 'changelist';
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
  title: { type: 'text' },
  director: { type: 'text' },
  genre: { type: 'text', choices: ['Drama', 'Horror', 'War'].map((value) => ({ value, label: value })) },
};
const rows = [
  ['Jaws', 'Steven Spielberg', 'Horror'],
  ['Munich', 'Steven Spielberg', 'Drama'],
  ['Lincoln', 'Steven Spielberg', 'Drama'],
  ['Traffic', 'Steven Soderbergh', 'Drama'],
  ['Fargo', 'Joel "J" Coen', 'Drama'],
].map(([title, director, genre], id) => ({ id, title, director, genre }));

let servers = 0;
function serve({ before = () => {}, describes = true, ...own } = {}) {
  const options = { schema, searchFields: ['title'], tally: { by: Object.keys(schema) }, ...own };
  const asked = [];
  const handle = defineResource({
    async get(request) {
      const { filter, search, reply, description } = await readListRequest(request, options);
      if (request.url.includes('/schema/'))
        return describes ? description : new Response(null, { status: 404 });
      const found = rows.filter(compileSpec(['and', filter, search], options));
      return reply(found, found.length);
    },
    async post(request) {
      asked.push((await request.clone().json()).asks);
      const { asks, search, reply } = await readTallyRequest(request, options);
      const found = rows.filter(compileSpec(search, options));
      return (await before()) ?? reply(asks.map((ask) => tally(found, ask, options)));
    },
  });
  const fetch = vi.fn((url, init) => handle(new Request(url, { ...init, signal: null })));
  return { source: createResource({ url: `http://localhost/values-${servers++}/`, fetch }), asked, fetch };
}

/** Holds each reply until it is let go. */
function gate() {
  const waiting = [];
  return {
    before: () => new Promise((resolve) => waiting.push(resolve)),
    reached: (count) => waitFor(() => expect(waiting).toHaveLength(count)),
    release: (index, reply) => waiting[index](reply),
  };
}

const listed = () =>
  Array.from(document.querySelectorAll('[role="option"]'), (option) =>
    [
      option.querySelector('[data-part="option-label"]'),
      option.querySelector('[data-part="count"] > [aria-hidden]'),
    ]
      .flatMap((part) => part?.textContent ?? [])
      .join(' | '),
  );
const shows = (options) => waitFor(() => expect(listed()).toEqual(options));

function edit(props) {
  const onChange = vi.fn();
  render(<FilterEditor schema={schema} onChange={onChange} {...props} />);
  return () => onChange.mock.lastCall?.[0];
}

async function addFilter(text) {
  await userEvent.click(await screen.findByRole('button', { name: 'Add filter' }));
  await userEvent.click(await screen.findByRole('combobox', { name: 'Search' }));
  await userEvent.paste(text);
}

const SPIELBERG = ['exact', 'director', 'Steven Spielberg'];
const GUESSES = ['Title contains “spiel”', 'Director contains “spiel”'];
const FOUND = ['Director is “Steven Spielberg” | 3', `${GUESSES[1]} | 3`, `${GUESSES[0]} | 0`];

test('in memory, Enter takes the value that the text is part of', async () => {
  const spec = edit({ rows });
  await addFilter('spiel');
  expect(listed()).toEqual(FOUND);
  await userEvent.keyboard('{Enter}');
  expect(spec()).toEqual(SPIELBERG);
});

test.each([
  ['in memory', () => ({ source: rows, asked: [[]] })],
  ['on a server', serve],
])('%s, a list counts within its search, its locked rules and its filter', async (_, make) => {
  const { source, asked } = make();
  const state = { search: 'n', filter: ['exact', 'genre', 'Drama'] };
  const locked = ['not', ['exact', 'title', 'Munich']];
  render(<ChangeList {...{ schema, source, locked }} searchFields={['title']} defaultValue={state} />);
  await screen.findByRole('cell', { name: 'Lincoln' });
  await addFilter('steven');
  await waitFor(() => expect(listed()[0]).toBe('Director is “Steven Spielberg” | 1'));
  expect(listed().join()).not.toContain('Soderbergh');
  expect(asked).toHaveLength(1);
});

test('a reply does not move what the reader has highlighted', async () => {
  const server = gate();
  const spec = edit({ source: serve(server).source });
  await addFilter('spiel');
  await server.reached(1);
  await userEvent.keyboard('{ArrowDown}');
  server.release(0);
  await shows([`${GUESSES[0]} | 0`, `${GUESSES[1]} | 3`, FOUND[0]]);
  await userEvent.keyboard('{Enter}');
  expect(spec()).toEqual(['icontains', 'director', 'spiel']);
});

test('nor the first option, where that has rows', async () => {
  edit({ source: serve().source });
  await addFilter('jaws');
  await shows(['Title contains “jaws” | 1', 'Title is “Jaws” | 1', 'Director contains “jaws” | 0']);
});

test('old values stay, marked, while they fit the text, and a late reply never wins', async () => {
  const server = gate();
  edit({ source: serve(server).source });
  await addFilter('ste');
  await server.reached(1);
  server.release(0);
  await screen.findByRole('option', { name: /Soderbergh/ });
  await userEvent.paste('ven');
  await server.reached(2);
  await userEvent.paste(' sp');
  await server.reached(3);
  expect(listed()[0]).toBe(FOUND[0]);
  expect(listed().join()).not.toContain('Soderbergh');
  expect(document.querySelector('[data-stale]')).toHaveTextContent('gives 3 rows (Counting)');
  server.release(2);
  await waitFor(() => expect(document.querySelector('[data-stale]')).toBeNull());
  server.release(1);
  await userEvent.keyboard('{Home}');
  expect(listed()).toEqual([FOUND[0], 'Director contains “steven sp” | 3', 'Title contains “steven sp” | 0']);
});

test('a failed tally leaves the guesses', async () => {
  const server = gate();
  const spec = edit({ source: serve(server).source });
  await addFilter('spiel');
  await server.reached(1);
  server.release(0, Response.json({}, { status: 403 }));
  await userEvent.keyboard('{ArrowDown}');
  expect(listed()).toEqual(GUESSES);
  await userEvent.keyboard('{Enter}');
  expect(spec()).toEqual(['icontains', 'director', 'spiel']);
});

test('a server is asked nothing until a list opens, and one without tallies then counts by `count`', async () => {
  const { source, asked, fetch } = serve({ tally: undefined });
  edit({ source, count: async () => 7, defaultValue: ['exact', 'genre', 'Drama'] });
  expect(fetch).not.toHaveBeenCalled();
  await userEvent.click(screen.getByRole('button', { name: 'Value: Drama' }));
  await shows(['Drama | 7', 'Horror | 7', 'War | 7']);
  expect([fetch.mock.calls.length, asked]).toEqual([1, []]);
});

test('a server that does not describe itself is asked only once for what it refuses', async () => {
  const { source, asked } = serve({ describes: false, tally: { by: ['director'] } });
  edit({ source });
  await addFilter('spiel');
  await shows(FOUND);
  await userEvent.paste('b');
  await screen.findByRole('option', { name: /^Title contains “spielb”\s*gives 0 rows$/ });
  expect(asked.map((asks) => asks.flatMap(({ by }) => by))).toEqual([
    ['title', 'director'],
    ['director'],
    ['director'],
  ]);
});

test('a picker whose tally fails says so, and can be used', async () => {
  const { source } = serve({ before: () => Response.json({}, { status: 403 }) });
  const spec = edit({ source, defaultValue: ['exact', 'genre', 'Drama'] });
  await userEvent.click(screen.getByRole('button', { name: 'Value: Drama' }));
  await shows(['Drama | ?', 'Horror | ?', 'War | ?']);
  await userEvent.click(screen.getByRole('option', { name: /War/ }));
  expect(spec()).toEqual(['exact', 'genre', 'War']);
});

test('an open picker costs one request, however many are ticked', async () => {
  const { source, asked } = serve();
  edit({ source, defaultValue: ['and', SPIELBERG, ['in', 'genre', ['Drama']]] });
  await userEvent.click(screen.getByRole('button', { name: 'Value: Drama' }));
  await shows(['Drama | 2', 'Horror | 1', 'War | 0']);
  await userEvent.click(screen.getByRole('option', { name: /Horror/ }));
  expect(listed()).toEqual(['Drama | 2', 'Horror | 1', 'War | 0']);
  expect(asked).toEqual([[expect.objectContaining({ by: ['genre'] })]]);
});

test('under "or", where a tally cannot say, the choices are counted one by one', async () => {
  edit({ rows, defaultValue: ['or', SPIELBERG, ['exact', 'genre', 'Drama']] });
  await userEvent.click(screen.getByRole('button', { name: 'Value: Drama' }));
  await shows(['Drama | 5', 'Horror | 3', 'War | 3']);
});

test('"is" suggests the values, and takes any text', async () => {
  const spec = edit({ rows, defaultValue: ['exact', 'director', 'St'] });
  const box = screen.getByRole('textbox', { name: 'Value' });
  await userEvent.type(box, 'e');
  await shows(['Steven Spielberg | 3', 'Steven Soderbergh | 1']);
  await userEvent.keyboard('{Enter}');
  expect([spec(), listed()]).toEqual([['exact', 'director', 'Ste'], []]);
  await userEvent.keyboard('{ArrowDown}{ArrowUp}');
  expect(box).toHaveAttribute('aria-activedescendant', screen.getByRole('option', { name: /Soder/ }).id);
  await userEvent.keyboard('{Enter}');
  expect(spec()).toEqual(['exact', 'director', 'Steven Soderbergh']);
  expect(box).toHaveValue('Steven Soderbergh');
  expect(box).toHaveFocus();
});

test('"is none of" suggests those that are not in it, with the rows that would be left', async () => {
  const spec = edit({ rows, defaultValue: ['not', ['in', 'director', ['Steven Soderbergh']]] });
  const box = screen.getByRole('textbox', { name: 'Value' });
  await userEvent.type(box, 'ste');
  await shows(['Steven Spielberg | 1']);
  await userEvent.click(screen.getByRole('option', { name: /Spielberg/ }));
  expect(spec()).toEqual(['not', ['in', 'director', ['Steven Soderbergh', 'Steven Spielberg']]]);
  expect(box).toHaveValue('');
});

test('the text view completes a value in quotes, and only once it is asked to', async () => {
  const spec = edit({ source: serve().source, defaultView: 'text' });
  const box = await screen.findByRole('textbox', { name: 'Filter as text' });
  await userEvent.click(box);
  await userEvent.paste('director = coen');
  await shows(['"Joel \\"J\\" Coen" | 1']);
  expect(box).not.toHaveAttribute('aria-activedescendant');
  await userEvent.keyboard('{ArrowDown}{Enter}');
  expect(spec()).toEqual(['exact', 'director', 'Joel "J" Coen']);
});

test('rows given as the source are refused', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => edit({ source: rows })).toThrow('An array goes in rows.');
});
