import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, ChangelistProvider } from 'changelist';
import { country, createResource, withFieldTypes } from 'changelist/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { listOf, serve } from '../../../support/server';

const text = { type: 'text' };
const id = { type: 'integer' };
const all = (selector) => [...document.querySelectorAll(selector)];
const column = (index = 0) => all('[data-part="row"]').map((row) => row.children[index].textContent);
const marks = () => all('mark').map((mark) => mark.textContent);
const search = (value) => fireEvent.change(screen.getByRole('searchbox'), { target: { value } });
const sortBy = (index) => userEvent.click(all('[data-part="sort"]')[index]);
const show = (props) => render(<ChangeList filterProps={false} {...props} />);
const remote = async (rows, schema) => createResource({ url: (await serve(listOf(rows, { schema }))).url });
const SOURCES = [
  ['in memory', (rows) => rows],
  ['on a server', remote],
];

beforeEach(() => history.replaceState(null, '', '/'));

describe.each([
  ['in one table', undefined],
  ['in groups', ['kind']],
])('%s, no row is left behind', (_, groupBy) => {
  const twice = { id: 1, name: 'a' };
  const withIds = (...ids) => ids.map((id, i) => ({ id, name: 'aac'[i] }));
  test.each([
    ['by a repeated id', withIds(1, 1, 2)],
    ['by ids that read the same', withIds(1, '1', 2)],
    ['by ids that are objects', withIds({}, {}, {})],
    ['by missing ids', withIds(null, '#0', undefined)],
    ['by one object that comes twice', [twice, twice, { id: 2, name: 'c' }]],
    ["by the app's own keys", withIds(1, 2, 3), () => 'same'],
  ])('%s', async (_, source, rowKey) => {
    const error = vi.spyOn(console, 'error');
    show({ source, schema: { name: text, kind: text }, groupBy, rowKey });
    await sortBy(0);
    await sortBy(0);
    expect(column()).toEqual(['c', 'a', 'a']);
    search('c');
    expect(column()).toEqual(['c']);
    search('');
    expect(column()).toEqual(['c', 'a', 'a']);
    expect(error).not.toHaveBeenCalled();
  });
});

describe('the search box', () => {
  const names = ['Übersicht'.normalize('NFD'), "D'Arcy", 'İzmit', 'Crème  brûlée', 'Straße'];
  const named = names.map((name) => ({ name }));

  test.each([
    ['Übersicht', 0, names[0]],
    ['D’Arcy', 1, "D'Arcy"],
    ['izmit', 2, 'İzmit'],
    ['creme', 3, 'Crème'],
    ['"creme brulee"', 3, names[3]],
    ['STRASSE', 4, 'Straße'],
  ])('finds and marks %s', (term, index, hit) => {
    show({ source: named });
    search(term);
    expect([column(), marks()]).toEqual([[names[index]], [hit]]);
  });

  test('finds an id that is shown, and no other number', () => {
    show({
      source: [
        { 'Order ID': '10234', units: '77' },
        { 'Order ID': '555', units: '10234' },
      ],
    });
    search('10234');
    expect([column(), marks()]).toEqual([['10234'], ['10234']]);
  });

  test('a term that folds to nothing does not find every row', () => {
    show({ source: [...named, { name: 'O´Neil' }] });
    search('´');
    expect(column()).toEqual(['O´Neil']);
  });

  test("accents count where the provider's search says so, and always in a filter", () => {
    const { unmount } = render(
      <ChangelistProvider search={{ ignoreAccents: false }}>
        <ChangeList source={named} defaultValue={{ search: 'creme' }} />
      </ChangelistProvider>,
    );
    expect(screen.getByText('Nothing matches.')).toBeVisible();
    unmount();
    show({ source: named, defaultValue: { filter: ['icontains', 'name', 'creme'] } });
    expect(screen.getByText('Nothing matches.')).toBeVisible();
  });

  const person = { type: 'relation', fields: { id, name: text, email: text } };
  const schema = withFieldTypes(
    {
      title: text,
      status: { ...text, choices: [{ value: 'zq', label: 'Approved' }] },
      level: { ...id, choices: [{ value: 1, label: 'Urgent' }] },
      land: { type: 'country' },
      pages: id,
      owner: person,
      tags: { ...person, many: true },
    },
    [country],
  );
  const source = [
    {
      title: 'One',
      status: 'zq',
      level: 1,
      land: 'DE',
      pages: 12345,
      owner: { id: 7, name: 'Zoë Park', email: 'hidden@x.test' },
      tags: [{ name: 'red' }, { name: 'blue' }],
    },
    { title: 'Two', owner: null, tags: [] },
  ];

  test.each([
    ['approv', {}, ['Approv']],
    ['urgent', {}, ['Urgent']],
    ['germany', {}, ['Germany']],
    ['zoe one', {}, ['One', 'Zoë']],
    ['zq', {}, []],
    ['blue', { columns: ['title', 'tags'] }, ['blue']],
    ['hidden', { columns: ['title', { path: 'owner__email' }] }, ['hidden']],
    ['zoe', { columns: ['title'], groupBy: ['owner'] }, ['Zoë']],
    ['zoe', { searchFields: ['owner'] }, ['Zoë']],
    ['zoe', { searchFields: ['^owner__name'] }, ['Zoë']],
    ['APPROVED', { searchFields: ['=status'] }, ['Approved']],
    ['zq', { searchFields: ['=status'] }, []],
    ['blue', { searchFields: ['=tags__name'] }, []],
    ['12345', { searchFields: ['=pages'] }, []],
    ['12,345', { searchFields: ['pages'] }, ['12,345']],
  ])('finds %j with %j', (term, props, hits) => {
    show({ schema, source, ...props });
    search(term);
    expect([column(), marks()]).toEqual([['One'], hits]);
  });

  test.each([
    ['hidden', {}],
    ['blue', {}],
    ['345', {}],
    ['zoe', { columns: ['title'] }],
    ['approved', { columns: ['title'] }],
    ['zoe', { searchFields: ['title'] }],
    ['approved', { searchFields: ['title'] }],
    ['park', { searchFields: ['^owner__name'] }],
    ['approv', { searchFields: ['=status'] }],
  ])('does not find %j with %j', (term, props) => {
    show({ schema, source, ...props });
    search(term);
    expect(screen.getByText('Nothing matches.')).toBeVisible();
  });

  test('a bare key is an error only on the way to a field that the app named', () => {
    const bare = { schema, source: [{ title: 'One', owner: 7 }], defaultValue: { search: 'one' } };
    const { unmount } = show(bare);
    expect(column()).toEqual(['One']);
    unmount();
    show({ ...bare, searchFields: ['owner__name'] });
    expect(screen.getByRole('alert')).toHaveTextContent(/"owner__name".*bare key/);
  });

  test('a search field that the schema lacks is an error', () => {
    show({ schema, source, searchFields: ['titel'], defaultValue: { search: 'a' } });
    expect(screen.getByRole('alert')).toHaveTextContent('Unknown field "titel"');
  });

  test('a long list is searched in slices, and its old rows stay meanwhile', async () => {
    const many = Array.from({ length: 30_000 }, (_, i) => ({ name: `Crème ${i}` }));
    show({ source: many, schema: { name: text } });
    search('creme 29999');
    expect(column()).toHaveLength(25);
    await waitFor(() => expect(column()).toEqual(['Crème 29999']));
  });
});

describe.each(SOURCES)('%s, a header', (_, sourceOf) => {
  const choices = (...pairs) => pairs.map(([value, label]) => ({ value, label }));
  test.each([
    [
      'sorts text choices by label',
      { ...text, choices: choices(['w', 'Approved'], ['a', 'Waiting']) },
      ['a', null, 'w', 'Other'],
      ['Approved', 'Other', 'Waiting'],
    ],
    [
      'sorts numbered choices by number',
      { ...id, choices: choices([1, 'Low'], [2, 'High']) },
      [2, null, 1],
      ['Low', 'High'],
    ],
    ['puts nulls last', { type: 'float' }, [null, 9, 7.5], ['7.5', '9']],
    ['puts empty text last', text, ['', 'b', 'a'], ['a', 'b']],
  ])('%s, both ways', async (_, field, values, sorted) => {
    const [rows, schema] = [values.map((value) => ({ value })), { value: field }];
    show({ schema, source: await sourceOf(rows, schema) });
    await screen.findByRole('table');
    await sortBy(0);
    await waitFor(() => expect(column()).toEqual([...sorted, '–']));
    await sortBy(0);
    await waitFor(() => expect(column()).toEqual([...sorted.toReversed(), '–']));
  });

  test.each(['Sales, net', ' price', 'price ', '-5 to 0', 'a\\,b\\', '"a, b"', '"', '-', ''])(
    'sorts the column %j, also from the URL',
    async (name) => {
      // The others are what the name might be mistaken for.
      const schema = { [name]: id, price: id, '5 to 0': id, 'a, b': id };
      const rows = [2, 3, 1].map((n) => ({ [name]: n, price: -n, '5 to 0': n, 'a, b': -n }));
      const props = { schema, source: await sourceOf(rows, schema), inUrl: true };
      let view = show(props);
      await screen.findByRole('table');
      for (const [direction, sorted] of [
        ['ascending', ['1', '2', '3']],
        ['descending', ['3', '2', '1']],
      ]) {
        const before = location.search;
        await sortBy(0);
        await waitFor(() => expect(location.search).not.toBe(before));
        view.unmount();
        await act(async () => (view = show(props)));
        await waitFor(() => expect(column()).toEqual(sorted));
        expect(all('[aria-sort]')).toEqual([all('th')[0]]);
        expect(all('th')[0]).toHaveAttribute('aria-sort', direction);
      }
    },
  );
});

test("a URL's bare ordering keeps the database's order from page to page, until a header is pressed", async () => {
  history.replaceState(null, '', '/?ordering=-n');
  const source = [1, null, 3, 2].map((n) => ({ n }));
  show({ source, inUrl: true, defaultValue: { pageSize: 2, ordering: ['-n'] } });
  expect(column()).toEqual(['–', '3']);
  await userEvent.click(screen.getByLabelText('Next'));
  await waitFor(() => expect(column()).toEqual(['2', '1']));
  await sortBy(0);
  await sortBy(0);
  await waitFor(() => expect(location.search).toBe('?ordering=n&sort_as=shown'));
  await sortBy(0);
  await waitFor(() => expect(location.search).toBe(''));
  expect(column()).toEqual(['3', '2']);
});

test('a column whose name starts with a minus groups, and sorts by its bare name', () => {
  const source = ['b', 'a', 'b'].map((value, id) => ({ id, '-x': value }));
  const { unmount } = show({ source, groupBy: ['-x'] });
  expect(column()).toEqual(['1', '0', '2']);
  unmount();
  show({ source, defaultValue: { ordering: ['-x'] } });
  expect(column()).toEqual(['1', '0', '2']);
  expect(all('th')[1]).toHaveAttribute('aria-sort', 'ascending');
});
