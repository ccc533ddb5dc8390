import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBuilder, FilterEditor } from 'changelist';
import type { Schema, Spec } from 'changelist/core';
import { useState } from 'react';
import { expect, within } from 'storybook/test';
import { airportSchema } from './data/airports';
import { films, filmSchema } from './data/films';
import { Screen, SpecPanels } from './parts/screen';

const meta = {
  title: 'Filter/Locked rules and limits',
  component: FilterBuilder,
  args: { schema: filmSchema },
  argTypes: { schema: { control: false }, value: { control: false } },
} satisfies Meta<typeof FilterBuilder>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The app's rules are shown in every view and are in every count, and the reader's spec is without them. */
export const Locked: Story = {
  args: {
    locked: ['and', ['exact', 'distributor', 'Warner Bros.'], ['not', ['in', 'certificate', ['NC-17', 'R']]]],
  },
  render: function Locked({ schema, locked }) {
    const [spec, setSpec] = useState<Spec>(['gte', 'rating', 8]);
    return (
      <Screen>
        <FilterEditor schema={schema} locked={locked} rows={films} value={spec} onChange={setSpec} />
        <SpecPanels spec={spec} schema={filmSchema} />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const locked = canvas.getByRole('group', { name: 'Always applied' });
    await expect(within(locked).queryAllByRole('button')).toEqual([]);
    await userEvent.click(canvas.getByRole('button', { name: 'Clear' }));
    await expect(locked).toHaveTextContent('Distributor is Warner Bros. and Certificate is none of NC-17, R');
    await expect(canvas.getByTestId('spec')).toHaveTextContent('[]');
    await userEvent.click(canvas.getByRole('button', { name: 'Undo' }));
  },
};

/** A flat list of at most three rules. */
export const Limits: Story = {
  args: {
    maxDepth: 1,
    maxRules: 3,
    defaultValue: ['and', ['exact', 'genre', 'Drama'], ['gte', 'rating', 8]],
  },
  async play({ canvas, userEvent }) {
    await expect(canvas.queryByRole('button', { name: 'Add group' })).toBeNull();
    await userEvent.click(canvas.getByRole('button', { name: 'Add rule' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Add rule' }));
    await expect(canvas.getByRole('alert')).toHaveTextContent('This filter takes at most 3 rules.');
  },
};

const presented = {
  ...filmSchema,
  rating: { ...filmSchema.rating, group: 'Reception', description: 'From 1 to 10', defaultOperator: 'gte' },
  votes: { ...filmSchema.votes, group: 'Reception', defaultOperator: 'gte' },
  budget: {
    ...filmSchema.budget,
    group: 'Money',
    description: 'In US dollars of the time',
    defaultOperator: 'lte',
  },
  gross: { ...filmSchema.gross, group: 'Money', description: 'Ticket sales in all countries' },
} satisfies Schema;

/** The schema groups and describes fields, and names their first operator. `validate` checks their values. */
export const GuidedFields: Story = {
  args: {
    schema: presented,
    validate: { rating: (value) => (Number(value) > 10 ? 'Ratings go up to 10.' : undefined) },
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Add rule' }));
    await userEvent.keyboard('{Enter}');
    const reception = within(await canvas.findByRole('group', { name: 'Reception' }));
    await userEvent.click(reception.getByRole('option', { name: /^IMDb rating From 1 to 10/ }));
    await expect(canvas.getByRole('combobox', { name: 'Operator' })).toHaveDisplayValue('is at least');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Value' }), '75');
    await expect(canvas.getByText('Ratings go up to 10.')).toBeVisible();
  },
};

/** The rules as words, for a report's heading or a filter that belongs to someone else. */
export const ReadOnly: Story = {
  render: () => (
    <FilterBuilder
      readOnly
      allowExpressions
      schema={airportSchema}
      value={[
        'and',
        ['or', ['in', 'state', ['CA', 'OR', 'WA']], ['icontains', 'name', 'international']],
        ['gte', ['count', 'routes', ['gte', 'flights', 1000]], 5],
        ['none', 'routes', ['exact', 'destination__state', 'HI']],
      ]}
    />
  ),
  async play({ canvas }) {
    await expect(canvas.queryAllByRole('button')).toEqual([]);
    await expect(canvas.getByRole('group', { name: 'Filter' })).toHaveTextContent(
      'Number of Routes is at least 5',
    );
  },
};
