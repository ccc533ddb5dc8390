import { AutoForm, PackedEditor } from 'changelist';
import { packed, withFieldTypes } from 'changelist/core';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';

test('Enter in half a date is an error, and not a blank', async () => {
  const onSubmit = vi.fn();
  mount(<AutoForm schema={{ due: { type: 'date', nullable: true } }} onSubmit={onSubmit} />);
  const due = page.getByLabelText('Due');
  due.element().focus();
  await userEvent.keyboard('04{Enter}');
  await expect.element(due).toHaveAccessibleDescription(/incomplete/);
  await expect.element(due).toHaveFocus();
  expect(onSubmit).not.toHaveBeenCalled();
});

test('every kind of editor is accessible while it is required and wrong', async () => {
  const choices = [{ value: 'a', label: 'A' }];
  const fields = {
    kind: { type: 'text', choices },
    kinds: { type: 'text', choices, many: true, required: true },
    signed: { type: 'boolean' },
    due: { type: 'datetime' },
    years: { type: 'integer', many: true, required: true },
    scan: { type: 'text', file: true },
    size: { type: 'packed', subfields: [{ name: 'width', bits: 4 }] },
  };
  const { container } = mount(
    <AutoForm schema={withFieldTypes(fields, [packed])} widgets={{ byType: { packed: PackedEditor } }} />,
  );
  await page.getByRole('button', { name: 'Add' }).click();
  await expect.element(page.getByRole('button', { name: /^Kind:/ })).toHaveFocus();
  expect(page.getByText('This field is required.').elements()).toHaveLength(7);
  await expectAccessible(container);
});
