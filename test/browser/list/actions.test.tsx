import { ChangeList } from 'changelist';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';
import { goods, schema } from '../../support/shop';

const box = (id) => page.getByLabelText(`Select Item ${id}`);
const button = (name) => page.getByRole('button', { name, exact: true });
const rows = goods(5);

test('works by keyboard, and keeps the focus', async () => {
  const run = vi.fn();
  const actions = [{ name: 'go', label: 'Go', isDangerous: true, run }];
  const { container } = mount(<ChangeList source={rows} schema={schema} bulkActions={actions} exportable />);
  await box(1).click();
  await userEvent.keyboard('{Tab}{Tab}{Shift>} {/Shift}');
  await expect.element(page.getByText('3 rows selected')).toBeVisible();
  await expectAccessible(container);

  button('Go').element().focus();
  await userEvent.keyboard('{Enter}');
  await expect.element(button('Cancel')).toHaveFocus();
  await expectAccessible(container);
  await userEvent.keyboard('{Escape}');
  await expect.element(button('Go')).toHaveFocus();
  await userEvent.keyboard('{Enter}{Tab}{Enter}');
  await expect.element(page.getByText('Go: done for 3 rows.')).toBeVisible();
  await expect.element(button('Go')).toHaveFocus();
  expect(run).toHaveBeenCalledOnce();

  await box(1).click();
  await box(4).click({ modifiers: ['Shift'] });
  await expect.element(page.getByText('4 rows selected')).toBeVisible();
  await button('Clear selection').click();
  await expect.element(page.getByText('No rows selected')).toHaveFocus();
  await button('Export').click();
  await expectAccessible(container);
});

test("sends an action's fields from inside the app's own form", async () => {
  const [run, onSubmit] = [vi.fn(), vi.fn()];
  const actions = [{ name: 'tag', label: 'Tag', fields: { note: { type: 'text' } }, run }];
  mount(
    <form onSubmit={onSubmit}>
      <ChangeList source={rows} schema={schema} bulkActions={actions} />
    </form>,
  );
  await box(2).click();
  await button('Tag').click();
  await expect.element(page.getByRole('textbox', { name: /Note/ })).toHaveFocus();
  await userEvent.keyboard('Hi{Enter}');
  await expect.element(page.getByText('Tag: done for 1 row.')).toBeVisible();
  expect(run.mock.lastCall[0].data).toEqual({ note: 'Hi' });
  expect(onSubmit).not.toHaveBeenCalled();
});
