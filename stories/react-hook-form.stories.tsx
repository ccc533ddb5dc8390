import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, waitFor } from 'storybook/test';
import { Example } from './examples/react-hook-form';

/** AutoComplete and FilterBuilder as fields of React Hook Form. */
const meta = { title: 'Guides/React Hook Form', component: Example, args: { onSave: fn() } } satisfies Meta;

export default meta;

/** A failed validation focuses the field, and a reset drops unfinished rules. */
export const Report: StoryObj<typeof meta> = {
  async play({ args, canvas, userEvent }) {
    const button = (name: string) => canvas.getByRole('button', { name });
    await userEvent.click(button('Add rule'));
    await userEvent.click(button('Reset'));
    await waitFor(() => expect(canvas.queryByRole('group', { name: 'New rule' })).toBeNull());

    await userEvent.click(button('Save'));
    await waitFor(() => expect(canvas.getByRole('combobox', { name: 'Team' })).toHaveFocus());
    await userEvent.keyboard('arch');
    await userEvent.click(await canvas.findByRole('option', { name: /Arch\s?ive/ }));
    await userEvent.click(button('Save'));
    await waitFor(() => expect(button('Add rule')).toHaveFocus());
    await expect(canvas.getByRole('group', { name: 'Filter' })).toHaveAccessibleDescription(
      'Finish at least one rule.',
    );
    await expect(args.onSave).not.toHaveBeenCalled();
  },
};
