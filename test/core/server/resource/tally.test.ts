import {
  compileSpec,
  createResource,
  defineResource,
  readListRequest,
  readTallyRequest,
  tally,
} from 'changelist/core';
import { afterEach, expect, test, vi } from 'vitest';
import { schema } from '../../../support/library';

const rows = [
  { title: 'Dune', format: 'hb', pages: 400, printed: '2024-01-01' },
  { title: 'Dune Messiah', format: 'pb', pages: 250, printed: '2023-12-31' },
  { title: 'Emma', format: 'pb', pages: 300, printed: '2023-12-31' },
];

function serve(own = {}) {
  const options = {
    schema,
    searchFields: ['title'],
    tally: { by: ['format', 'printed'], totals: ['pages'], maxAsks: 2, maxGroups: 5 },
    ...own,
  };
  const handle = defineResource({
    get: async (request) => (await readListRequest(request, options)).description,
    async post(request) {
      const { asks, search, timeZone, reply } = await readTallyRequest(request, options);
      return reply(
        asks.map((ask) => tally(rows.filter(compileSpec(search, options)), ask, { schema, timeZone })),
      );
    },
  });
  const fetch = vi.fn((url, init) => handle(new Request(url, init)));
  return { fetch, resource: createResource({ url: 'http://localhost/books/', fetch }) };
}

afterEach(() => vi.useRealTimers());

test('one request answers every ask, with the search, and says where there are more', async () => {
  const { fetch, resource } = serve();
  const asks = [
    { by: ['format'], limit: 1 },
    { by: ['printed__year'], totals: [['sum', 'pages']], filter: ['gt', 'pages', 300] },
  ];
  expect(await resource.tally({ asks, search: 'dune' })).toEqual([
    { groups: [{ keys: ['hb'], count: 1, totals: [] }], more: true },
    { groups: [{ keys: [2024], count: 1, totals: [400] }], more: false },
  ]);
  expect(fetch.mock.calls.map(([url]) => url)).toEqual(['http://localhost/books/query/tally/?search=dune']);
});

test('the description says what is offered, and a server without tallies has none', async () => {
  expect((await serve().resource.describe()).tally).toEqual({
    by: ['format', 'printed'],
    totals: ['pages'],
    maxAsks: 2,
    maxGroups: 5,
  });
  const { resource } = serve({ tally: undefined });
  expect((await resource.describe()).tally).toBeUndefined();
  await expect(resource.tally({ asks: [] })).rejects.toMatchObject({ status: 404 });
});

test.each([
  [[{ by: [] }, { by: ['title'] }], { code: 'cannot_tally', ask: 1 }],
  [[{ by: [], totals: [['max', 'printed']] }], { code: 'cannot_tally', ask: 0 }],
  [[{ by: [], limit: 6 }], { code: 'too_complex' }],
  [[{ by: [] }, { by: [] }, { by: [] }], { code: 'too_complex' }],
  [[{ by: [], filter: ['not', ['gt', 'pagse', 1]] }], { code: 'unknown_field', path: [1], ask: 0 }],
])('%j is a 400', async (asks, body) => {
  await expect(serve().resource.tally({ asks })).rejects.toMatchObject({
    status: 400,
    body: { param: 'asks', ...body },
  });
});

test('"today" is the server’s, where the app names no zone', async () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 0, 1, 3), toFake: ['Date'] });
  const { resource } = serve({ timeZone: 'America/Los_Angeles' });
  const asks = [{ by: [], filter: ['during', 'printed', ['day', 0, 0]] }];
  expect((await resource.tally({ asks }))[0].groups[0].count).toBe(2);
  expect((await resource.tally({ asks, timeZone: 'UTC' }))[0].groups[0].count).toBe(1);
});

test('a reply that does not answer the asks is an error', async () => {
  const resource = createResource({
    url: 'http://localhost/books/',
    fetch: async () => Response.json({ id: 7 }),
  });
  await expect(resource.tally({ asks: [{ by: [] }] })).rejects.toThrow('does not answer the asks');
});
