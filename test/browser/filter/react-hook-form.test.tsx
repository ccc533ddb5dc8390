import { AutoComplete, FilterBuilder, FilterChips, FilterEditor, FilterText } from 'changelist';
import { createRef } from 'react';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { Example } from '../../../stories/examples/react-hook-form';
import { expectAccessible, mount } from '../../support/browser';
import { schema } from '../../support/library';

const button = (name) => page.getByRole('button', { name, exact: true });
const team = page.getByRole('combobox', { name: 'Team' });
const filter = page.getByRole('group', { name: 'Filter', exact: true });
const value = page.getByRole('textbox', { name: 'Value' });

async function pickTeam() {
  await team.fill('arch');
  await page.getByRole('option').click();
}

async function addYearRule() {
  await button('Add rule').click();
  await button('Field: Choose a field').click();
  await page.getByRole('option', { name: 'Year' }).click();
}

test('a failed validation focuses each field in turn, on the control that needs mending', async () => {
  const onSave = vi.fn();
  const { container } = mount(<Example onSave={onSave} />);
  await button('Save').click();
  await expect.element(team).toHaveFocus();
  await expect.element(team).toHaveAttribute('aria-invalid', 'true');
  await expect.element(team).toHaveAccessibleDescription('Pick a team.');
  await expect.element(filter).toHaveAttribute('aria-invalid', 'true');
  await expectAccessible(container);

  await pickTeam();
  await button('Save').click();
  await expect.element(button('Add rule')).toHaveFocus();
  await addYearRule();
  await button('Save').click();
  await expect.element(value).toHaveFocus();

  await userEvent.keyboard('1999{Enter}');
  await expect.element(filter).toHaveAttribute('aria-invalid', 'false');
  await expect
    .poll(() => onSave.mock.calls)
    .toEqual([[{ team: 'Archive', filter: ['exact', 'year', 1999] }]]);
});

test('a field is touched when it is left, and not by moves inside it or into its popup', async () => {
  mount(<Example />);
  await addYearRule();
  await value.click();
  await userEvent.keyboard('{Tab}');
  await expect.element(filter).toHaveAttribute('aria-invalid', 'false');
  await team.click();
  await expect.element(filter).toHaveAttribute('aria-invalid', 'true');
  await expect.element(team).toHaveAttribute('aria-invalid', 'false');
  await userEvent.keyboard('{Tab}');
  await expect.element(team).toHaveAttribute('aria-invalid', 'true');
});

test('reset() to an equal value drops unfinished rules and typed text, and focus still works after it', async () => {
  mount(<Example />);
  await addYearRule();
  await value.fill('soon');
  await team.fill('pub');
  // With no blur, as when an app resets after a save.
  button('Reset').element().click();
  await expect.element(value).not.toBeInTheDocument();
  await expect.element(team).toHaveValue('');
  await expect.element(team).toHaveFocus();
  await button('Save').click();
  await expect.element(team).toHaveFocus();
});

test('reset() drops values too, and keeps the focus in the builder', async () => {
  mount(<Example />);
  await pickTeam();
  await addYearRule();
  await value.fill('1999');
  button('Reset').element().click();
  await expect.element(value).not.toBeInTheDocument();
  await expect.element(team).toHaveValue('');
  await expect.element(button('Add rule')).toHaveFocus();
});

test.each([
  ['FilterBuilder', FilterBuilder, 'field'],
  ['FilterChips', FilterChips, 'field'],
  ['FilterEditor', FilterEditor, 'field'],
  ['FilterText', FilterText, 'query-input'],
])("%s's ref is its root, whose focus() reaches a control", (_, View, part) => {
  const ref = createRef();
  const { container } = mount(<View ref={ref} schema={schema} defaultValue={['exact', 'id', 1]} />);
  expect(ref.current).toBe(container.firstElementChild);
  ref.current.focus();
  expect(document.activeElement.dataset.part).toBe(part);
});

test('a root with a tabIndex takes the focus itself', () => {
  const ref = createRef();
  const { container } = mount(<AutoComplete ref={ref} label="Team" source={[]} tabIndex={-1} />);
  ref.current.focus();
  expect(document.activeElement).toBe(container.firstElementChild);
});
