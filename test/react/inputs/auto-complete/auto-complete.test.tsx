import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { AutoComplete, ChangelistProvider, useAutoComplete } from 'changelist';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { useClient } from '../../../../src/react/server/use-client';

const people = ['Agnès Varda', 'Ang Lee', 'Spike Lee'].map((name, id) => ({ id, name }));
const search = async (query) => people.filter(({ name }) => name.includes(query));

const input = () => screen.getByRole('combobox');
const option = (name) =>
  screen.findByText((_, element) => element.role === 'option' && element.textContent === name);

function renderField(props, wrapper = StrictMode) {
  const onChange = vi.fn();
  const field = (more) => (
    <form>
      <AutoComplete
        label="Director"
        name="director"
        source={people}
        debounce={0}
        onChange={onChange}
        {...props}
        {...more}
      />
    </form>
  );
  const { container, rerender } = render(field(), { wrapper });
  const form = container.firstChild;
  return {
    form,
    onChange,
    user: userEvent.setup(),
    ids: () => new FormData(form).getAll('director'),
    update: (more) => rerender(field(more)),
  };
}

test('a pick gives the id and its item, the id 0 included, and the match is marked', async () => {
  const { user, onChange, ids } = renderField();
  await user.type(input(), 'agnes');
  expect((await option('Agnès Varda')).querySelector('mark')).toHaveTextContent('Agnès');
  await user.keyboard('{Enter}');
  expect(onChange.mock.calls).toEqual([[0, { id: 0, label: 'Agnès Varda', item: people[0] }]]);
  expect(ids()).toEqual(['0']);
  await user.clear(input());
  expect([onChange.mock.lastCall, ids()]).toEqual([[null, null], ['']]);
});

test('a controlled value is the app’s: it can refuse a pick, and a reset leaves it alone', async () => {
  const { user, form, update, onChange } = renderField({ value: '1' });
  await user.click(input());
  await user.click(await option('Spike Lee'));
  act(() => form.reset());
  expect(input()).toHaveValue('Ang Lee');
  expect(onChange).toHaveBeenCalledOnce();
  update({ value: null });
  expect(input()).toHaveValue('');
});

test('chips are added, toggled and removed, and typing a picked name does not remove it', async () => {
  const { user, ids, form } = renderField({ multiple: true, defaultValue: [1] });
  await user.type(input(), 'ang{Enter}spike{Enter}');
  expect(ids()).toEqual(['1', '2']);
  expect(screen.getByText('2 values')).toBeInTheDocument();
  await user.click(input());
  await user.click(await option('Ang Lee'));
  await user.click(await option('Agnès Varda'));
  expect(ids()).toEqual(['2', '0']);
  await user.click(screen.getByRole('button', { name: 'Remove Spike Lee' }));
  await user.keyboard('{Backspace}');
  expect(ids()).toEqual([]);
  act(() => form.reset());
  expect(ids()).toEqual(['1']);
});

test('an array that is still loading shows the id, and then the label', () => {
  const { update } = renderField({ source: undefined, value: 2 });
  expect(input()).toHaveValue('2');
  update({ source: people });
  expect(input()).toHaveValue('Spike Lee');
});

test('inputProps and ARIA attributes reach the input, beside its own handlers', async () => {
  const inputProps = { id: 'mine', ref: { current: null }, onKeyDown: vi.fn() };
  const { user, ids } = renderField({ inputProps, 'aria-invalid': true });
  await user.type(screen.getByLabelText('Director'), 'sp{Enter}');
  expect(inputProps.ref.current).toBe(document.getElementById('mine'));
  expect(input()).toBeInvalid();
  expect([inputProps.onKeyDown.mock.calls.length, ids()]).toEqual([3, ['2']]);
});

test('disabled, it submits nothing and its chips stay', () => {
  const { ids } = renderField({ multiple: true, defaultValue: [1], disabled: true });
  expect(ids()).toEqual([]);
  expect(input()).toBeDisabled();
  expect(screen.getByRole('button')).toBeDisabled();
});

test('nothing is asked below minChars, or before a pause', async () => {
  vi.useFakeTimers();
  const source = vi.fn(search);
  const { result } = renderHook(() => useAutoComplete({ source, minChars: 2 }));
  for (const [text, pause] of [
    ['😀', 500],
    ['Le', 199],
    ['Lee', 200],
  ]) {
    act(() => result.current.setInputValue(text));
    await act(() => vi.advanceTimersByTimeAsync(pause));
  }
  await act(() => vi.runOnlyPendingTimersAsync());
  expect(source.mock.calls.map(([query]) => query)).toEqual(['Lee']);
  expect(result.current).toMatchObject({ status: 'ready', count: 2, hasMore: false });
});

test('the short and empty states are announced, in the provider’s words', async () => {
  const messages = { autoComplete: { noMatches: 'Nichts.' } };
  const { user } = renderField({ minChars: 2 }, (props) => (
    <ChangelistProvider messages={messages} {...props} />
  ));
  await user.type(input(), 'z');
  expect(screen.getByRole('status')).toHaveTextContent('Type 2 or more characters.');
  await user.keyboard('z');
  expect(screen.getByRole('status')).toHaveTextContent('Nichts.');
});

test('a new sourceKey drops the results and labels of the old one', async () => {
  const named = (name) => ({
    sourceKey: [name],
    source: () => [{ id: 1, name }],
    resolve: () => [{ id: 1, name }],
  });
  const { user, update } = renderField({ value: 1, ...named('Paris') });
  await user.click(input());
  await option('Paris');
  update(named('Rome'));
  expect(screen.queryByRole('option')).toBeNull();
  await option('Rome');
  await waitFor(() => expect(input()).toHaveValue('Rome'));
});

test('free text is taken as typed, unless it is an option’s label', async () => {
  const { user, ids } = renderField({ multiple: true, freeText: true });
  await user.type(input(), 'Ang{Enter}spike lee{Enter}');
  expect(ids()).toEqual(['Ang', '2']);
});

test('creating keeps the text when it fails, runs once at a time, and picks the new item', async () => {
  let finish;
  const onCreate = vi.fn().mockRejectedValueOnce(new Error('No.'));
  onCreate.mockImplementation((name) => new Promise((resolve) => (finish = () => resolve({ id: 9, name }))));
  const { user, ids } = renderField({ onCreate });
  await user.type(input(), 'ang lee');
  expect(screen.getAllByRole('option')).toHaveLength(1);
  await user.keyboard('ds{Enter}');
  expect(await screen.findByRole('alert')).toHaveTextContent('It could not be created.');
  await user.click(screen.getByRole('button', { name: 'Try again' }));
  await user.click(await option('Create “ang leeds”'));
  await act(async () => finish());
  expect([onCreate.mock.calls.length, ids(), input().value]).toEqual([2, ['9'], 'ang leeds']);
});

test('it uses the app’s QueryClient, whose defaults do not make a bad reply throw', async () => {
  const client = new QueryClient({ defaultOptions: { queries: { throwOnError: true, retry: 5 } } });
  const { user } = renderField({ source: async () => [{ name: 'No id' }] }, (props) => (
    <QueryClientProvider client={client} {...props} />
  ));
  await user.click(input());
  expect(await screen.findByRole('alert')).toBeInTheDocument();
  expect(client.getQueryCache().findAll({ queryKey: ['changelist', 'auto-complete'] })).not.toEqual([]);
});

test('the private client is shared in a page, and never between server renders', () => {
  const clients = [];
  const Probe = () => void clients.push(useClient());
  const renderTwice = () => [renderToString(<Probe />), renderToString(<Probe />)];
  renderTwice();
  vi.stubGlobal('document', undefined);
  try {
    renderTwice();
  } finally {
    vi.unstubAllGlobals();
  }
  expect(clients.map((client) => clients.indexOf(client))).toEqual([0, 0, 2, 3]);
});

test.each([
  [{}, /either source or url/],
  [{ source: [], url: '/a' }, /either source or url/],
  [{ source: '/a' }, /Give an address as url/],
  [{ source: [], minChars: -1 }, /minChars is -1/],
])('%j is refused', (props, message) => {
  expect(() => renderToString(<AutoComplete {...props} />)).toThrow(message);
});

test.each([
  [people, ['0', 2]],
  [people.map((person) => ({ ...person, id: String(person.id) })), [0, '2']],
])(
  'an id spelled otherwise than its option is ticked, and can be unticked: %#',
  async (source, defaultValue) => {
    const { user, ids } = renderField({ source, multiple: true, defaultValue });
    await user.click(input());
    expect(await option('Agnès Varda')).toHaveAttribute('aria-selected', 'true');
    expect(await option('Ang Lee')).toHaveAttribute('aria-selected', 'false');
    await user.click(await option('Agnès Varda'));
    expect(ids()).toEqual(['2']);
  },
);
