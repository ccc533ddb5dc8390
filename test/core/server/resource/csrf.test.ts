import { createResource } from 'changelist/core';
import { afterEach, expect, test, vi } from 'vitest';
import { serve } from '../../../support/server';

afterEach(() => vi.unstubAllGlobals());

const tokens = ({ requests }) => requests.map(({ headers }) => headers['x-csrftoken']);
const onPage = (origin) =>
  vi.stubGlobal('document', {
    baseURI: `${origin}/page`,
    cookie: 'csrftoken=cookie',
    querySelector: () => ({ value: 'page' }),
  });
const accepting = (token, detail = 'CSRF Failed: CSRF token incorrect.') =>
  serve(({ headers }) =>
    headers.get('X-CSRFToken') === token ? Response.json({}) : Response.json({ detail }, { status: 403 }),
  );

test("a token that the app gives goes to another port, and the page's own do not", async () => {
  const server = await serve(() => Response.json({}));
  onPage('http://127.0.0.1:5173');
  await createResource({ url: server.url, csrf: { token: () => 'given' } }).create({});
  await createResource({ url: server.url, csrf: { token: () => undefined } }).create({});
  expect(tokens(server)).toEqual(['given', undefined]);
});

test.each([
  ['the cookie is a leftover', 'page', undefined, ['page']],
  ["the page's token is from before a sign-in", 'cookie', undefined, ['page', 'cookie']],
  ['the app names the cookie', 'cookie', { cookie: 'csrftoken' }, ['cookie']],
])('a write passes where %s', async (_, right, csrf, sent) => {
  const server = await accepting(right);
  onPage(server.origin);
  await createResource({ url: server.url, csrf }).create({ title: 'Sea' });
  expect([tokens(server), server.requests.at(-1).body]).toEqual([sent, '{"title":"Sea"}']);
});

test('a write that is forbidden for another reason is sent once', async () => {
  const server = await accepting('none', 'Not yours.');
  onPage(server.origin);
  await expect(createResource({ url: server.url }).create({})).rejects.toThrow('Not yours.');
  expect(tokens(server)).toEqual(['page']);
});
