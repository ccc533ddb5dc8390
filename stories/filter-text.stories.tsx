import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBuilder, FilterText, useFilterBuilder } from 'changelist';
import { compileSpec, type Spec } from 'changelist/core';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { airportColumns, airportSchema, AIRPORTS_CREDIT, servedAirports } from './data/airports';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import { countOf, Rows, Screen, SpecPanels } from './parts/screen';

const meta = {
  title: 'Filter/FilterText',
  component: FilterText,
  args: { schema: filmSchema, allowExpressions: true },
  argTypes: { schema: { control: false }, value: { control: false } },
  render: function Films({ defaultValue = [], ...args }) {
    const [spec, setSpec] = useState<Spec>(defaultValue);
    const matches = films.filter(
      compileSpec(spec, { schema: filmSchema, allowExpressions: true, allowRegex: args.allowRegex }),
    );
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <FilterText {...args} value={spec} onChange={setSpec} />
        <SpecPanels spec={spec} schema={filmSchema} />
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
} satisfies Meta<typeof FilterText>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The rows follow the text as it is typed. */
export const Films: Story = {
  args: {
    defaultValue: [
      'and',
      ['in', 'genre', ['Drama', 'Comedy']],
      ['not', ['or', ['lt', 'rating', 7], ['icontains', 'director', 'lee']]],
    ],
  },
  async play({ canvas }) {
    await expect(canvas.getByRole('textbox')).toHaveValue(
      'genre in ("Drama", "Comedy") and not (rating < 7 or director ~ "lee")',
    );
    const expected = films.filter(
      ({ genre, rating, director }) =>
        (genre === 'Drama' || genre === 'Comedy') && (rating ?? 7) >= 7 && !/lee/i.test(director ?? ''),
    );
    await expect(canvas.getByText(countOf(expected, films, 'films'))).toBeVisible();
  },
};

/** Fields, operators and values are offered at the caret. Rules side by side mean "and". */
export const Completion: Story = {
  async play({ canvas, userEvent }) {
    const box = canvas.getByRole<HTMLTextAreaElement>('textbox');
    for (const keys of ['released.year=1999 gen{Tab}', '= dra{Enter}', 'and rating ']) {
      await userEvent.type(box, keys);
      // user-event keeps a copy of the text, which misses a completion. An empty edit renews it.
      box.setRangeText('');
    }
    await expect(await canvas.findByRole('option', { name: '>= is at least' })).toBeVisible();
    await expect(canvas.getByTestId('sentence')).toHaveTextContent(
      'Released (year) is 1999 and Genre is Drama',
    );
  },
};

/** A fault is underlined where it stands, and the last valid filter stays in force. */
export const Mistake: Story = {
  args: { defaultValue: ['gte', 'rating', 8.5] },
  async play({ canvas, userEvent }) {
    const box = canvas.getByRole('textbox');
    await userEvent.type(box, ' and direktor ~ "nolan"');
    await expect(box).toHaveAccessibleDescription(/Did you mean "director"\?/);
    await expect(canvas.getByTestId('sentence')).toHaveTextContent(/^IMDb rating is at least 8.5$/);
  },
};

/** Periods stay relative in the spec, so a saved filter moves with the calendar. */
export const RelativeDates: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.type(
      canvas.getByRole('textbox'),
      'released in last 30 years and released before today{Escape}',
    );
    await expect(canvas.getByTestId('spec')).toHaveTextContent('["during", "released", ["year", -29, 0]]');
  },
};

/** Two views of one builder have one spec and one undo history. */
export const WithTheTree: Story = {
  render: function WithTheTree() {
    const builder = useFilterBuilder({
      schema: airportSchema,
      allowExpressions: true,
      defaultValue: [
        'any',
        'routes',
        ['and', ['exact', 'destination__state', 'HI'], ['gte', 'flights', 300]],
      ],
    });
    const matches = servedAirports.filter(
      compileSpec(builder.spec, { schema: airportSchema, allowExpressions: true }),
    );
    return (
      <Screen title="Airports and their routes" credit={AIRPORTS_CREDIT}>
        <FilterText builder={builder} aria-label="Text" />
        <FilterBuilder builder={builder} aria-label="Tree" />
        <Rows
          caption={countOf(matches, servedAirports, 'airports')}
          rows={matches}
          columns={airportColumns}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const box = canvas.getByRole('textbox', { name: 'Filter as text' });
    await userEvent.type(box, ' latitude>40');
    await expect(canvas.getByRole('button', { name: 'Field: Latitude' })).toBeVisible();
    await userEvent.click(canvas.getAllByRole('button', { name: 'Remove rule' })[0]!);
    await expect(box).toHaveValue('any routes where (flights >= 300) and latitude > 40');
  },
};
