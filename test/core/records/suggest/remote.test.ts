import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { fetchByIds, nextCursor, pageUrl } from '../../../../src/core/records/suggest/remote';
import { readReply } from '../../../../src/core/records/suggest/reply';

const row = { id: 1, text: 'One' };

test.each([
  [[row], { hasMore: false }],
  [{ results: [row], pagination: { more: true } }, { hasMore: true }],
  [
    { count: 9, next: '?page=2', results: [row] },
    { hasMore: true, next: '?page=2', count: 9 },
  ],
  [
    { count: 1, next: null, results: [row] },
    { hasMore: false, count: 1 },
  ],
  [{ results: [{ id: null, text: 'Group', children: [row] }] }, { hasMore: false }],
  [{ results: [row, { id: 'On', text: 'Create "On"', create_id: true }] }, { hasMore: false }],
])('%j is read', (reply, rest) => {
  expect(readReply(reply)).toEqual({ items: [row], ...rest });
});

test('a record that has children is not taken for a group', () => {
  const parent = { id: 2, text: 'Two', children: [row] };
  expect(readReply([parent]).items).toEqual([parent]);
});

test.each([null, 'text', { detail: 'Log in.' }, { results: {} }])('%j is refused', (reply) => {
  expect(() => readReply(reply)).toThrow(/neither an array nor/);
});

test.each([
  [{ page: 1 }, '/api/?kind=a&q=R%26B+%2B'],
  [{ page: 3 }, '/api/?kind=a&q=R%26B+%2B&page=3'],
  [{ page: 2, next: 'https://app.test/v2/?cursor=x' }, '/v2/?cursor=x'],
  [{ page: 2, next: '?offset=20' }, '/api/?offset=20'],
  [{ page: 2, next: 'http://app.test/v2/?offset=20&q=z' }, '/api/?kind=a&offset=20&q=z'],
  [{ page: 2, next: '//other.test/?page=2' }, '/api/?kind=a&q=R%26B+%2B&page=2'],
])('the page %j is at %s on the same origin', (cursor, path) => {
  expect(pageUrl(new URL('https://app.test/api/?kind=a&q=old'), 'q', 'R&B +', cursor).href).toBe(
    `https://app.test${path}`,
  );
});

test('an empty or repeated page ends the list', () => {
  const page = (...items) => readReply({ results: items, pagination: { more: true } });
  expect(nextCursor([page(1), page(2)])).toEqual({ page: 3 });
  expect(nextCursor([page(1), page(1)])).toBeUndefined();
  expect(nextCursor([page(1), page()])).toBeUndefined();
});

const range = (count) => Array.from({ length: count }, (_, i) => String(i + 1));

test.each([
  ['honours the ids', (ids) => ids, range(100), range(100), 3],
  ['has pages of 20', (ids) => ids.slice(0, 20), range(50), range(50), 3],
  ['reads only the last id', (ids) => ids.slice(-1), range(3), ['3', '2', '1'], 3],
  ['lacks one', (ids) => ids.filter((id) => id !== '2'), range(3), ['1', '3'], 2],
  ['ignores the ids', () => ['900', '2'], range(100), ['2'], 1],
])('labels from a server that %s', async (_, answer, ids, found, requests) => {
  let count = 0;
  const server = createServer((request, response) => {
    count++;
    const asked = new URLSearchParams(request.url.slice(1)).getAll('pk');
    response.end(JSON.stringify(answer(asked).map((id) => ({ id: Number(id) }))));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const items = await fetchByIds(new URL(`http://127.0.0.1:${server.address().port}/`), 'pk', ids, {});
  expect([items.map(({ id }) => String(id)), count]).toEqual([found, requests]);
});

test("a list's schema/names/ is asked for a whole page's keys at once, in URLs of under 2 kB", async () => {
  async function lengthsFor(ids) {
    const lengths = [];
    async function fetch(url) {
      lengths.push(url.length);
      return Response.json(new URL(url).searchParams.getAll('id'));
    }
    const url = new URL('https://app.test/api/films/schema/names/?path=director');
    expect(await fetchByIds(url, 'id', ids, {}, undefined, fetch)).toEqual(ids);
    return lengths;
  }
  expect(await lengthsFor(range(100))).toHaveLength(1);
  expect(Math.max(...(await lengthsFor(range(100).map(() => crypto.randomUUID()))))).toBeLessThan(2000);
});
