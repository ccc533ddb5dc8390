import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, ChangelistProvider } from 'changelist';
import { byBand, byDate, byField, byLetter } from 'changelist/core';
import de from 'changelist/locales/de';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate, refusal, tallyServer } from '../../../support/tally-server';

const named = { id: { type: 'integer' }, name: { type: 'text' } };
const schema = {
  ...named,
  kind: { type: 'text', nullable: true, choices: [{ value: 'h', label: 'Hot' }] },
  price: { type: 'decimal' },
  at: { type: 'datetime' },
  maker: { type: 'relation', fields: named },
  tags: { type: 'relation', many: true, fields: named },
};
const rowOf = (id) => ({
  id,
  name: id % 2 ? 'Tea' : 'toast',
  kind: id % 3 ? 'h' : null,
  price: id % 2 ? '9.90' : '9.9',
  at: `202${id < 8 ? 3 : 4}-06-01T12:00:${String(id % 60).padStart(2, '0')}Z`,
  maker: id < 9 ? { id: 2, name: 'Abe' } : { id: 1, name: 'Zed' },
  tags:
    id < 5
      ? [
          { id: 1, name: 'a' },
          { id: 2, name: 'A' },
        ]
      : [],
});
const rows = Array.from({ length: 12 }, (_, id) => rowOf(id));
const by = ['id', 'name', 'kind', 'price', 'at', 'maker', 'maker__name', 'tags__name'];
const serve = (own) => tallyServer(rows, { schema, searchFields: ['name'], tally: { by }, ...own });
const list = (source, props) => (
  <ChangeList
    schema={schema}
    source={source}
    columns={['id']}
    filterProps={false}
    defaultValue={{ pageSize: 2 }}
    {...props}
  />
);
const headings = () => screen.queryAllByRole('rowheader').map((header) => header.textContent);
const hasHeadings = (...expected) => waitFor(() => expect(headings()).toEqual(expected));

describe.each([
  ['in memory', () => rows],
  ['on a server', () => serve().source],
])('%s, a group counts its rows on every page', (_, make) => {
  test.each([
    [
      ['maker', 'kind'],
      ['Abe 9 results', 'Hot 6 results'],
    ],
    [['price'], ['9.9 12 results']],
    [[byField('price')], ['9.9 12 results']],
    [['at'], ['Jun 1, 2023, 12:00 PM 8 results']],
    [['at__year'], ['2023 8 results']],
    [
      [byDate('at', 'year_month'), byLetter('name'), byBand('id', 5)],
      ['June 2023 8 results', 'T 8 results', '0 – 5 5 results'],
    ],
    [
      [byLetter('tags.name'), byField('tags.name')],
      ['A 5 results', 'a 5 results', 'A 5 results'],
    ],
  ])('%#', async (groupBy, expected) => {
    render(list(make(), { groupBy }));
    await hasHeadings(...expected);
  });

  test('that the locked rules, the filter and the search leave', async () => {
    const value = { pageSize: 2, filter: ['gt', 'id', 1], search: 'tea' };
    render(list(make(), { groupBy: ['maker'], locked: ['lt', 'id', 7], value }));
    await hasHeadings('Abe 2 results');
  });
});

test('in memory, a function is counted too, and so is a long list', async () => {
  const many = Array.from({ length: 5001 }, (_, id) => rowOf(id));
  render(list(many, { groupBy: [{ key: ({ id }) => id < 100 }] }));
  await hasHeadings('Yes 100 results');
});

test('a server that groups by a relation, and not by its name, is asked for that', async () => {
  render(list(serve({ tally: { by: ['maker'] } }).source, { groupBy: ['maker'] }));
  await hasHeadings('Abe 9 results');
});

test('paging does not ask again, unless there are more groups than the server gives', async () => {
  for (const [maxGroups, requests] of [
    [2, 1],
    [1, 3],
  ]) {
    const { source, tallies } = serve({ tally: { by, maxGroups } });
    const { rerender, unmount } = render(list(source, { groupBy: ['maker'], value: { page: 1 } }));
    await hasHeadings('Abe 9 results');
    rerender(list(source, { groupBy: ['maker'], value: { page: 6 } }));
    await hasHeadings('Zed 3 results');
    expect(tallies).toHaveLength(requests);
    unmount();
  }
});

test('old counts stay, marked, while new ones load', async () => {
  const { before, close, open } = gate();
  const { source } = serve({ before });
  const { rerender } = render(list(source, { groupBy: ['maker'], value: {} }));
  const count = await screen.findByText('9 results');
  close();
  rerender(list(source, { groupBy: ['maker'], value: { search: 'tea' } }));
  expect(count).toHaveAttribute('aria-busy', 'true');
  open();
  await hasHeadings('Abe 4 results');
  expect(count).toHaveAttribute('aria-busy', 'false');
});

test('a failure leaves the list working, and can be tried again', async () => {
  let isDown = true;
  const { source } = serve({ before: (kind) => (isDown && kind === 'tally' ? refusal() : undefined) });
  render(list(source, { groupBy: ['maker'] }));
  await screen.findByText('The groups could not be counted.');
  expect(screen.getAllByRole('cell')).toHaveLength(2);
  isDown = false;
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await hasHeadings('Abe 9 results');
  expect(screen.getByRole('button', { name: 'Abe' })).toHaveFocus();
});

test('a server that describes no tallies is not asked, and its groups have no counts', async () => {
  const { source, tallies } = serve({ tally: undefined });
  render(list(source, { schema: undefined, groupBy: ['maker'] }));
  await hasHeadings('Abe');
  expect(tallies).toEqual([]);
});

describe('groupOptions', () => {
  const props = { groupBy: ['kind'], groupOptions: ['maker', byDate('at', 'year', { descending: true })] };
  const press = (name) => userEvent.click(screen.getByRole('button', { name }));
  afterEach(() => history.replaceState(null, '', '/'));

  test("the reader's choice is in the state, sorts the rows, and is not sent", async () => {
    const onChange = vi.fn();
    const { source, lists } = serve();
    render(list(source, { ...props, onChange }));
    await hasHeadings('Hot 8 results');
    await press('Remove Kind');
    await press('Group by At (year)');
    await hasHeadings('2024 4 results');
    expect(onChange).toHaveBeenLastCalledWith(expect.objectContaining({ groupBy: ['at__year'], page: 1 }));
    expect(lists.at(-1)).toEqual(expect.objectContaining({ ordering: '-at' }));
    expect(JSON.stringify(lists)).not.toContain('group');
  });

  test.each([
    [['at__year'], [], 'at'],
    [['at__month'], [], undefined],
    [['kind', byDate('at', 'year')], ['-id'], 'kind,-id'],
    [[byBand('price', 5), byLetter('name')], ['-id'], '-id'],
    [[byDate('at', 'year'), 'kind'], ['-at'], '-at,kind'],
    [[byField('kind')], ['-id'], 'kind,-id'],
  ])("a level never hides the reader's ordering: %#", async (groupBy, ordering, sent) => {
    const { source, lists } = serve();
    render(list(source, { groupBy, groupOptions: groupBy, defaultValue: { ordering } }));
    await screen.findAllByRole('rowheader');
    expect(lists[0].ordering).toBe(sent);
  });

  test("a date part is named in the provider's words, however it is given", () => {
    const groupOptions = [
      'at__year',
      byDate('at', 'week_day'),
      byDate('at', 'year_month'),
      byDate('at', 'date'),
    ];
    render(
      <ChangelistProvider messages={de}>
        {list(rows, { schema: { ...schema, at: { type: 'datetime', label: 'Datum' } }, groupOptions })}
      </ChangelistProvider>,
    );
    const picker = document.querySelector('[data-cl="breakdown-picker"]');
    expect(Array.from(picker.querySelectorAll('button'), (button) => button.textContent)).toEqual([
      'Datum (Jahr)',
      'Datum (Wochentag)',
      'Datum (Jahr, Monat)',
      'Datum (Tag)',
    ]);
  });

  test('it is in the URL, where a level that is not offered is left out', async () => {
    history.replaceState(null, '', '/?group_by=gone,maker');
    render(list(rows, { ...props, inUrl: true }));
    await hasHeadings('Abe 9 results');
    await press('Remove Maker');
    await waitFor(() => expect(location.search).toBe('?group_by='));
    expect(headings()).toEqual([]);
  });

  test("without them, group_by is the app's own parameter and no part of the state", async () => {
    history.replaceState(null, '', '/?group_by=maker');
    const onChange = vi.fn();
    render(list(rows, { groupBy: ['kind'], inUrl: true, onChange }));
    await hasHeadings('Hot 8 results');
    await press('ID');
    await waitFor(() => expect(location.search).toBe('?group_by=maker&ordering=id&sort_as=shown'));
    expect(onChange.mock.lastCall[0]).not.toHaveProperty('groupBy');
  });
});
