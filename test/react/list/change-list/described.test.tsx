import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { ChangeList, ChangelistProvider, clearCache, useChangeList } from 'changelist';
import { createResource } from 'changelist/core';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { listOf, serve } from '../../../support/server';

const LA = 'America/Los_Angeles';
const schema = { title: { type: 'text' }, note: { type: 'text' }, placed: { type: 'datetime' } };
const rows = [
  { title: 'Sea', note: 'Sea air', placed: '2024-12-19T01:00Z' },
  { title: 'Oak', note: 'Old', placed: '2024-12-19T09:00Z' },
];
const list = listOf(rows, { schema, searchFields: ['^note'], timeZone: LA });
const notFound = () => new Response('<h1>Not Found</h1>', { status: 404 });
const show = (ui) => render(ui, { wrapper: StrictMode });
const cells = () => Array.from(document.querySelectorAll('[data-part="cell"]'), (cell) => cell.textContent);
const expectCells = (...expected) => waitFor(() => expect(cells()).toEqual(expected));

describe('with no schema', () => {
  test('the server describes the list, and its search fields are highlighted', async () => {
    const { url } = await serve(list);
    show(<ChangeList source={createResource({ url })} defaultValue={{ search: 'sea' }} />);
    expect(document.querySelector('[data-part="notice"]')).toHaveTextContent('Loading…');
    await expectCells('Sea', 'Sea air', 'Dec 18, 2024, 5:00 PM');
    const marks = Array.from(document.querySelectorAll('mark'), (mark) => mark.closest('td').textContent);
    expect(marks).toEqual(['Sea air']);
  });

  test('a server that has only schema/ is read in UTC', async () => {
    const { url } = await serve(({ url }) => {
      if (url.includes('/schema/list/')) return notFound();
      return Response.json(url.includes('/schema/') ? schema : [rows[0]]);
    });
    show(<ChangeList source={createResource({ url })} />);
    await expectCells('Sea', 'Sea air', 'Dec 19, 2024, 1:00 AM');
    expect(screen.getByRole('searchbox')).toBeVisible();
  });

  test.each([
    ['has no such route', notFound, 'give ChangeList a schema'],
    ['gives its rows', () => Response.json(rows), 'which is no schema'],
    ['refuses', () => Response.json({ detail: 'Sign in.' }, { status: 403 }), 'Sign in.'],
  ])('a server that %s is reported, and can be asked again', async (_, fault, message) => {
    let handle = fault;
    const { url } = await serve((request) => handle(request));
    show(<ChangeList source={createResource({ url })} columns={['title']} />);
    expect(await screen.findByRole('alert')).toHaveTextContent(message);
    handle = list;
    await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
    await expectCells('Sea', 'Oak');
  });

  test('the hook gives what was described, without the fields of a type that it does not know', async () => {
    const description = { schema: { ...schema, area: { type: 'polygon' } }, features: { regex: true } };
    const { url } = await serve((request) =>
      request.url.includes('/schema/') ? Response.json(description) : list(request),
    );
    function Facts() {
      const {
        schema = {},
        timeZone,
        allowRegex,
        searchFields,
      } = useChangeList({ source: createResource({ url }) });
      return [Object.keys(schema), timeZone, allowRegex, searchFields].join(' ');
    }
    show(<Facts />);
    expect(await screen.findByText(`title,note,placed ${LA} true ^note`)).toBeVisible();
  });

  test("an array's is inferred, and a Resource that cannot describe itself is refused", () => {
    show(<ChangeList source={[{ title: 'Sea', pages: 1200 }]} />);
    expect(cells()).toEqual(['Sea', '1,200']);
    expect(() => renderToString(<ChangeList source={{ key: 'own', list() {} }} />)).toThrow('needs a schema');
  });
});

test('addresses and durations work in a schema that the app fetched', () => {
  const hosts = [
    { address: '10.0.0.10', up: '01:30:00' },
    { address: '10.0.0.9', up: '2 00:00:00' },
    { address: '10.0.0.8', up: '00:00:05' },
  ];
  show(
    <ChangeList
      schema={{ address: { type: 'ip' }, up: { type: 'duration' } }}
      source={hosts}
      defaultValue={{ ordering: ['address'], filter: ['gt', 'up', '00:01:00'] }}
    />,
  );
  expect(cells()).toEqual(['10.0.0.9', '2 days', '10.0.0.10', '1 hr 30 min']);
});

test.each([
  [[], undefined, false],
  [true, undefined, true],
  [['title'], [], false],
])('where the server searches %j and the app %j, the box shows: %s', async (search, own, isShown) => {
  const { url } = await serve(() => Response.json({ results: [{ id: 1 }], timezone: 'UTC', search }));
  const fields = { id: { type: 'integer' }, ...(search !== true && schema) };
  show(<ChangeList schema={fields} columns={['id']} source={createResource({ url })} searchFields={own} />);
  await expectCells('1');
  expect(screen.queryByRole('searchbox') !== null).toBe(isShown);
});

describe('one zone', () => {
  const today = { filter: ['during', 'placed__date', ['day', 0, 0]] };
  const props = { schema, columns: ['placed'], defaultValue: today };
  const atDusk = () => vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-12-19T01:30Z') });

  test("is the server's, and rows for another day never show", async () => {
    atDusk();
    const seen = new Set();
    const note = (some) => void some.forEach((row) => seen.add(row.title));
    show(<ChangeList {...props} source={createResource({ url: (await serve(list)).url })} children={note} />);
    await expectCells('Dec 18, 2024, 5:00 PM');
    expect([...seen]).toEqual(['Sea']);
  });

  test.each(['prop', 'provider', 'resource'])("is the app's, from its %s", async (from) => {
    atDusk();
    const zone = (place) => (place === from ? 'Asia/Tokyo' : undefined);
    const server = await serve(list);
    const source = createResource({ url: server.url, timeZone: zone('resource') });
    show(
      <ChangelistProvider timeZone={zone('provider')}>
        <ChangeList {...props} source={source} timeZone={zone('prop')} />
      </ChangelistProvider>,
    );
    await expectCells('Dec 19, 2024, 10:00 AM', 'Dec 19, 2024, 6:00 PM');
    expect(server.lines().at(-1)).toContain('timezone=Asia/Tokyo');
  });

  test("is the builder's too", async () => {
    const source = createResource({ url: (await serve(list)).url });
    show(
      <ChangeList
        {...props}
        source={source}
        defaultValue={{ filter: ['gt', 'placed', '2024-12-19T01:00Z'] }}
      />,
    );
    await waitFor(() => expect(screen.getByLabelText('Value')).toHaveValue('2024-12-18T17:00'));
  });

  test('that the browser does not know is an error', async () => {
    const { url } = await serve(() => Response.json({ results: rows, timezone: 'Mars/Base', search: [] }));
    show(<ChangeList schema={schema} source={createResource({ url })} />);
    expect(await screen.findByRole('alert')).toHaveTextContent('Unknown time zone "Mars/Base"');
  });

  test("an app's own Resource still gets fixed days", async () => {
    atDusk();
    const source = { key: 'by hand', list: vi.fn(async () => ({ rows: [], count: 0 })) };
    show(<ChangeList {...props} source={source} />);
    await screen.findByText('Nothing matches.');
    expect(source.list.mock.calls[0][0].filter).toEqual([
      'range',
      'placed__date',
      ['2024-12-19', '2024-12-19'],
    ]);
  });
});

describe.each([
  ['the private cache', () => StrictMode],
  [
    "the app's cache",
    (
        client = new QueryClient({
          defaultOptions: { queries: { gcTime: 0, placeholderData: (old) => old } },
        }),
      ) =>
      ({ children }) => <QueryClientProvider client={client}>{children}</QueryClientProvider>,
  ],
])('clearCache, on %s,', (_, wrapperOf) => {
  test.each([
    ['its own schema', true],
    ["the server's schema", false],
  ])("leaves nothing of the first user's in a list with %s", async (_, hasSchema) => {
    const owner = {
      type: 'relation',
      fields: { id: { type: 'integer' } },
      autocomplete: '/books/schema/names/',
    };
    const fieldsFor = (user) => ({ title: { type: 'text', label: `For ${user}` }, owner });
    const { url } = await serve(({ url, headers }) => {
      const user = headers.get('Authorization');
      if (url.includes('/names/')) return Response.json([{ id: 1, text: `${user}'s friend` }]);
      if (url.includes('/schema/')) return Response.json({ schema: fieldsFor(user) });
      return Response.json([{ title: `${user}'s book`, owner: 1 }]);
    });
    let user = 'Ann';
    const source = createResource({ url, headers: () => ({ Authorization: user }) });
    const filter = ['exact', 'owner', 1];
    render(
      <ChangeList
        source={source}
        schema={hasSchema ? fieldsFor('all') : undefined}
        defaultValue={{ filter }}
      />,
      {
        wrapper: wrapperOf(),
      },
    );
    await expectCells("Ann's book", "Ann's friend");
    await screen.findByDisplayValue("Ann's friend");
    user = 'Bob';
    act(clearCache);
    expect(document.body.innerHTML).not.toContain('Ann');
    await expectCells("Bob's book", "Bob's friend");
    await screen.findByDisplayValue("Bob's friend");
  });
});
