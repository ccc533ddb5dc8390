import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBuilder, FilterChips, FilterEditor, type FilterEditorProps } from 'changelist';
import { compileSpec, type Spec } from 'changelist/core';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { airportSchema, servedAirports } from './data/airports';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import { countOf, Rows, Screen, SpecPanels } from './parts/screen';

const meta = {
  title: 'Filter/FilterEditor',
  component: FilterEditor,
  subcomponents: { FilterChips },
  args: { schema: filmSchema, allowExpressions: true },
  argTypes: { schema: { control: false }, rows: { control: false } },
  render: function WithPanels({ defaultValue = [], ...args }: FilterEditorProps) {
    const [spec, setSpec] = useState<Spec>(defaultValue);
    return (
      <Screen>
        <FilterEditor {...args} value={spec} onChange={setSpec} />
        <SpecPanels spec={spec} schema={args.schema!} />
      </Screen>
    );
  },
} satisfies Meta<typeof FilterEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

const START: Spec = [
  'and',
  ['range', 'released__year', [1990, 1999]],
  ['or', ['gte', 'rating', 8.3], ['icontains', 'director', 'coen']],
];

/** One spec as chips, as a tree and as text. Type "dra" into Add filter, switch views, and undo. */
export const ThreeViews: Story = {
  render: function ThreeViews(args) {
    const [spec, setSpec] = useState<Spec>(START);
    const matches = films.filter(compileSpec(spec, { schema: filmSchema, allowExpressions: true }));
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <FilterEditor {...args} rows={films} value={spec} onChange={setSpec} />
        <Rows
          caption={countOf(matches, films, 'films')}
          rows={matches}
          columns={{
            Title: (film) => film.title,
            Genre: (film) => film.genre,
            Director: (film) => film.director,
            Rating: (film) => film.rating,
          }}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Add filter' }));
    await userEvent.type(await canvas.findByRole('combobox', { name: 'Search' }), 'dra{Enter}');
    await userEvent.click(canvas.getByRole('button', { name: 'Text' }));
    await expect(await canvas.findByDisplayValue(/and genre = "Drama"$/)).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Undo' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Tree' }));
    await expect(canvas.queryByRole('group', { name: 'Rule: Genre' })).toBeNull();
    await userEvent.click(canvas.getByRole('button', { name: 'Redo' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Chips' }));
    await expect(canvas.getByRole('group', { name: 'Rule: Genre' })).toHaveTextContent('Drama');
  },
};

/** The chips alone. Every part of a chip is edited in place, and a group opens its tree. */
export const ChipsAlone: Story = {
  render: () => <FilterChips schema={filmSchema} defaultValue={START} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: /^IMDb rating is at least 8.3 or/ }));
    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Combine rules' }), 'all of these');
    await expect(canvas.getByRole('button', { name: /8.3 and Director/ })).toBeVisible();
  },
};

/** Drag a rule by its grip, or press Enter on the grip and use the arrow keys. */
export const Rearranging: Story = {
  render: () => <FilterBuilder schema={filmSchema} defaultValue={START} />,
  async play({ canvas, userEvent }) {
    const [grip] = canvas.getAllByRole('button', { name: 'Move rule' });
    grip!.focus();
    await userEvent.keyboard('{Enter}');
    await waitFor(() => expect(grip).toHaveAttribute('aria-pressed', 'true'), { timeout: 10_000 });
    await userEvent.keyboard('{ArrowDown}{Enter}');
    await expect(canvas.getByRole('group', { name: 'Group' })).toContainElement(
      canvas.getByRole('group', { name: 'Rule: Released' }),
    );
  },
};

/** "Has all of" asks about each value apart: these airports fly to Hawaii and to Alaska. */
export const RelationsInPlainWords: Story = {
  args: {
    schema: airportSchema,
    rows: servedAirports,
    defaultValue: ['in', 'routes__destination__state', ['HI', 'AK']],
  },
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Operator' }), 'has all of');
    await expect(canvas.getByTestId('sentence')).toHaveTextContent(
      'Routes › Destination › State has all of HI, AK',
    );
  },
};

/** The spec keeps the period, so a saved filter moves with the calendar. */
export const TimeThatMoves: Story = {
  args: { defaultValue: ['during', 'released', ['year', -29, 0]] },
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByRole('combobox', { name: 'Unit' }), 'months');
    await expect(canvas.getByTestId('sentence')).toHaveTextContent('Released is within the last 30 months');
  },
};
