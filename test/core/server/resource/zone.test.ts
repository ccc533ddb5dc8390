import { createResource, readListRequest, toFilterParams } from 'changelist/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { listOf, serve } from '../../../support/server';

const LA = 'America/Los_Angeles';
const schema = { id: { type: 'integer' }, placed: { type: 'datetime' } };
// In Los Angeles, the first three are on December 18.
const rows = ['18T09:00', '18T20:00', '19T01:00', '19T09:00'].map((at, id) => ({
  id,
  placed: `2024-12-${at}Z`,
}));
const filter = ['during', 'placed__date', ['day', 0, 0]];
const inLosAngeles = listOf(rows, { schema, timeZone: LA });
const ids = (page) => page.rows.map((row) => row.id);
const days = (server) => server.lines().map((line) => /2024-12-(\d+)/.exec(line)[1]);

// 5:30 PM on December 18 there.
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-12-19T01:30Z') }));
afterEach(() => void vi.useRealTimers());

test('"today" is the server\'s, which is learnt once from a reply', async () => {
  const server = await serve(inLosAngeles);
  const orders = createResource({ url: server.url });
  const page = await orders.list({ filter });
  expect([ids(page), page.timeZone, page.searchFields]).toEqual([[0, 1, 2], LA, []]);
  await orders.list({ filter });
  expect(days(server)).toEqual(['19', '18', '18']);
  expect(server.lines().join()).not.toContain('timezone');
});

test('a page that exists only in the right zone is found', async () => {
  const orders = createResource({ url: (await serve(inLosAngeles)).url });
  const page = await orders.list({ filter, page: 3, pageSize: 1 });
  expect([page.page, ids(page)]).toEqual([3, [2]]);
});

test('a bare array tells its zone in a header', async () => {
  const headers = { 'X-Changelist': JSON.stringify({ timezone: LA, search: true }) };
  const { url } = await serve(async (request) =>
    Response.json((await (await inLosAngeles(request)).json()).results, { headers }),
  );
  expect(await createResource({ url }).list({ filter })).toMatchObject({ count: 3, searchFields: true });
});

test.each([
  ['the resource', { timeZone: 'Asia/Tokyo' }, {}],
  ['the query', { timeZone: 'Europe/Paris' }, { timeZone: 'Asia/Tokyo' }],
])('a zone from %s is sent, and the server uses it', async (_, options, query) => {
  const server = await serve(inLosAngeles);
  const page = await createResource({ url: server.url, ...options }).list({ filter, ...query });
  expect([ids(page), page.timeZone, days(server)]).toEqual([[1, 2, 3], 'Asia/Tokyo', ['19']]);
});

test.each([
  [{ results: [] }, {}],
  [{ results: [], timezone: 'Pacific Time', search: 'echoed' }, {}],
  [[], { 'X-Changelist': '{' }],
])('a server that says nothing is asked once, in UTC: %j', async (body, headers) => {
  const server = await serve(() => Response.json(body, { headers }));
  const page = await createResource({ url: server.url }).list({ filter });
  expect([days(server), page.timeZone]).toEqual([['19'], undefined]);
});

test('a server whose zone keeps changing gives an error, and no rows', async () => {
  const zones = [LA, 'Asia/Tokyo'];
  const { url } = await serve(() => Response.json({ results: rows, timezone: zones.shift(), search: [] }));
  await expect(createResource({ url }).list({ filter })).rejects.toThrow('time zone changes');
});

test('django-filter is sent no zone, which it might take for a field', async () => {
  const server = await serve(() => Response.json([]));
  const filterParams = (spec) => toFilterParams(spec, { schema });
  await createResource({ url: server.url, timeZone: LA, filterParams }).list();
  expect(server.lines()).toEqual(['GET /books/']);
});

test('a handler refuses an unknown zone', async () => {
  await expect(
    readListRequest(new Request('http://app.test/?timezone=Mars'), { schema }),
  ).rejects.toMatchObject({
    status: 400,
    body: { param: 'timezone', detail: expect.stringContaining('"Mars"') },
  });
});
