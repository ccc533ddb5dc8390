import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { BreakdownPicker } from 'changelist';
import { byBand, byField } from 'changelist/core';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const options = [byField('year'), { key: 'maker' }, byBand('price', 10)];
const [year, maker, price] = options;
const button = (name) => screen.getByRole('button', { name });
const levels = () => screen.queryAllByRole('listitem').map((level) => level.textContent);

test('levels are added, moved and removed by keyboard, and focus follows', async () => {
  const onChange = vi.fn();
  render(<BreakdownPicker options={options} defaultValue={[year]} onChange={onChange} />);
  button('Group by Price').focus();
  await userEvent.keyboard('{Enter}');
  expect(button('Remove Price')).toHaveFocus();
  await userEvent.keyboard('{Shift>}{Tab}{Tab}{/Shift}{Enter}{Enter}');
  expect(button('Move Price earlier')).toHaveFocus();
  expect(screen.getByRole('status')).toHaveTextContent('Grouped by Price, then Year');
  await userEvent.keyboard('{Tab}{Enter}');
  expect(button('Move Price later')).toHaveFocus();
  await userEvent.keyboard('{Tab}{Enter}');
  expect(button('Group by Price')).toHaveFocus();
  expect(onChange.mock.calls.flat()).toEqual([[year, price], [price, year], [year, price], [year]]);
});

test('a controlled value may come late, and be made anew', async () => {
  const { rerender } = render(<BreakdownPicker options={options} value={[]} />);
  await userEvent.click(button('Group by Price'));
  expect([levels(), screen.getByRole('status').textContent]).toEqual([[], '']);
  rerender(<BreakdownPicker options={options} value={[byBand('price', 10)]} />);
  expect(button('Remove Price')).toHaveFocus();
  expect(screen.queryByRole('button', { name: 'Group by Price' })).toBeNull();
});

test('no more than max levels are added', async () => {
  render(
    <BreakdownPicker options={options} defaultValue={[maker]} max={1} messages={{ label: 'Split by' }} />,
  );
  await userEvent.click(button('Group by Year'));
  expect(levels()).toEqual(['Maker']);
  expect(screen.getByRole('group')).toHaveAccessibleName('Split by');
});

test.each([
  [[{ key: () => 1 }], /Sectionizer 1 .* needs a label/],
  [[price, byBand('price', 100)], /both "price__band"/],
])('options that cannot be told apart are refused %#', (bad, message) => {
  expect(() => renderToString(<BreakdownPicker options={bad} />)).toThrow(message);
});
