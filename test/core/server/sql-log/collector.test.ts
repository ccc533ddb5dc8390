import { createSqlLog } from 'changelist/core';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';

const LOG = JSON.stringify({ queries: [{ sql: 'SELECT 1', time: 2 }] });
const held = new Map();
const faults = {
  gone: (reply) => reply.writeHead(404).end(),
  forbidden: (reply) => reply.writeHead(403).end(),
  html: (reply) => reply.end('<!doctype html>'),
  odd: (reply) => reply.end('{"queries":[1]}'),
  cut: (reply) => reply.writeHead(200).write('{"quer', () => reply.destroy()),
};
let seen;

// `/api/<id>` names the log <id>. A log whose id starts with "held" waits for the test.
const server = createServer((request, reply) => {
  seen.push(request.url);
  const [, kind, id] = request.url.split('/');
  if (kind === 'api')
    reply.writeHead(request.method === 'POST' ? 500 : 200, id ? { 'X-SQL-Log-Id': id } : {}).end('rows');
  else if (id.startsWith('held')) held.set(id, reply);
  else if (faults[id]) faults[id](reply);
  else reply.end(LOG);
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;

beforeEach(() => {
  seen = [];
  held.clear();
});
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const states = (log) => log.getRequests().map(({ id, state }) => `${id} ${state}`);
const reaches = (log, expected) => expect.poll(() => states(log), { timeout: 5000 }).toEqual(expected);
const arrival = (id) => vi.waitUntil(() => held.get(id), { timeout: 5000 });

test('the log comes from the origin of the request, also where that request failed', async () => {
  const log = createSqlLog({ enabled: true });
  await log.fetch(new URL('/api/a', origin));
  await log.fetch(new Request(`${origin}/api/b`, { method: 'POST', body: 'x' }));
  await reaches(log, ['a loaded', 'b loaded']);
  expect(seen).toContain('/__sql_log__/a/');
  expect(log.getRequests()).toMatchObject([
    { method: 'GET', url: `${origin}/api/a`, status: 200, summary: { count: 1, timeMs: 2 } },
    { method: 'POST', url: `${origin}/api/b`, status: 500 },
  ]);
});

test('the app has its reply before the log, and logs may come out of order', async () => {
  const log = createSqlLog({ enabled: true });
  expect(await (await log.fetch(`${origin}/api/held1`)).text()).toBe('rows');
  await log.fetch(`${origin}/api/next`);
  await reaches(log, ['held1 loading', 'next loaded']);
  (await arrival('held1')).end(LOG);
  await reaches(log, ['held1 loaded', 'next loaded']);
});

test.each([
  ['gone', 'expired', undefined],
  ['forbidden', 'failed', expect.stringContaining('403')],
  ['html', 'failed', expect.stringContaining('<!doctype html>')],
  ['odd', 'failed', expect.stringContaining('Query 1 is 1')],
  ['cut', 'failed', expect.any(String)],
])('a log that is %s is %s', async (id, state, message) => {
  const log = createSqlLog({ enabled: true });
  await log.fetch(`${origin}/api/${id}`);
  await reaches(log, [`${id} ${state}`]);
  expect(log.getRequests()[0].error?.message).toEqual(message);
});

test('history is bounded, and a log that leaves it is no longer fetched', async () => {
  const log = createSqlLog({ enabled: true, limit: 2 });
  await log.fetch(`${origin}/api/held1`);
  const closed = once(await arrival('held1'), 'close');
  for (const id of ['a', '', 'b', 'b']) await log.fetch(`${origin}/api/${id}`);
  await closed;
  await reaches(log, ['a loaded', 'b loaded']);
  log.clear();
  expect(log.getRequests()).toEqual([]);
  expect(() => createSqlLog({ limit: 0 })).toThrow('limit is 0');
});

function mocked(options, id = 'a') {
  const response = new Response('rows', { headers: { 'X-SQL-Log-Id': id } });
  const fetch = vi.fn(async () => new Response(LOG)).mockResolvedValueOnce(response);
  return { log: createSqlLog({ fetch, ...options }), fetch, response };
}

test.each([
  [undefined, false, 0],
  [undefined, true, 1],
  [false, true, 0],
  [true, false, 1],
])('enabled %s and watched %s collects %i', async (enabled, isWatched, count) => {
  const { log, fetch } = mocked({ enabled });
  const pending = log.fetch('/api/');
  const stop = log.subscribe(() => {});
  if (!isWatched) stop();
  await pending;
  expect(log.getRequests()).toHaveLength(count);
  expect(fetch).toHaveBeenCalledTimes(1 + count);
});

test('the request, the response and an error pass through untouched', async () => {
  const { log, fetch, response } = mocked({ enabled: true }, 'a/b?');
  const init = { credentials: 'include', headers: { 'X-CSRFToken': 'secret' } };
  expect(await log.fetch('films/?next=//other', init)).toBe(response);
  expect(response.bodyUsed).toBe(false);
  expect(fetch.mock.calls[0][1]).toBe(init);
  expect(fetch.mock.calls[1]).toEqual([
    '/__sql_log__/a%2Fb%3F/',
    { credentials: 'include', headers: { Accept: 'application/json' }, signal: expect.any(AbortSignal) },
  ]);
  const error = new TypeError('offline');
  fetch.mockRejectedValueOnce(error);
  await expect(log.fetch('/api/')).rejects.toBe(error);
});

test('logUrl says where the log is, and its faults stay out of the app', async () => {
  const { log, fetch } = mocked({ enabled: true, logUrl: (id, url) => `${url}sql/${id}` });
  await log.fetch('/api/');
  expect(fetch.mock.calls[1][0]).toBe('/api/sql/a');

  const broken = mocked({ enabled: true, logUrl: (id) => new URL(id) });
  expect(await broken.log.fetch('/api/')).toBe(broken.response);
  await reaches(broken.log, ['a failed']);
});
