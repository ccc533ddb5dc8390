import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangeList, ChangelistProvider } from 'changelist';
import { createPortal } from 'react-dom';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const schema = { title: { type: 'text' }, genre: { type: 'text' } };
const source = [
  { id: 1, title: 'Heat', genre: 'Crime' },
  { id: 2, title: '', genre: 'Western' },
  { id: 3, title: 'Draft', genre: 'Drama' },
];
const rowHref = ({ id }) => (id < 3 ? `/films/${id}/` : undefined);
const list = (props) => <ChangeList {...{ schema, source, rowHref }} filterProps={false} {...props} />;
const links = () => screen.getAllByRole('link').map((link) => [link.textContent, link.getAttribute('href')]);

async function show(props) {
  const navigate = vi.fn();
  render(<ChangelistProvider router={{ url: '/', navigate }}>{list(props)}</ChangelistProvider>);
  await act(() => vi.dynamicImportSettled());
  return navigate;
}

test.each([
  [undefined, ['Heat', 'Western']],
  [
    [{ path: 'title', render: (_, content) => content }, 'genre'],
    ['Crime', 'Western'],
  ],
  [
    ['title', { label: 'Id', link: true, render: ({ id }) => `#${id}` }],
    ['#1', '#2'],
  ],
  [[{ label: 'Id', render: ({ id }) => id }], ['Open', 'Open']],
])('each row has one link with a name: %#', async (columns, [first, second]) => {
  await show({ columns });
  expect(links()).toEqual([
    [first, '/films/1/'],
    [second, '/films/2/'],
  ]);
});

test('a server’s markup has the links', () => {
  expect(renderToString(list())).toContain('href="/films/1/"');
});

test.each(['Heat', 'Crime'])('a click on %s goes through the router, once', async (text) => {
  const navigate = await show();
  await userEvent.click(screen.getByText(text));
  expect(navigate.mock.calls).toEqual([['/films/1/', { replace: false }]]);
});

test('a click that closes a popup does not leave the page', async () => {
  const navigate = await show({ columnChoice: true });
  await userEvent.click(await screen.findByRole('button', { name: 'Columns' }));
  await act(() => vi.dynamicImportSettled());
  await screen.findByRole('dialog');
  await userEvent.click(screen.getByText('Crime'));
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(navigate).not.toHaveBeenCalled();
  await userEvent.click(screen.getByText('Crime'));
  expect(navigate).toHaveBeenCalledOnce();
});

test('a middle click or a Ctrl click opens a tab', async () => {
  const open = vi.spyOn(window, 'open').mockReturnValue(null);
  const navigate = await show();
  const user = userEvent.setup();
  await user.pointer({ keys: '[MouseMiddle]', target: screen.getByText('Crime') });
  await user.keyboard('{Control>}');
  await user.click(screen.getByText('Crime'));
  expect(open.mock.calls.map(([href]) => new URL(href).pathname)).toEqual(['/films/1/', '/films/1/']);
  expect(navigate).not.toHaveBeenCalled();
  open.mockRestore();
});

test.each([
  ['a button', <button>it</button>],
  [
    'the cell of a checkbox',
    <span>
      <input type="checkbox" aria-label="Pick" />
      it
    </span>,
  ],
  ['a portal', createPortal(<p>it</p>, document.body)],
  ['a handled click', <span onClick={(event) => event.preventDefault()}>it</span>],
  ['what opts out', <span data-no-row-link="">it</span>],
])('%s keeps its own clicks', async (_, content) => {
  const navigate = await show({
    source: [source[0]],
    columns: ['title', { label: 'Own', render: () => content }],
  });
  await userEvent.click(screen.getByText('it'));
  expect(navigate).not.toHaveBeenCalled();
});

test('a script is no link', async () => {
  await show({ rowHref: () => 'javascript:alert(1)' });
  expect(screen.queryByRole('link')).toBeNull();
});

test('a row is selected without following its link, also by a click beside the box', async () => {
  const navigate = await show({ bulkActions: [{ name: 'archive', label: 'Archive', run() {} }] });
  const box = (await screen.findAllByRole('checkbox')).find((each) => each.closest('tbody'));
  await userEvent.click(box);
  expect(box).toBeChecked();
  await userEvent.click(box.closest('td, th'));
  expect(navigate).not.toHaveBeenCalled();
});
