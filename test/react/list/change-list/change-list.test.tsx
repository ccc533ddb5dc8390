import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, ChangelistProvider } from 'changelist';
import { createResource, toFilterParams } from 'changelist/core';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { schema } from '../../../support/library';
import { cutOff, listOf, serve } from '../../../support/server';

const rows = Array.from({ length: 42 }, (_, i) => ({
  id: i + 1,
  title: `${i % 2 ? 'Sea' : 'Search'} ${i + 1}`,
  pages: i % 5 || null,
  format: i % 3 ? 'pb' : 'hb',
}));
const list = listOf(rows, { schema, searchFields: ['title'] });
const remote = async (handle = list) => createResource({ url: (await serve(handle)).url });

const props = {
  schema,
  columns: ['id', 'title', 'pages'],
  searchFields: ['title'],
  pageSizes: [3, 10],
  defaultValue: { pageSize: 3 },
};
const show = (source, more) =>
  render(<ChangeList {...props} source={source} {...more} />, { wrapper: StrictMode });
const shownIds = () =>
  Array.from(document.querySelectorAll('[data-part="row"]'), (row) => Number(row.firstChild.textContent));
const expectIds = (...ids) => waitFor(() => expect(shownIds()).toEqual(ids));
const click = (name) => userEvent.click(screen.getByLabelText(name));
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const searchBox = () => screen.getByRole('searchbox');

test.each([
  ['an array', () => rows],
  ['a Resource', remote],
])('over %s it pages, sorts, searches and filters', async (_, source) => {
  show(await source(), { defaultValue: { pageSize: 3, filter: ['gt', 'id', 0] } });
  await expectIds(1, 2, 3);
  await click('Next');
  await expectIds(4, 5, 6);
  await press('Pages');
  await expectIds(2, 7, 12);
  await press('Pages');
  await expectIds(5, 10, 15);
  expect(screen.getByRole('columnheader', { name: 'Pages' })).toHaveAttribute('aria-sort', 'descending');
  await userEvent.type(searchBox(), 'rch 3');
  await expectIds(35, 39, 3);
  expect(document.querySelector('mark')).toHaveTextContent('rch');
  await userEvent.selectOptions(screen.getByLabelText('Per page'), '10');
  await expectIds(35, 39, 3, 13, 23, 33, 37, 31);
  await userEvent.type(screen.getByLabelText('Value'), '99');
  await userEvent.click(await screen.findByRole('button', { name: 'Clear search and filter' }));
  expect(await screen.findByText('1–10 of 42')).toBeVisible();
  expect(document.body).not.toHaveFocus();
});

test('values are written by type and locale', () => {
  const row = {
    id: 12345,
    pages: 12345,
    price: '1234.50',
    lent: false,
    printed: '2024-04-24',
    added: '2024-04-24T22:30Z',
    format: 'hb',
    author: 7,
    tags: ['a', { slug: 'b' }],
  };
  show([row], {
    locale: 'de',
    timeZone: 'Europe/Berlin',
    columns: [...Object.keys(row), 'note', 'printed__month'],
  });
  expect(screen.getAllByRole('cell').map((cell) => cell.textContent)).toEqual([
    '12345',
    '12.345',
    '1.234,50',
    'No',
    '24.04.2024',
    '25.04.2024, 00:30',
    'Hardback',
    '7',
    'a, b',
    '–',
    'April',
  ]);
});

test('groups stay together across pages', async () => {
  show(rows, { groupBy: ['format'], defaultValue: { pageSize: 3, page: 5 } });
  expect(screen.getAllByRole('rowheader').map((each) => each.querySelector('button').textContent)).toEqual([
    'Hardback',
    'Paperback',
  ]);
  await press('Hardback');
  expect(shownIds()).toEqual([2]);
});

test('a field whose values may not be compared offers no sorting', () => {
  const pages = { type: 'integer', lookups: ['isnull'] };
  show(rows, { schema: { ...schema, pages } });
  const sorts = (name) => screen.getByRole('columnheader', { name }).querySelector('button') !== null;
  expect([sorts('Title'), sorts('Pages')]).toEqual([true, false]);
});

test('a long list is filtered in slices, with the old rows marked busy, and only the last search counts', async () => {
  const long = Array.from({ length: 30_000 }, (_, id) => ({ id, title: `Book ${id}` }));
  show(long, { defaultValue: { pageSize: 3, filter: ['gt', 'id', 0] } });
  expect(shownIds()).toEqual([1, 2, 3]);
  for (const value of ['2', '2999']) fireEvent.change(searchBox(), { target: { value } });
  expect([shownIds(), document.querySelector('[data-part="results"]').getAttribute('aria-busy')]).toEqual([
    [1, 2, 3],
    'true',
  ]);
  await expectIds(2999, 12999, 22999);
});

test('rows can be drawn by the app', () => {
  show(rows, { children: (some) => some.map((row) => row.title).join() });
  expect(screen.getByText('Search 1,Sea 2,Search 3')).toBeVisible();
});

describe('in the URL', () => {
  const query = () => decodeURIComponent(location.search);
  function open(search, more) {
    history.pushState(null, '', `/books${search}`);
    return show(rows, { inUrl: true, ...more });
  }

  test('typing makes one entry, returns to page 1, and back and forward work', async () => {
    open('?tab=a&page=2&ordering=-id');
    await expectIds(39, 38, 37);
    const entries = history.length;
    await userEvent.type(searchBox(), 'rch');
    await waitFor(() => expect(query()).toBe('?tab=a&search=rch&ordering=-id'));
    await userEvent.keyboard(' 1');
    await waitFor(() => expect(query()).toContain('rch+1'));
    expect(history.length).toBe(entries + 1);
    await click('Next');
    await expectIds(19, 17, 15);
    act(() => history.go(-2));
    await expectIds(39, 38, 37);
    expect(searchBox()).toHaveValue('');
    act(() => history.forward());
    await expectIds(41, 31, 21);
    expect(searchBox()).toHaveValue('rch 1');
  });

  test('clearing a default filter is kept, under a prefix', async () => {
    open('', { inUrl: 'b_', defaultValue: { filter: ['exact', 'id', 1] } });
    await press('Clear');
    await waitFor(() => expect(query()).toBe('?b_filter=[]'));
    expect(shownIds()).toHaveLength(25);
  });

  test.each([
    ['?filter=["exact","id', 'not JSON', 'Remove the filter'],
    ['?filter=[]&filter=["exact","id",1]', 'more than one', 'Remove the filter'],
    ['?filter=["exact","isbn",1]', 'Unknown field "isbn"', 'Discard it and start over'],
    ['?ordering=-isbn', 'Unknown field "isbn"', 'Remove the sorting'],
  ])('%s shows what is wrong and no rows, also after a search', async (search, reason, remedy) => {
    open(search);
    expect(screen.getByRole('alert')).toHaveTextContent(reason);
    await userEvent.type(searchBox(), 's');
    await waitFor(() => expect(query()).toContain('search=s'));
    expect(shownIds()).toEqual([]);
    await press(remedy);
    await expectIds(1, 2, 3);
  });

  test('a router that is late does not undo typing', async () => {
    const queue = [];
    function App() {
      const [url, setUrl] = useState('/');
      return (
        <ChangelistProvider router={{ url, navigate: (href) => queue.push(() => setUrl(href)) }}>
          <ChangeList {...props} source={rows} inUrl />
        </ChangelistProvider>
      );
    }
    render(<App />);
    await userEvent.type(searchBox(), 'a');
    await waitFor(() => expect(queue).toHaveLength(1));
    await userEvent.keyboard('r');
    act(queue[0]);
    expect(searchBox()).toHaveValue('ar');
  });

  test('a server shows rows only where it is told the URL', () => {
    const html = (url) => renderToString(<ChangeList {...props} source={rows} inUrl url={url} />);
    expect([html('/?page=2').includes('Sea 4'), html(undefined).includes('Search 1')]).toEqual([true, false]);
  });
});

describe('against a faulty server', () => {
  test('old rows stay while a reply is slow, and that reply never replaces a newer one', async () => {
    let slow;
    show(
      await remote((request, outgoing) =>
        request.url.includes('search=sea&') ? void (slow = outgoing) : list(request),
      ),
    );
    await expectIds(1, 2, 3);
    await userEvent.type(searchBox(), 'sea');
    await waitFor(() => expect(slow).toBeDefined());
    expect(shownIds()).toEqual([1, 2, 3]);
    expect(document.querySelector('[data-part="results"]')).toHaveAttribute('aria-busy', 'true');
    await userEvent.keyboard('rch');
    await expectIds(1, 3, 5);
    await waitFor(() => expect(slow.destroyed).toBe(true));
  });

  test.each([
    ['a 500', () => new Response('<h1>Oops</h1>', { status: 500 }), 'status 500', 3],
    ['a 403', () => Response.json({ detail: 'Not yours.' }, { status: 403 }), 'Not yours.', 1],
    ['a reply cut off', (_, outgoing) => cutOff(outgoing), 'no complete reply', 3],
  ])('%s is shown in place of the old rows, and can be retried', async (_, fault, message, tries) => {
    let [isBroken, failures] = [false, 0];
    show(
      await remote((request, outgoing) =>
        isBroken && request.url.includes('search=') ? (failures++, fault(request, outgoing)) : list(request),
      ),
    );
    await expectIds(1, 2, 3);
    isBroken = true;
    await userEvent.type(searchBox(), '9');
    expect(await screen.findByRole('alert')).toHaveTextContent(message);
    expect([shownIds(), failures]).toEqual([[], tries]);
    isBroken = false;
    await press('Try again');
    await expectIds(9, 19, 29);
  });

  test('a filter that django-filter cannot say is refused on its rule, until that is mended', async () => {
    const { url } = await serve(list);
    const source = createResource({ url, filterParams: (spec) => toFilterParams(spec, { schema }) });
    show(source, { defaultValue: { filter: ['and', ['gt', 'id', 0], ['contains', 'title', 'a ']] } });
    await screen.findByText('No rows are shown, since the filter cannot be used.');
    const value = screen.getAllByLabelText('Value')[1];
    expect(value).toHaveAccessibleDescription(/outer spaces/);
    expect(screen.queryByRole('button', { name: 'Try again' })).toBeNull();
    await userEvent.type(value, '{Backspace}');
    await waitFor(() => expect(shownIds()).not.toEqual([]));
  });

  test('an ordering that the server refuses can be removed', async () => {
    const refusal = { detail: 'Not by pages.', param: 'ordering', path: [0] };
    show(
      await remote((request) =>
        request.url.includes('ordering=') ? Response.json(refusal, { status: 400 }) : list(request),
      ),
    );
    await expectIds(1, 2, 3);
    await press('Pages');
    expect(await screen.findByRole('alert')).toHaveTextContent('Not by pages.');
    await press('Remove the sorting');
    await expectIds(1, 2, 3);
    expect(document.body).not.toHaveFocus();
  });

  test('a page that no longer exists shows the last', async () => {
    show(await remote(), { defaultValue: { pageSize: 10, page: 8 } });
    await expectIds(41, 42);
    expect(screen.getByText('41–42 of 42')).toBeVisible();
  });

  test('a cursor that the server cannot read gives the first page of the same filter', async () => {
    const source = await remote((request) =>
      request.url.includes('cursor=')
        ? Response.json({ detail: 'Invalid cursor' }, { status: 404 })
        : list(request),
    );
    show(source, { defaultValue: { pageSize: 3, page: 4, cursor: 'cD0', filter: ['gt', 'id', 10] } });
    await expectIds(11, 12, 13);
  });

  test('a cursor pages forward and back', async () => {
    show(
      await remote((request) => {
        const at = Number(new URL(request.url).searchParams.get('cursor'));
        return Response.json({
          results: rows.slice(at, at + 3),
          next: `/?cursor=${at + 3}`,
          previous: at ? `/?cursor=${at - 3}` : null,
        });
      }),
    );
    await expectIds(1, 2, 3);
    await click('Next');
    await expectIds(4, 5, 6);
    await click('Previous');
    await expectIds(1, 2, 3);
  });
});
