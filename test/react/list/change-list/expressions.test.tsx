import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, ChangelistProvider } from 'changelist';
import { createResource } from 'changelist/core';
import de from 'changelist/locales/de';
import { beforeEach, expect, test, vi } from 'vitest';
import { listOf, serve } from '../../../support/server';

const reviews = { type: 'relation', many: true, fields: { id: { type: 'integer' } } };
const schema = { title: { type: 'text' }, reviews };
const rows = [
  { title: 'Sea', reviews: [1] },
  { title: 'Air', reviews: [2, 3, 4] },
  { title: 'Oak', reviews: [] },
];
const columns = ['title', 'reviews__count'];
const popular = ['gte', ['count', 'reviews', []], 2];
const cells = () => Array.from(document.querySelectorAll('[data-part="cell"]'), (cell) => cell.textContent);
const expectCells = (...expected) => waitFor(() => expect(cells()).toEqual(expected));
const header = () => screen.getByRole('columnheader', { name: 'Number of Reviews' });
const remote = async (handle) => createResource({ url: (await serve(handle)).url });

beforeEach(() => history.replaceState(null, '', '/'));

test('a count is a numeric column, whose sorting goes through the URL', async () => {
  const list = <ChangeList schema={schema} source={rows} columns={columns} allowExpressions inUrl />;
  const { unmount } = render(list);
  expect(header()).toHaveAttribute('data-numeric');
  await userEvent.dblClick(screen.getByRole('button', { name: 'Number of Reviews' }));
  await waitFor(() => expect(location.search).toBe('?ordering=-reviews__count&sort_as=shown'));
  unmount();
  render(list);
  await expectCells('Air', '3', 'Sea', '1', 'Oak', '0');
  expect(header()).toHaveAttribute('aria-sort', 'descending');
});

test("its header and digits are in the reader's language, and a missing relation in memory has no rows", () => {
  render(
    <ChangelistProvider locale="de" messages={de}>
      <ChangeList
        schema={schema}
        source={[{ title: 'Sea', reviews__count: 12345 }, { title: 'Oak' }]}
        columns={columns}
      />
    </ChangelistProvider>,
  );
  expect(screen.getByRole('columnheader', { name: 'Anzahl Reviews' }).querySelector('button')).toBeNull();
  expect(cells()).toEqual(['Sea', '12.345', 'Oak', '0']);
});

test('a related field that is called count wins', () => {
  const stock = { ...reviews, fields: { count: { type: 'integer' } } };
  const source = [{ stock: [{ count: 7 }, { count: 8 }] }];
  render(<ChangeList schema={{ stock }} source={source} columns={['stock__count']} allowExpressions />);
  expect(cells()).toEqual(['7, 8']);
});

test('groups by a count stay together', () => {
  const source = [...rows, { title: 'Elm', reviews: [5] }];
  render(
    <ChangeList
      schema={schema}
      source={source}
      columns={['title']}
      groupBy={['reviews__count']}
      allowExpressions
    />,
  );
  expect(cells()).toEqual(['Oak', 'Sea', 'Elm', 'Air']);
});

test("a server's row with no count and no array does not show 0", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const sent = [
    { title: 'Sea', reviews__count: 4 },
    { title: 'Air' },
    { title: 'Oak', reviews: '/api/reviews/' },
  ];
  render(<ChangeList schema={schema} source={await remote(() => Response.json(sent))} columns={columns} />);
  await expectCells('Sea', '4', 'Air', 'Unavailable', 'Oak', 'Unavailable');
  expect(warn).toHaveBeenCalledWith(
    expect.stringMatching(/neither "reviews__count" nor an array.*RelatedCount/),
  );
  warn.mockRestore();
});

test('a server that describes expressions filters and sorts by them', async () => {
  const source = await remote(listOf(rows, { schema, allowExpressions: true }));
  const filter = ['gte', ['count', 'reviews', []], 1];
  render(
    <ChangeList source={source} columns={columns} defaultValue={{ filter, ordering: ['-reviews__count'] }} />,
  );
  await expectCells('Air', '3', 'Sea', '1');
  expect(header().querySelector('button')).not.toBeNull();
});

test('a count does not sort where the server says that it cannot', async () => {
  render(<ChangeList source={await remote(listOf(rows, { schema }))} columns={columns} allowExpressions />);
  await expectCells('Sea', '1', 'Air', '3', 'Oak', '0');
  expect(header().querySelector('button')).toBeNull();
});

test.each([
  [{ filter: JSON.stringify(popular) }, 'the filter cannot be used'],
  [{ ordering: 'reviews__count' }, 'cannot be sorted that way'],
])('with expressions off, a URL with %j is explained, and shows no rows', (params, message) => {
  history.replaceState(null, '', `/?${new URLSearchParams(params)}`);
  render(<ChangeList schema={schema} source={rows} filterProps={false} inUrl />);
  expect(screen.getByRole('alert')).toHaveTextContent(message);
  expect(screen.getByRole('alert')).toHaveTextContent('allowExpressions');
  expect(cells()).toEqual([]);
});
