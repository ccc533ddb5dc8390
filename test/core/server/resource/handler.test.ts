import { defineResource, HttpError, toFilterParams } from 'changelist/core';
import { describe, expect, test } from 'vitest';
import { refusalOf, schema } from '../../../support/library';
import { listOf } from '../../../support/server';

const call = (handler, method, query = '', body = undefined) =>
  handler(new Request(`http://app.test/${query}`, { method, body }), { id: 7 });
const summary = async (response) => [response.status, response.headers.get('Allow'), await response.text()];

describe('defineResource', () => {
  const book = defineResource({ get: (_, { id }) => ({ id }), delete() {} });
  const ALLOW = 'GET, HEAD, DELETE, OPTIONS';

  test.each([
    ['GET', [200, null, '{"id":7}']],
    ['HEAD', [200, null, '']],
    ['DELETE', [204, null, '']],
    ['OPTIONS', [204, ALLOW, '']],
    ...['PUT', 'constructor', 'ERRORS'].map((method) => [
      method,
      [405, ALLOW, expect.stringContaining(method)],
    ]),
  ])('%s', async (method, expected) => expect(await summary(await call(book, method))).toEqual(expected));

  test('the catch-all takes only real methods', async () => {
    const any = defineResource({ otherwise: ({ method }) => method });
    expect([await (await call(any, 'PATCH')).json(), (await call(any, 'OTHERWISE')).status]).toEqual([
      'PATCH',
      405,
    ]);
  });

  test('thrown errors go through the table, and an unknown one is thrown on', async () => {
    const errors = [
      { when: [RangeError, 410], respond: (error) => new Response(error.name, { status: 418 }) },
    ];
    const throwing = (error) => call(defineResource({ errors, get: () => Promise.reject(error) }), 'GET');
    expect(await summary(await throwing(new RangeError()))).toEqual([418, null, 'RangeError']);
    expect(await summary(await throwing(new HttpError(410)))).toEqual([418, null, 'HttpError']);
    expect(await summary(await throwing(new HttpError(400, { title: ['Required.'] })))).toEqual([
      400,
      null,
      '{"title":["Required."]}',
    ]);
    await expect(throwing(new Error('secret'))).rejects.toThrow('secret');
  });

  test('a misspelt method is named', () =>
    expect(() => defineResource({ pots() {} })).toThrow('Did you mean "post"?'));
});

test.each([
  ['GET', '?filter=["or",["exact","nope",1]]', undefined, 'filter', [1]],
  ['GET', '?filter=[', undefined, 'filter', []],
  ['GET', '?ordering=id,-nope', undefined, 'ordering', [1]],
  ['GET', '?search=a', undefined, 'search', []],
  ['POST', '', '{"fliter": []}', 'filter', []],
  ['POST', '?filter=[]', '{"filter": []}', 'filter', []],
])('a list refuses %s %s %s', async (method, query, body, param, path) => {
  const response = await call(listOf([], { schema }), method, query, body);
  expect([response.status, await response.json()]).toEqual([
    400,
    { detail: expect.any(String), param, path, code: expect.any(String), params: expect.any(Object) },
  ]);
});

describe('toFilterParams', () => {
  test('writes what it can say', () => {
    const spec = [
      'and',
      ['eq', 'lent', 1],
      ['or', ['year', 'added', 2024]],
      ['in', 'author__pk', [1, null, 2]],
      ['not', ['exact', 'note', null]],
      ['icontains', 'title', 'a, b'],
    ];
    expect(Object.fromEntries(toFilterParams(spec, { schema }))).toEqual({
      lent: 'true',
      added__year: '2024',
      author__id__in: '1,2',
      note__isnull: 'false',
      title__icontains: 'a, b',
    });
  });

  test.each([
    [['or', ['exact', 'id', 1], ['exact', 'id', 2]], '"or"'],
    [['in', 'title', ['Smith, J']], 'comma'],
    [['in', 'id', [null]], 'empty list'],
    [['exact', 'title', ''], 'blank'],
    [['startswith', 'title', 'a '], 'outer spaces'],
    [['gt', 'loans__id', 2], 'only once'],
    [['lt', 'loans__days', 2], 'same row'],
    [['any', 'tags', []], '"any"'],
    [['not', ['isnull', 'tags', true]], '"not"'],
  ])('refuses %j', (clause, reason) => {
    const error = refusalOf(() => toFilterParams(['and', [], ['gt', 'loans__id', 1], clause], { schema }));
    expect(error).toMatchObject({ path: [3], message: expect.stringContaining(reason) });
  });
});
