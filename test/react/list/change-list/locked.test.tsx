import { render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, useChangeList } from 'changelist';
import { createResource } from 'changelist/core';
import { StrictMode, useLayoutEffect } from 'react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { listOf, serve } from '../../../support/server';

const text = { type: 'text' };
const reviews = { type: 'relation', many: true, fields: { by: text, stars: { type: 'integer' } } };
const schema = { title: text, shop: text, reviews };
const rows = [
  {
    title: 'Sea',
    shop: 'a',
    reviews: [
      { by: 'Ann', stars: 1 },
      { by: 'Bo', stars: 5 },
    ],
  },
  { title: 'Air', shop: 'a', reviews: [{ by: 'Ann', stars: 1 }] },
  { title: 'Oak', shop: 'b', reviews: [{ by: 'Bo', stars: 5 }] },
];
const inShop = (shop) => ['exact', 'shop', shop];
const shared = { schema, columns: ['title'] };
const cells = () => Array.from(document.querySelectorAll('[data-part="cell"]'), (cell) => cell.textContent);
const expectCells = (...expected) => waitFor(() => expect(cells()).toEqual(expected));
const list = listOf(rows, { schema, searchFields: ['title'] });
const remote = async (handle = list) => createResource({ url: (await serve(handle)).url });

/** The shops of the rows in every commit, beside the shop that was locked then. */
function watch(options) {
  const seen = new Set();
  const hook = renderHook(
    ({ shop }) => {
      const state = useChangeList({ schema, ...options, locked: inShop(shop) });
      useLayoutEffect(() => {
        for (const row of [...(state.page?.rows ?? []), ...(state.searched?.slice(0, 1) ?? [])])
          seen.add(`${row.shop} under ${shop}`);
      });
      return state;
    },
    { initialProps: { shop: 'a' }, wrapper: StrictMode },
  );
  return { ...hook, seen };
}

beforeEach(() => history.replaceState(null, '', '/'));

describe.each([
  ['in memory', () => rows],
  ['on a server', () => remote()],
])('%s', (_, open) => {
  test('they apply to rows and totals, stay out of the state and the URL, and outlast Clear', async () => {
    const onChange = vi.fn();
    history.replaceState(null, '', `/?filter=${JSON.stringify(['exact', 'title', 'Oak'])}`);
    render(<ChangeList {...shared} source={await open()} locked={inShop('a')} onChange={onChange} inUrl />);
    await userEvent.click(await screen.findByRole('button', { name: 'Clear search and filter' }));
    await expectCells('Sea', 'Air');
    expect(screen.getByText('2 results')).toBeInTheDocument();
    await waitFor(() => expect(location.search).toBe(''));
    expect(onChange.mock.calls.map(([state]) => state.filter)).toEqual([[]]);
  });

  test.each([
    ['an "or" cannot get past them', inShop('a'), ['or', inShop('b'), ['exact', 'title', 'Air']], ['Air']],
    [
      'they are about another related row',
      ['exact', 'reviews__by', 'Ann'],
      ['gte', 'reviews__stars', 5],
      ['Sea'],
    ],
    [
      'each side keeps its own related row',
      ['and', ['exact', 'reviews__by', 'Ann'], ['lt', 'reviews__stars', 2]],
      ['and', ['exact', 'reviews__by', 'Bo'], ['gt', 'reviews__stars', 2]],
      ['Sea'],
    ],
  ])('%s', async (_, locked, filter, expected) => {
    render(<ChangeList {...shared} source={await open()} locked={locked} defaultValue={{ filter }} />);
    await expectCells(...expected);
  });

  test('with no filter of their own, the reader is not told to clear one', async () => {
    render(<ChangeList {...shared} source={await open()} locked={inShop('c')} />);
    expect(await screen.findByText('There is nothing here yet.')).toBeVisible();
  });

  test('a change never shows the earlier rows', async () => {
    const { result, rerender, seen } = watch({ source: await open() });
    await waitFor(() => expect(result.current.page?.count).toBe(2));
    rerender({ shop: 'b' });
    await waitFor(() => expect(result.current.page?.count).toBe(1));
    expect([...seen]).toEqual(['a under a', 'b under b']);
  });

  test.each([[['exact', 'tenant', 1]], [inShop(undefined)], [false], [['gt', 'title', { field: 'shop' }]]])(
    '%j is an error, and shows no rows',
    async (locked) => {
      const props = { ...shared, source: await open(), filterProps: false };
      const { rerender } = render(<ChangeList {...props} locked={inShop('b')} />);
      await expectCells('Oak');
      rerender(<ChangeList {...props} locked={locked} />);
      expect(screen.getByRole('alert')).toHaveTextContent('The locked rules cannot be used.');
      expect(cells()).toEqual([]);
      expect(screen.queryByRole('button')).toBeNull();
    },
  );
});

test('the editor shows them, and counts only their rows', async () => {
  const filter = ['exact', 'reviews__by', 'Bo'];
  render(<ChangeList {...shared} source={rows} locked={inShop('a')} defaultValue={{ filter }} />);
  expect(document.querySelector('[data-cl="filter-builder"] [data-part="locked"]')).toHaveTextContent(
    'Shop is a',
  );
  await waitFor(() => expect(document.querySelector('[data-part="count"]')).toHaveTextContent(/^1/));
});

test('a read-only filter cannot be cleared from the empty state', () => {
  const props = { value: { filter: inShop('c') }, filterProps: { readOnly: true } };
  render(<ChangeList {...shared} {...props} source={rows} />);
  expect(document.querySelector('[data-part="notice"]')).toHaveAttribute('data-state', 'empty');
  expect(screen.queryByRole('button', { name: 'Clear search and filter' })).toBeNull();
});

test('a change never shows the earlier rows of a list that is filtered in slices', async () => {
  const source = Array.from({ length: 24_000 }, (_, id) => ({ title: `t${id}`, shop: id % 2 ? 'a' : 'b' }));
  const { result, rerender, seen } = watch({
    source,
    defaultValue: { search: 't', filter: ['contains', 'title', 't'] },
  });
  rerender({ shop: 'b' });
  await waitFor(() => expect(result.current.isLoading).toBe(false));
  expect([...seen]).toEqual(['a under a', 'b under b']);
});

test('every request has them, with no quantifier where none is needed, and a faulty one sends none', async () => {
  const server = await serve(list);
  const props = { ...shared, source: createResource({ url: server.url }) };
  const { rerender } = render(<ChangeList {...props} locked={['exact', 'tenant', 1]} />);
  rerender(
    <ChangeList
      {...props}
      locked={['exact', 'reviews__by', 'Ann']}
      value={{ filter: ['gte', 'reviews__stars', 1], pageSize: 1 }}
    />,
  );
  await waitFor(() => expect(server.lines()).toHaveLength(2));
  const filter = '["and",["exact","reviews__by","Ann"],["not",["not",["gte","reviews__stars",1]]]]';
  for (const line of server.lines()) expect(line).toContain(`filter=${filter}`);
});

describe("a server's refusal", () => {
  const narrower = listOf(rows, { schema: { title: text, shop: text } });
  const byAnn = ['exact', 'reviews__by', 'Ann'];
  const bySea = ['exact', 'title', 'Sea'];
  async function refused(locked, filter) {
    const source = await remote(narrower);
    const { result } = renderHook(() => useChangeList({ schema, source, locked, value: { filter } }));
    await waitFor(() => expect(result.current.error).toBeDefined());
    return result.current;
  }

  test("points into the reader's own filter", async () => {
    const { problem } = await refused(inShop('a'), ['and', byAnn, bySea]);
    expect(problem).toMatchObject({ param: 'filter', error: { path: [1], code: 'unknown_field' } });
  });

  test("of a locked rule is not the reader's problem", async () => {
    const { problem, page } = await refused(byAnn, bySea);
    expect([problem, page]).toEqual([undefined, undefined]);
  });
});
