import { screen } from '@testing-library/react';
import { FilterBuilder, FilterChips } from 'changelist';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';

const many = (fields) => ({ type: 'relation', many: true, fields: { id: { type: 'integer' }, ...fields } });
const schema = {
  name: { type: 'text' },
  shipped: { type: 'datetime' },
  due: { type: 'date' },
  reviews: many({ stars: { type: 'integer' } }),
  orders: many({ amount: { type: 'decimal' } }),
};

const nameOfFocus = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;

async function tabTo(name, { shift = false } = {}) {
  for (let presses = 0; presses < 12 && !nameOfFocus().startsWith(name); presses++)
    await userEvent.tab({ shift });
  expect(nameOfFocus()).toContain(name);
}

/** Opens the focused picker, and takes the first match. */
async function pick(text) {
  await userEvent.keyboard('{Enter}');
  const search = await screen.findByRole('combobox', { name: 'Search' }, { timeout: 10_000 });
  await expect.element(search).toHaveFocus();
  await userEvent.keyboard(`${text}{Enter}`);
}

async function setOperator(label) {
  await tabTo('Operator', { shift: nameOfFocus() === 'Value' });
  const select = document.activeElement;
  const steps = [...select.options].findIndex((option) => option.text === label) - select.selectedIndex;
  await userEvent.keyboard((steps > 0 ? '{ArrowDown}' : '{ArrowUp}').repeat(Math.abs(steps)));
}

const views = {
  tree: [
    FilterBuilder,
    async (field) => {
      await tabTo('Add rule');
      await userEvent.keyboard('{Enter}');
      await pick(field);
    },
  ],
  chips: [FilterChips, (field) => tabTo('Add filter').then(() => pick(field))],
};

const questions = {
  async 'shipped after it was due'(start) {
    await start('shipped');
    await setOperator('is after');
    await tabTo('Compare with another field');
    await userEvent.keyboard('{Enter}');
    await pick('due');
    return ['gt', 'shipped__date', { field: 'due' }];
  },
  async 'at least 3 reviews with 4 stars or more'(start) {
    await start('number of rev');
    await tabTo('Value');
    await userEvent.keyboard('3');
    await tabTo('Where…');
    await userEvent.keyboard('{Enter}');
    await pick('stars');
    await setOperator('is at least');
    await tabTo('Value');
    await userEvent.keyboard('4');
    return ['gte', ['count', 'reviews', ['gte', 'stars', 4]], 3];
  },
  async 'spent less than 100'(start) {
    await start('total amount');
    await setOperator('is less than');
    await tabTo('Value');
    await userEvent.keyboard('100');
    return ['lt', ['sum', 'orders', [], 'amount'], 100];
  },
};

for (const [view, [View, start]] of Object.entries(views)) {
  test.each(Object.entries(questions))(`in the ${view}, by keyboard alone: %s`, async (_, build) => {
    const onChange = vi.fn();
    const { container } = mount(<View allowExpressions schema={schema} onChange={onChange} />);
    await userEvent.tab();
    const expected = await build(start);
    expect(onChange).toHaveBeenLastCalledWith(expected);
    await expectAccessible(container);
  });
}
