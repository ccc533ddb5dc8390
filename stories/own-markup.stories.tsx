import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { Example } from './examples/own-markup';

/** A whole builder in bare HTML, on `useFilterBuilder` alone. */
export default { title: 'Guides/Your own markup', component: Example } satisfies Meta;

export const BareHtml: StoryObj = {
  name: 'Bare HTML',
  async play({ canvas, userEvent }) {
    const last = (label: string) => canvas.getAllByLabelText(label).at(-1)!;
    const expectSpec = (spec: unknown) =>
      expect(canvas.getByRole('code').textContent).toBe(JSON.stringify(spec));
    const year = ['gte', 'released__year', 1999];

    await expect(last('Part')).toHaveDisplayValue('year');
    await userEvent.clear(last('Value'));
    await userEvent.keyboard('1999');
    await expectSpec(year);

    await userEvent.click(canvas.getByRole('button', { name: 'Add group' }));
    await userEvent.selectOptions(last('Field'), 'Rating');
    await userEvent.selectOptions(last('Operator'), 'is between');
    await userEvent.type(last('From'), '7.');
    await expect(last('From')).toHaveValue('7.');
    await userEvent.keyboard('5{Tab}high');
    await expect(canvas.getByText('“high” is not a number.')).toBeVisible();
    await userEvent.clear(last('To'));
    await userEvent.keyboard('9');

    const group = within(last('Combine rules').closest('fieldset')!);
    await userEvent.click(group.getByRole('button', { name: 'Add rule' }));
    await userEvent.selectOptions(last('Field'), 'Director › Name');
    await userEvent.type(last('Value'), 'varda');
    await expectSpec([
      'and',
      year,
      ['or', ['range', 'rating', [7.5, 9]], ['icontains', 'director__name', 'varda']],
    ]);
  },
};
