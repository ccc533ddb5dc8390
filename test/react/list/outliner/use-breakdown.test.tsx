import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useBreakdown } from 'changelist';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';

const year = { key: 'year' };
const maker = { key: 'maker', label: 'Brand' };
const price = { id: 'price', label: 'Price', key: (car) => car.price > 100 };

function Levels(props) {
  const { chosen, available, canAdd, add, remove, move } = useBreakdown({
    options: [year, maker, price],
    ...props,
  });
  return (
    <>
      <ol>
        {chosen.map(({ id, label }, index) => (
          <li key={id}>
            {label}
            <button aria-label={`Raise ${label}`} onClick={() => move(id, index - 1)} />
            <button aria-label={`Lower ${label}`} onClick={() => move(id, index + 1)} />
            <button aria-label={`Remove ${label}`} onClick={() => remove(id)} />
          </li>
        ))}
      </ol>
      {available.map(({ id, label }) => (
        <button key={id} aria-label={`Add ${label}`} aria-disabled={!canAdd} onClick={() => add(id)} />
      ))}
    </>
  );
}

const button = (name) => screen.queryByRole('button', { name });
const press = (name) => userEvent.click(screen.getByRole('button', { name }));
const levels = () => screen.queryAllByRole('listitem').map((item) => item.textContent);

test('levels are added, moved and removed, and onChange gets the sectionizers', async () => {
  const onChange = vi.fn();
  render(<Levels onChange={onChange} />);
  for (const name of ['Add Price', 'Add Year', 'Add Brand']) await press(name);
  expect(levels()).toEqual(['Price', 'Year', 'Brand']);
  expect(button(/^Add/)).toBeNull();
  await press('Raise Brand');
  await press('Lower Price');
  expect(levels()).toEqual(['Brand', 'Price', 'Year']);
  await press('Remove Price');
  expect(button('Add Price')).toBeVisible();
  expect(onChange).toHaveBeenLastCalledWith([maker, year]);
});

test('a move past either end, or a level past max, changes nothing', async () => {
  const onChange = vi.fn();
  render(<Levels defaultValue={[year, maker]} max={2} onChange={onChange} />);
  expect(button('Add Price')).toHaveAttribute('aria-disabled', 'true');
  for (const name of ['Raise Year', 'Lower Brand', 'Add Price']) await press(name);
  expect(levels()).toEqual(['Year', 'Brand']);
  expect(onChange).not.toHaveBeenCalled();
});

test('a controlled value decides, and may be a copy of its option', async () => {
  const onChange = vi.fn();
  render(<Levels value={[{ ...price }]} onChange={onChange} />);
  expect(button('Add Price')).toBeNull();
  await press('Add Year');
  expect(onChange.mock.calls).toEqual([[[price, year]]]);
  expect(levels()).toEqual(['Price']);
});

test.each([
  [[year, { key: () => 1 }], 'Sectionizer 2 of the breakdown needs a label'],
  [[year, { key: 'year', label: 'Again' }], 'Two sectionizers are both "year"'],
])('options that cannot be shown or told apart are refused: %#', (options, message) => {
  expect(() => renderToString(<Levels options={options} />)).toThrow(message);
});
