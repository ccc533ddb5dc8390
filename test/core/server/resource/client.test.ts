import { createResource, HttpError, NetworkError, ReplyError, toFilterParams } from 'changelist/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { shouldRetry } from '../../../../src/core/server/http/retry';
import { schema } from '../../../support/library';
import { cutOff, listOf, serve } from '../../../support/server';

const rows = Array.from({ length: 23 }, (_, i) => ({ id: i + 1, title: `Book ${i + 1}` }));
const ids = (page) => page.rows.map((row) => row.id);
const failureOf = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

afterEach(() => vi.unstubAllGlobals());

describe('list', () => {
  test('sends the protocol, and a long filter by POST', async () => {
    const server = await serve(listOf(rows, { schema, searchFields: ['title'] }));
    const books = createResource({ url: `${server.url}?shop=1` });
    const query = { filter: ['gt', 'id', 9], search: '1', ordering: ['-id'], page: 2, pageSize: 4 };
    expect(await books.list(query)).toMatchObject({
      count: 11,
      page: 2,
      hasNext: true,
      hasPrevious: true,
      rows: [{ id: 16 }, {}, {}, {}],
    });
    const long = ['in', 'id', Array.from({ length: 5000 }, (_, i) => i + 22)];
    expect(ids(await books.list({ filter: long, ordering: ['-id'] }))).toEqual([23, 22]);
    expect(server.lines()).toEqual([
      'GET /books/?shop=1&filter=["gt","id",9]&search=1&ordering=-id&page=2&page_size=4',
      'POST /books/query/?shop=1&ordering=-id',
    ]);
  });

  test('a page that no longer exists gives the last, at the size that the server chose', async () => {
    const { url } = await serve(listOf(rows, { schema, maxPageSize: 10 }));
    const page = await createResource({ url }).list({ page: 9, pageSize: 50 });
    expect([page.page, page.pageSize, ids(page)]).toEqual([3, 10, [21, 22, 23]]);
  });

  test.each([
    [5, 2, 6],
    [5, 5, 21],
    [50, 2, 11],
    [undefined, 2, 9],
    [undefined, 3, 17],
    [5, 99, 21],
  ])(
    'a limit/offset server is recognised: size %s, page %i starts at %i',
    async (pageSize, page, firstId) => {
      const { url } = await serve((request) => {
        const params = new URL(request.url).searchParams;
        const [limit, offset] = [
          Math.min(Number(params.get('limit') ?? 8), 10),
          Number(params.get('offset')),
        ];
        const link = (to) => `http://proxy.invalid/?limit=${limit}${to > 0 ? `&offset=${to}` : ''}`;
        return Response.json({
          count: 23,
          next: offset + limit < 23 ? link(offset + limit) : null,
          previous: offset ? link(offset - limit) : null,
          results: rows.slice(offset, offset + limit),
        });
      });
      expect(ids(await createResource({ url }).list({ page, pageSize }))[0]).toBe(firstId);
    },
  );

  test('a cursor is taken from the link, whose host is not used', async () => {
    const server = await serve(() =>
      Response.json({ next: 'http://proxy.invalid/?cursor=cD0%3D', previous: null, results: [] }),
    );
    const books = createResource({ url: server.url });
    const { count, nextCursor } = await books.list();
    await books.list({ cursor: nextCursor, page: 2 });
    expect([count, server.lines()[1]]).toEqual([undefined, 'GET /books/?cursor=cD0=']);
  });

  test('a relative date is sent as fixed days, with the zone that the app gave', async () => {
    const server = await serve(() => Response.json([]));
    await createResource({ url: server.url, timeZone: 'Asia/Tokyo' }).list({
      filter: ['before', 'printed', ['year', 0, 0]],
    });
    expect(server.lines()[0]).toMatch(/filter=\["lt","printed","\d{4}-01-01"\]&timezone=Asia\/Tokyo$/);
  });

  test('a bare array is paged here, and a 204 is empty', async () => {
    const { url } = await serve((request) =>
      request.url.includes('search') ? new Response(null, { status: 204 }) : Response.json(rows),
    );
    expect(ids(await createResource({ url }).list({ page: 3, pageSize: 10 }))).toEqual([21, 22, 23]);
    expect(await createResource({ url }).list({ search: 'x' })).toMatchObject({ rows: [], count: 0 });
  });

  test('nothing is sent where django-filter cannot be told the filter', async () => {
    const server = await serve(() => Response.json([]));
    const books = createResource({
      url: server.url,
      filterParams: (spec) => toFilterParams(spec, { schema }),
    });
    await books.list({ filter: ['gte', 'pages', 5] });
    await expect(books.list({ filter: ['not', ['gte', 'pages', 5]] })).rejects.toThrow('cannot say "not"');
    await expect(books.list({ filter: ['in', 'lent', [true, false]] })).rejects.toThrow('list of booleans');
    expect(server.lines()).toEqual(['GET /books/?pages__gte=5']);
  });
});

describe('rows', () => {
  test('each operation has its method and URL', async () => {
    const server = await serve(({ method }) =>
      method === 'DELETE' ? new Response(null, { status: 204 }) : Response.json({ id: 1 }),
    );
    const books = createResource({ url: server.url });
    const results = [
      await books.get('a/b'),
      await books.create({ id: 2n }),
      await books.update(0, {}),
      await books.patch(1, {}),
      await books.delete(1),
    ];
    expect(results).toEqual([...Array(4).fill({ id: 1 }), undefined]);
    expect(server.lines()).toEqual([
      'GET /books/a/b/',
      'POST /books/',
      'PUT /books/0/',
      'PATCH /books/1/',
      'DELETE /books/1/',
    ]);
    expect(server.requests[1].body).toBe('{"id":"2"}');
    for (const id of ['', '..', undefined, NaN])
      await expect(books.delete(id)).rejects.toThrow("not a row's id");
  });

  test('the CSRF token goes with writes to the same origin, and to no other, even by a redirect', async () => {
    const other = await serve(() => Response.json({}));
    const own = await serve(({ method }) =>
      method === 'PUT' ? Response.redirect(other.url, 307) : Response.json({}),
    );
    vi.stubGlobal('document', { baseURI: `${own.origin}/page`, cookie: 'xcsrftoken=no; csrftoken=secret' });
    await createResource({ url: own.url }).get(1);
    await createResource({ url: own.url }).create({});
    await createResource({ url: other.url }).create({});
    expect(await failureOf(createResource({ url: own.url }).update(1, {}))).toBeInstanceOf(ReplyError);
    const tokens = ({ requests }) => requests.map(({ headers }) => headers['x-csrftoken']);
    expect([tokens(own), tokens(other)]).toEqual([[undefined, 'secret', 'secret'], [undefined]]);
  });
});

describe('failures', () => {
  const json = (status, body, headers) => () => Response.json(body, { status, headers });
  const html = (status) => () =>
    new Response('<h1>Log in</h1>', { status, headers: { 'Content-Type': 'text/html' } });

  test.each([
    [
      json(400, { title: ['Required.'], loans: [{}, { days: ['Too long.'] }], non_field_errors: ['No.'] }),
      HttpError,
      { messages: ['No.'], fieldErrors: { title: ['Required.'], loans__1__days: ['Too long.'] } },
      false,
    ],
    [
      json(400, { detail: 'Bad.', param: 'filter', path: [2] }),
      HttpError,
      { specError: expect.objectContaining({ path: [2], message: 'Bad.' }) },
      false,
    ],
    [
      json(403, { detail: 'Not yours.' }),
      HttpError,
      { status: 403, message: expect.stringMatching(/403\. Not yours\.$/) },
      false,
    ],
    [json(405, {}, { Allow: 'GET, HEAD' }), HttpError, { allow: ['GET', 'HEAD'] }, false],
    [json(429, {}, { 'Retry-After': '2' }), HttpError, { retryAfterMs: 2000 }, true],
    [
      json(503, {}, { 'Retry-After': 'Fri, 01 Jan 2999 00:00:00 GMT' }),
      HttpError,
      { retryAfterMs: expect.any(Number) },
      false,
    ],
    [html(500), HttpError, { status: 500, body: '<h1>Log in</h1>', messages: [] }, true],
    [html(200), ReplyError, { message: expect.stringContaining('not JSON (text/html)') }, false],
    [json(200, { items: [] }), ReplyError, { body: { items: [] } }, false],
    [
      (_, outgoing) => cutOff(outgoing),
      NetworkError,
      { message: expect.stringContaining('no complete reply') },
      true,
    ],
  ])('%#', async (handle, kind, expected, isRetried) => {
    const error = await failureOf(createResource({ url: (await serve(handle)).url }).list());
    expect(error).toBeInstanceOf(kind);
    expect(error).toMatchObject(expected);
    expect([shouldRetry(0, error), shouldRetry(2, error)]).toEqual([isRetried, false]);
  });

  test('an abort is no NetworkError', async () => {
    const controller = new AbortController();
    const { url } = await serve(() => controller.abort());
    expect((await failureOf(createResource({ url }).list({}, { signal: controller.signal }))).name).toBe(
      'AbortError',
    );
  });
});
