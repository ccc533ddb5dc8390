import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, ChangeList, ChangelistProvider } from 'changelist';
import { withFieldTypes } from 'changelist/core';
import { expect, fn } from 'storybook/test';
import { StarEditor } from './own-types/star-editor';
import { rating, uuid } from './own-types/types';
import { Screen } from './parts/screen';

const schema = withFieldTypes(
  {
    product: { type: 'text' },
    rating: { type: 'rating', nullable: true, defaultOperator: 'gte' },
    order: { type: 'uuid' },
  },
  [uuid, rating],
);

// Made-up reviews.
const reviews = [
  { id: 1, product: 'Kettle', rating: 5, order: '0b9d6c1e-52a7-4f0c-9a55-3f1c7d2e8b40' },
  { id: 2, product: 'Toaster', rating: 2, order: '7C4E1A90D3B24E6F8A1B5D9C0E2F6A73' },
  { id: 3, product: 'Blender', rating: 4, order: 'e2f08a35-6c1d-4b79-b3e4-91a7c5d0f268' },
  { id: 4, product: 'Grinder', rating: null, order: '45a1b7d2-9e03-4c88-a6f1-2d7e0b3c9f15' },
];

const meta = {
  title: 'Inputs/A field type of your own',
  decorators: (Story) => (
    <ChangelistProvider widgets={{ byType: { rating: StarEditor } }}>
      <Screen>
        <Story />
      </Screen>
    </ChangelistProvider>
  ),
} satisfies Meta;

export default meta;

/** Two types from `defineFieldType`. A UUID is typed in any spelling, and a rating has an editor of its own. */
export const InAList: StoryObj = {
  render: () => (
    <ChangeList
      schema={schema}
      source={reviews}
      defaultValue={{ filter: ['or', ['gte', 'rating', 4], ['exact', 'order', reviews[3]!.order]] }}
      filterProps={{ defaultView: 'tree' }}
    />
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: '5 stars' }));
    const box = canvas.getByRole('textbox', { name: 'Value' });
    await userEvent.clear(box);
    await userEvent.paste('7C4E1A90-D3B2-4E6F-8A1B-5D9C0E2F6A73');
    await expect(
      canvas
        .getAllByRole('row')
        .slice(1)
        .map((row) => row.textContent),
    ).toEqual([
      'Kettle★★★★★0b9d6c1e-52a7-4f0c-9a55-3f1c7d2e8b40',
      'Toaster★★☆☆☆7c4e1a90-d3b2-4e6f-8a1b-5d9c0e2f6a73',
    ]);
  },
};

const save = fn();

/** A form sends each value in its stored spelling. */
export const InAForm: StoryObj = {
  render: () => <AutoForm schema={schema} onSubmit={save} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('radio', { name: '3 stars' }));
    await userEvent.type(canvas.getByRole('textbox', { name: 'Order' }), '7C4E1A90{Enter}');
    await expect(canvas.getByRole('textbox', { name: 'Order' })).toHaveAccessibleDescription(
      /does not fit this field/,
    );
    await userEvent.type(canvas.getByRole('textbox', { name: 'Order' }), 'D3B24E6F8A1B5D9C0E2F6A73{Enter}');
    await expect(save.mock.lastCall?.[0]).toMatchObject({
      rating: 3,
      order: '7c4e1a90-d3b2-4e6f-8a1b-5d9c0e2f6a73',
    });
  },
};
