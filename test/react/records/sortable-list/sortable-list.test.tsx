import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider, SortableList, useSortableList } from 'changelist';
import { HttpError } from 'changelist/core';
import { expect, test, vi } from 'vitest';

const listOf = (names) => [...names].map((name, position) => ({ id: name, name, position }));
const order = () =>
  screen
    .getAllByRole('listitem')
    .map((item) => item.textContent)
    .join('');
const handle = (name) => screen.getByRole('button', { name: `Move ${name}` });

async function move(name, keys) {
  handle(name).focus();
  await userEvent.keyboard('{Enter}');
  await waitFor(() => expect(handle(name)).toHaveAttribute('aria-pressed', 'true'));
  await userEvent.keyboard(`${keys}{Enter}`);
}

function slowSave() {
  const calls = [];
  const onSave = (changed) => new Promise((resolve, reject) => calls.push({ changed, resolve, reject }));
  return { calls, onSave };
}

test('the keyboard moves an item, which is announced and keeps focus', async () => {
  const onChange = vi.fn();
  render(<SortableList aria-label="Letters" defaultValue={listOf('abc').reverse()} onChange={onChange} />);
  await move('a', '{ArrowDown}');
  expect(order()).toBe('bac');
  expect(onChange.mock.calls).toEqual([[listOf('bac'), listOf('ba')]]);
  expect(handle('a')).toHaveFocus();
  expect(screen.getByRole('status')).toHaveTextContent('Dropped at position 2 of 3.');
  expect(screen.getByRole('list')).toHaveAccessibleName('Letters');
});

test("an item's own button moves it, and a controlled list that ignores the move stays", async () => {
  const onChange = vi.fn();
  render(
    <SortableList value={listOf('abc')} onChange={onChange}>
      {(item, row) => <button onClick={() => row.move('top')}>{item.name}</button>}
    </SortableList>,
  );
  await userEvent.click(screen.getByText('a'));
  expect(onChange).not.toHaveBeenCalled();
  await userEvent.click(screen.getByText('c'));
  expect([order(), onChange.mock.lastCall[0]]).toEqual(['abc', listOf('cab')]);
});

test('the order being saved outlasts a stale value, and yields to one from after the save', async () => {
  const { calls, onSave } = slowSave();
  const { rerender } = render(<SortableList value={listOf('abc')} onSave={onSave} />);
  await move('c', '{Home}');
  rerender(<SortableList value={listOf('abcd')} onSave={onSave} />);
  expect(order()).toBe('cabd');
  await act(async () => calls[0].resolve());
  expect(order()).toBe('cabd');
  expect(screen.getByText('Order saved.')).toBeVisible();
  rerender(<SortableList value={listOf('dcab')} onSave={onSave} />);
  expect(order()).toBe('dcab');
});

test("a failure goes back to the last saved order, says why, and reaches the app's handler", async () => {
  const { calls, onSave } = slowSave();
  const [handleError, onChange] = [vi.fn(), vi.fn()];
  render(
    <ChangelistProvider errors={[{ when: 403, handle: handleError }]}>
      <SortableList defaultValue={listOf('abc')} onSave={onSave} onChange={onChange} />
    </ChangelistProvider>,
  );
  await move('a', '{End}');
  await move('b', '{ArrowDown}');
  expect([order(), calls.length]).toEqual(['cba', 1]);
  await act(async () => calls[0].resolve());
  expect(calls[1].changed).toEqual(listOf('cb'));
  await act(async () => calls[1].reject(new HttpError(403, { detail: 'Not yours.' })));
  expect([order(), onChange.mock.lastCall[0]]).toEqual(['bca', listOf('bca')]);
  expect(screen.getByRole('alert')).toHaveTextContent(/could not be saved.*Not yours/);
  expect(handleError).toHaveBeenCalledOnce();
  expect(handle('b')).toHaveFocus();
  await move('a', '{Home}');
  expect(screen.queryByRole('alert')).toBeNull();
});

test('two moves in one event build on each other, and tied items roll back to where they were', async () => {
  const { calls, onSave } = slowSave();
  const defaultValue = listOf('abc').map((item) => ({ ...item, position: 0 }));
  const { result } = renderHook(() => useSortableList({ defaultValue, onSave }));
  const names = () => result.current.items.map((item) => item.name).join('');
  act(() => {
    result.current.apply({ swap: 'a', with: 'c' });
    result.current.apply({ move: 'b', to: 'up' });
  });
  expect(names()).toBe('bca');
  await act(async () => calls[0].reject(new Error('No')));
  expect(result.current.items).toEqual(defaultValue);
});

test('focus stays inside when the focused item goes', () => {
  const { rerender } = render(<SortableList value={listOf('a')} />);
  handle('a').focus();
  rerender(<SortableList value={[]} messages={{ empty: 'Rien' }} />);
  expect(screen.getByText('Rien')).toHaveFocus();
});
