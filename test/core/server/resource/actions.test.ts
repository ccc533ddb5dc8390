import {
  compileSpec,
  createResource,
  defineResource,
  readActionRequest,
  readListRequest,
} from 'changelist/core';
import { describe, expect, test, vi } from 'vitest';

const schema = { id: { type: 'integer' }, title: { type: 'text' }, day: { type: 'date' } };
const rows = ['Dune', 'Dune Messiah', 'Emma', 'Children of Dune'].map((title, i) => ({ id: i + 1, title }));
const actions = [
  { name: 'shelve', label: 'Shelve', confirm: true, isDangerous: false, fields: { shelf: { type: 'text' } } },
];
const options = { schema, searchFields: ['title'], actions };
const url = 'http://localhost/books/';

function serve() {
  const done = [];
  const handle = defineResource({
    get: async (request) => (await readListRequest(request, options)).description,
    async otherwise(request) {
      const { name, filter, search, data, requireCount } = await readActionRequest(request, options);
      const chosen = rows.filter(compileSpec(filter, options)).filter(compileSpec(search, options));
      requireCount(chosen.length);
      done.push([name, chosen.map(({ id }) => id), data]);
      return { count: chosen.length, message: 'Shelved.' };
    },
  });
  return {
    done,
    handle,
    resource: createResource({ url, fetch: (to, init) => handle(new Request(to, init)) }),
  };
}

const dunes = (count) => ({ query: { filter: ['gt', 'id', 1], search: 'dune' }, except: [2], count });

describe('an action', () => {
  test('is described, and gets the rows of either kind of selection', async () => {
    const { done, resource } = serve();
    expect((await resource.describe()).actions).toEqual(actions);
    expect(await resource.act('shelve', { selection: dunes(1), data: { shelf: 'A' } })).toEqual({
      count: 1,
      message: 'Shelved.',
    });
    await resource.act('shelve', { selection: { keys: [1, 3, 3] } });
    await resource.act('shelve', { selection: { keys: [] } });
    expect(done).toEqual([
      ['shelve', [4], { shelf: 'A' }],
      ['shelve', [1, 3], {}],
      ['shelve', [], {}],
    ]);
  });

  test.each([
    [dunes(2), { expected: 2, found: 1 }],
    [{ keys: [1, 99] }, { expected: 2, found: 1 }],
  ])('is refused where the count differs: %j', async (selection, params) => {
    const { done, resource } = serve();
    await expect(resource.act('shelve', { selection })).rejects.toMatchObject({
      status: 409,
      code: 'selection_changed',
      params,
    });
    expect(done).toEqual([]);
  });

  test.each(
    [
      [400, { selection: {} }],
      [400, { selection: { filter: [], except: [] } }],
      [400, { selection: { except: [], count: 4 } }],
      [400, { selection: { filter: [], except: [null], count: 4 } }],
      [400, { selection: { keys: [1], filter: [], except: [], count: 4 } }],
      [400, { selection: { keys: ['x'] } }],
      [400, { selection: { keys: [1] }, data: [] }],
      [404, { selection: { keys: [1] } }, { name: 'burn' }],
      [405, { selection: { keys: [1] } }, { method: 'PUT' }],
      [415, { selection: { keys: [1] } }, { type: 'text/plain' }],
    ].map(([status, body, how = {}]) => [status, body, how]),
  )(
    'gives a %i for %j %j',
    async (status, body, { name = 'shelve', method = 'POST', type = 'application/json' }) => {
      const { done, handle } = serve();
      const init = { method, headers: { 'Content-Type': type }, body: JSON.stringify(body) };
      expect((await handle(new Request(`${url}query/actions/${name}/`, init))).status).toBe(status);
      expect(done).toEqual([]);
    },
  );

  test('is not sent with a rule that has lost its value', async () => {
    const selection = { query: { filter: ['exact', 'title', undefined], search: '' }, except: [], count: 0 };
    await expect(serve().resource.act('shelve', { selection })).rejects.toMatchObject({
      code: 'unfinished_rule',
    });
  });
});

describe('an export', () => {
  const headers = { 'Content-Type': 'application/x-ndjson' };
  const WHOLE = '[{"title":"Émile"},{"title":"砂"}]\n[{"title":"Emma"}]\n{"complete":true,"count":3}\n';

  async function read(body, question = { query: {} }) {
    const fetch = vi.fn(async () => new Response(body, { headers }));
    const got = [];
    for await (const batch of createResource({ url, fetch }).exportRows(question)) got.push(...batch);
    return { got, sent: fetch.mock.calls.map(([to, init]) => [to, JSON.parse(init.body)]) };
  }

  test('is read wherever its bytes are split', async () => {
    const bytes = [...new TextEncoder().encode(WHOLE)].map((byte) => Uint8Array.of(byte));
    const { got, sent } = await read(ReadableStream.from(bytes), {
      selection: dunes(3),
      ordering: ['-title'],
      sortAs: 'shown',
    });
    expect(got).toEqual([{ title: 'Émile' }, { title: '砂' }, { title: 'Emma' }]);
    expect(sent).toEqual([
      [
        `${url}query/export/?search=dune&ordering=-title&sort_as=shown`,
        { selection: { filter: ['gt', 'id', 1], except: [2], count: 3 } },
      ],
    ]);
  });

  test('throws wherever it is cut, and where the count disagrees', async () => {
    const cuts = Array.from(WHOLE, (_, end) => WHOLE.slice(0, end));
    const broken = new ReadableStream({ pull: (stream) => stream.error(new TypeError('terminated')) });
    for (const body of [...cuts, WHOLE.replace('3', '4'), `<html>\n${WHOLE}`, broken])
      await expect(read(body)).rejects.toMatchObject({ code: 'export_incomplete' });
  });

  test('stops the download when its reader stops', async () => {
    const cancel = vi.fn();
    const body = new ReadableStream({
      pull: (stream) => stream.enqueue(new TextEncoder().encode('[{}]\n')),
      cancel,
    });
    const resource = createResource({ url, fetch: async () => new Response(body, { headers }) });
    for await (const batch of resource.exportRows({ query: {} })) if (batch.length) break;
    expect(cancel).toHaveBeenCalledOnce();
  });
});
