import { render, screen, waitFor } from '@testing-library/react';
import { ChangeList } from 'changelist';
import { createResource } from 'changelist/core';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../../support/server';

const person = { id: { type: 'integer' }, name: { type: 'text' }, email: { type: 'text' } };
const user = { type: 'relation', nullable: true, fields: person };
const cells = () => Array.from(document.querySelectorAll('[data-part="cell"]'), (cell) => cell.textContent);
const expectCells = (...expected) => waitFor(() => expect(cells()).toEqual(expected));
const warnings = () => vi.mocked(console.warn).mock.calls.flat();
const pageOf = (results) => Response.json({ results, timezone: 'UTC', search: [] });
const show = (props) => render(<ChangeList filterProps={false} {...props} />);

async function showRemote(rows, props) {
  const { url } = await serve(() => pageOf(rows));
  show({ source: createResource({ url }), ...props });
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));

describe('a path that the rows do not hold', () => {
  test.each([
    [77, '"user" as a bare key'],
    ['https://shop.test/api/users/77/', '"user" as a URL'],
    [{ id: 77, name: 'Ann' }, 'no "user__email"'],
    [undefined, 'no "user"'],
  ])('is no wrong cell for %j, and is warned about once', async (held, cause) => {
    await showRemote([{ user: held }, { user: held }, { user: null }], {
      schema: { user },
      columns: ['user__email'],
    });
    await expectCells('Unavailable', 'Unavailable', '–');
    expect(warnings()).toEqual([
      expect.stringMatching(`"user__email".*${cause}.*source="user.email", read_only=True`),
    ]);
  });

  test('is not warned about in production', async () => {
    vi.stubEnv('NODE_ENV', 'production');
    onTestFinished(() => void vi.unstubAllEnvs());
    show({ source: [{ user: 77 }], schema: { user }, columns: ['user__name'] });
    expect([cells(), warnings()]).toEqual([['Unavailable'], []]);
  });

  test('is read from a flat field, and a key from a bare key', async () => {
    const rows = [{ user: 77, user__email: 'ann@shop.test' }];
    await showRemote(rows, { schema: { user }, columns: ['user__email', 'user__id', 'user'] });
    await expectCells('ann@shop.test', '77', '77');
    expect(warnings()).toEqual([]);
  });

  test('is null where another row has it, or the server may leave nulls out', async () => {
    const { url } = await serve(() => Response.json([{ name: 'Ann' }, {}]));
    show({ source: createResource({ url }), schema: { name: person.name, user } });
    await expectCells('Ann', '–', '–', '–');
  });

  test('is left out of the default columns', async () => {
    await showRemote([{ name: 'Ann' }], { schema: person });
    await expectCells('Ann');
    expect(warnings()).toEqual([]);
  });
});

test('a column that the schema lacks shows its value, and does not sort', async () => {
  const row = {
    total_incl: 1234.5,
    paid: true,
    at: '2024-12-19T01:00Z',
    user: { city: 'Oslo' },
    code: '007',
  };
  const columns = ['total_incl', 'paid', 'at', 'user__city', 'code', 'totl'];
  await showRemote([row], { schema: { user }, columns, groupBy: ['code'], timeZone: 'America/Los_Angeles' });
  await expectCells('1,234.5', 'Yes', 'Dec 18, 2024, 5:00 PM', 'Oslo', '007', 'Unavailable');
  expect(screen.getByRole('columnheader', { name: 'Total incl' }).querySelector('button')).toBeNull();
  expect(screen.getByRole('rowheader')).toHaveTextContent('007');
  expect(warnings()).toEqual([expect.stringMatching(/"totl".*spelling/)]);
});

test.each([
  [{ value: 'hb', label: 'Hardback' }, 'Hardback'],
  [{ code: 'FR', name: 'France' }, 'France'],
  [{ value: 1, display_name: 'One' }, 'One'],
  [[{ code: 'FR', name: 'France' }, null, { code: 'NO', name: 'Norway' }], 'France, Norway'],
  [{ value: 'hb', label: null }, 'hb'],
  [{ amount: '9.90', currency: { code: 'EUR' } }, 'amount: 9.90, currency: EUR'],
  [Object.assign(Object.create(null), { label: 'Bare' }), 'Bare'],
  [new URL('https://shop.test/'), 'https://shop.test/'],
  [{}, '–'],
])('the cell %j shows %s', (value, text) => {
  const schema = { text: { type: 'text' }, number: { type: 'integer' } };
  show({
    source: [{ text: value, number: value, loose: value }],
    schema,
    columns: ['text', 'number', 'loose'],
  });
  expect(cells()).toEqual([text, text, text]);
});

describe('names for bare keys', () => {
  const named = (path) => ({ ...user, autocomplete: `/books/schema/names/?path=${path}` });
  const schema = { user: named('user'), readers: { ...named('readers'), many: true } };
  const rows = [
    { user: 1, readers: [2, 3] },
    { user: 2, readers: [] },
    { user: 1, readers: [3] },
  ];
  const namesOf = ({ url }) =>
    Response.json(
      new URL(url).searchParams.getAll('id').map((id) => ({ id, text: ['', 'Ann', 'Bob', 'Cy'][id] })),
    );

  test('come in one request a relation, through the resource and from its origin', async () => {
    const server = await serve((request) =>
      request.url.includes('/names/') ? namesOf(request) : pageOf(rows),
    );
    const send = vi.fn(fetch);
    const options = {
      url: `${server.url}?shop=1`,
      headers: { 'X-User': 'ann' },
      credentials: 'include',
      fetch: send,
    };
    show({ source: createResource(options), schema, columns: ['user', 'user__name', 'readers'] });
    await expectCells('Ann', 'Ann', 'Bob, Cy', 'Bob', 'Bob', '–', 'Ann', 'Ann', 'Cy');
    expect(server.lines().slice(1).sort()).toEqual([
      'GET /books/schema/names/?path=readers&id=2&id=3&shop=1',
      'GET /books/schema/names/?path=user&id=1&id=2&shop=1',
    ]);
    expect(send.mock.calls.map(([, init]) => [init.credentials, init.headers.get('X-User')])).toEqual(
      Array(3).fill(['include', 'ann']),
    );
  });

  test('are not taken for another field, and keys show once the names have failed', async () => {
    let refuse;
    const refusal = new Promise((resolve) => (refuse = () => resolve(new Response(null, { status: 403 }))));
    const { url } = await serve((request) => (request.url.includes('/names/') ? refusal : pageOf([rows[0]])));
    show({ source: createResource({ url }), schema, columns: ['user', 'user__name', 'user__email'] });
    await expectCells('', '', 'Unavailable');
    expect(screen.getAllByRole('img', { name: 'Loading…' })).toHaveLength(2);
    refuse();
    await expectCells('1', 'Unavailable', 'Unavailable');
  });

  test("on another origin get none of the resource's headers", async () => {
    const other = await serve(namesOf);
    const description = { schema: { user: { ...user, autocomplete: `${other.url}schema/names/` } } };
    const { url } = await serve(({ url }) =>
      url.includes('/schema/') ? Response.json(description) : pageOf([rows[0]]),
    );
    show({ source: createResource({ url, headers: { Authorization: 'secret' } }) });
    await expectCells('Ann');
    expect(other.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
  });

  test("are the relation's choices, where it has them", () => {
    show({ source: [{ user: 1 }], schema: { user: { ...user, choices: [{ value: 1, label: 'Ann' }] } } });
    expect(cells()).toEqual(['Ann']);
  });
});
