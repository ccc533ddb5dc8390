import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList } from 'changelist';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';

const schema = { title: { type: 'text' }, genre: { type: 'text' }, year: { type: 'integer' } };
const source = [
  { id: 1, title: 'Heat', genre: 'Crime', year: 1995 },
  { id: 2, title: 'Shane', genre: 'Western', year: 1953 },
];
const button = (name) => screen.findByRole('button', { name });
const show = (props) =>
  render(<ChangeList schema={schema} source={source} savedViews="films" columnChoice {...props} />);

function keep(parts) {
  const record = { version: 2, id: 'a', name: 'Mine', spec: [], search: '', ordering: ['title'], ...parts };
  localStorage.setItem('changelist:saved:films:a', JSON.stringify(record));
}

beforeEach(() => {
  localStorage.clear();
  history.replaceState(null, '', '/');
});

test('a view brings back the filter, search, ordering, columns and groups, in one step of the history', async () => {
  const query = `?filter=${encodeURIComponent('["gt","year",1990]')}&search=he&ordering=-year&sort_as=shown&group_by=genre&columns=-genre`;
  const props = { inUrl: true, groupOptions: ['genre'] };
  history.replaceState(null, '', query);
  const first = show(props);
  await userEvent.click(await button('Views'));
  await userEvent.type(await screen.findByRole('textbox', { name: 'Save the current view' }), 'Mine{Enter}');
  await button('Views: Mine');
  first.unmount();

  history.replaceState(null, '', '/?page=2');
  const { length } = history;
  show(props);
  await userEvent.click(await button('Views'));
  expect(await button('Mine')).toHaveAccessibleDescription(
    /1990 · Search: “he” · Sorted by Year\s↓ · Grouped by Genre · Chosen columns$/,
  );
  await userEvent.click(await button('Mine'));
  await waitFor(() =>
    expect([...new URLSearchParams(location.search)]).toEqual([...new URLSearchParams(query)]),
  );
  expect(await button('Views: Mine')).toHaveFocus();
  expect(history).toHaveLength(length + 1);
});

test.each([
  [{ spec: ['and', ['gt', 'year', 1900], ['exact', 'gone', 1]] }, {}, /since the filter cannot be used/],
  [{ spec: ['exact', 'gone', 1] }, { filterProps: false }, /since the filter cannot be used/],
  [{ ordering: ['gone'] }, {}, /cannot be sorted that way/],
])('a view that no longer fits says so, and shows no rows: %j', async (parts, props, notice) => {
  keep(parts);
  show(props);
  await userEvent.click(await button('Views'));
  expect(await button('Mine')).toHaveAccessibleDescription(/^Needs mending.*gone/);
  await userEvent.click(await button('Mine'));
  expect(await screen.findByText(notice)).toBeVisible();
  expect(screen.queryByRole('table')).toBeNull();
});

test('a view with a search does not open in a list that has none', async () => {
  keep({ search: 'heat' });
  show({ searchFields: [] });
  await userEvent.click(await button('Views'));
  await userEvent.click(await button('Mine'));
  expect(await screen.findByRole('alert')).toHaveTextContent(/cannot be used.*cannot be searched/);
});

test('a view opens without the columns and groups that are gone, and says so', async () => {
  keep({ columns: ['year', 'studio', 'title', '-genre'], groupBy: ['genre'] });
  show();
  await userEvent.click(await button('Views'));
  await userEvent.click(await button('Mine'));
  await screen.findByText('Applied Mine. No longer available: studio, Genre');
  expect(screen.getAllByRole('columnheader').map((header) => header.textContent)).toEqual(['Year', 'Title']);
});

test('an entry that was copied under another id is damaged', async () => {
  keep({ id: 'other' });
  show();
  await userEvent.click(await button('Views'));
  expect(await screen.findByText(/^1 saved view is damaged/)).toBeVisible();
});

test('the reader is told that an unfinished rule is not saved', async () => {
  show({ filterProps: { defaultView: 'tree' }, defaultValue: { filter: ['gt', 'year', 1990] } });
  await userEvent.clear(screen.getByRole('textbox', { name: 'Value' }));
  await userEvent.click(await button('Views'));
  expect(await screen.findByText('1 unfinished rule will be left out.')).toBeVisible();
});

test('a view calls related rows by name, which is asked for only as the menu opens', async () => {
  const fetch = vi.fn(async () => Response.json([{ id: 4, name: 'Paramount' }]));
  vi.stubGlobal('fetch', fetch);
  onTestFinished(() => void vi.unstubAllGlobals());
  const studio = { type: 'relation', fields: { id: { type: 'integer' } }, autocomplete: '/studios/' };
  keep({ spec: ['exact', 'studio', 4] });
  show({ schema: { ...schema, studio }, columns: ['title'] });
  const views = await button('Views');
  expect(fetch).not.toHaveBeenCalled();
  await userEvent.click(views);
  const view = await button('Mine');
  await waitFor(() => expect(view).toHaveAccessibleDescription(/^Studio is Paramount/));
});
