import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList } from 'changelist';
import { afterEach, expect, test, vi } from 'vitest';

const schema = {
  title: { type: 'text' },
  kind: { type: 'integer', choices: [{ value: 1, label: 'Western' }] },
  year: { type: 'integer' },
};
const source = [
  { id: 1, title: 'Heat', kind: null, year: 1995 },
  { id: 2, title: 'Shane', kind: 1, year: 1953 },
];
const headers = () => screen.getAllByRole('columnheader').map((header) => header.textContent);
const box = (name) => screen.getByRole('checkbox', { name });

async function open(props) {
  render(<ChangeList schema={schema} source={source} columnChoice filterProps={false} {...props} />);
  await userEvent.click(await screen.findByRole('button', { name: 'Columns' }));
  await screen.findByRole('dialog', { name: 'Columns' });
}

afterEach(() => history.replaceState(null, '', '/'));

test('hiding a column goes into the URL, and keeps the page', async () => {
  history.replaceState(null, '', '/?page=2');
  await open({ inUrl: true, defaultValue: { pageSize: 1 } });
  await userEvent.click(box('Kind'));
  expect(headers()).toEqual(['Title', 'Year']);
  await waitFor(() => expect(location.search).toBe('?page=2&columns=-kind'));
  await userEvent.click(screen.getByRole('button', { name: 'Reset columns' }));
  await waitFor(() => expect(location.search).toBe('?page=2'));
  expect(screen.getByRole('button', { name: 'Reset columns' })).toHaveFocus();
});

test('the keyboard moves a column, and the focus stays on its handle', async () => {
  const onChange = vi.fn();
  await open({ onChange });
  const handle = screen.getByRole('button', { name: 'Move Title' });
  handle.focus();
  await userEvent.keyboard('{Enter}');
  await screen.findByText(/^Picked up at position 1 of 3/);
  await userEvent.keyboard('{End}{Enter}');
  expect(headers()).toEqual(['Kind', 'Year', 'Title']);
  expect(onChange.mock.lastCall[0].columns).toEqual(['kind', 'year', 'title']);
  expect(handle).toHaveFocus();
});

test('the last column cannot be hidden, and says why', async () => {
  await open({ defaultValue: { columns: ['-kind'] } });
  await userEvent.click(box('Year'));
  expect(box('Title')).toBeDisabled();
  expect(box('Title')).toHaveAccessibleDescription('At least one column must show.');
});

test('showing what the default hides outlives a reload', async () => {
  await open({ inUrl: true, defaultValue: { columns: ['-kind'] } });
  await userEvent.click(box('Kind'));
  await waitFor(() => expect(location.search).toBe('?columns='));
  expect(headers()).toEqual(['Title', 'Kind', 'Year']);
});

test('a search finds the same rows with the column hidden', async () => {
  await open({ defaultValue: { search: 'western' } });
  await userEvent.click(box('Kind'));
  expect(screen.getAllByRole('cell').map((cell) => cell.textContent)).toEqual(['Shane', '1953']);
});

test('columns with no path, no label or the same path', async () => {
  const onChange = vi.fn();
  const columns = [
    'year',
    { path: 'year', label: 'Again' },
    { label: 'Note', render: () => 'n', hidden: true },
    { render: () => 'edit' },
  ];
  await open({ columns, onChange });
  expect(screen.getAllByRole('checkbox')).toHaveLength(3);
  await userEvent.click(box('Again'));
  await userEvent.click(box('Note'));
  expect(headers()).toEqual(['Year', 'Note', '']);
  expect(onChange.mock.lastCall[0].columns).toEqual(['-year~2', 'Note']);
});

test('a server is not asked again, and is not told', async () => {
  const page = { rows: source, count: 2, page: 1, pageSize: 25, hasNext: false, hasPrevious: false };
  const list = vi.fn(async () => page);
  await open({ source: { key: 'columns', list } });
  await screen.findByRole('table');
  await userEvent.click(box('Kind'));
  expect(headers()).toEqual(['Title', 'Year']);
  expect(list).toHaveBeenCalledOnce();
});
