import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Explanation,
  FilterBuilder,
  FilterChips,
  FilterInsights,
  useFilterBuilder,
  type CountFunction,
} from 'changelist';
import { compileSpec } from 'changelist/core';
import { useState } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import { airportColumns, airportSchema, AIRPORTS_CREDIT, servedAirports } from './data/airports';
import { films, FILMS_CREDIT, filmSchema, type Film } from './data/films';
import { countOf, Rows, Screen } from './parts/screen';

const meta = {
  title: 'Filter/FilterInsights',
  component: FilterInsights,
  subcomponents: { Explanation },
} satisfies Meta<typeof FilterInsights>;

export default meta;
type Story = StoryObj;

const patient = { timeout: 20_000 };
const rowsOf = ({ length }: readonly unknown[]) =>
  `${length.toLocaleString('en')} row${length === 1 ? '' : 's'}`;

const filmColumns = {
  Title: (film: Film) => film.title,
  Genre: (film: Film) => film.genre,
  Director: (film: Film) => film.director,
  Rating: (film: Film) => film.rating,
};

/** Each rule and group says how many films it matches. Open the genres to see what each would give. */
export const Counts: Story = {
  render: function Counts() {
    const builder = useFilterBuilder({
      schema: filmSchema,
      allowExpressions: true,
      defaultValue: [
        'and',
        ['exact', 'genre', 'Drama'],
        ['or', ['gte', 'rating', 8.3], ['icontains', 'director', 'coen']],
      ],
    });
    const matches = films.filter(compileSpec(builder.spec, { schema: filmSchema, allowExpressions: true }));
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <FilterInsights builder={builder} rows={films}>
          <FilterBuilder builder={builder} />
        </FilterInsights>
        <Rows caption={countOf(matches, films, 'films')} rows={matches} columns={filmColumns} />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const comedies = films.filter(({ genre }) => genre === 'Comedy');
    const best = comedies.filter(
      ({ rating, director }) => (rating ?? 0) >= 8.3 || /coen/i.test(director ?? ''),
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Value: Drama' }));
    await userEvent.click(
      await canvas.findByRole('option', { name: `Comedy gives ${rowsOf(best)}` }, patient),
    );
    await canvas.findByText(`On its own, this matches ${rowsOf(comedies)}`, {}, patient);
    await canvas.findByTitle(`The filter matches ${rowsOf(best)}`, {}, patient);
  },
};

/** With no results, the rules that stand in the way are marked, here in chips. */
export const NoResults: Story = {
  render: function NoResults() {
    const builder = useFilterBuilder({
      schema: filmSchema,
      allowExpressions: true,
      defaultValue: [
        'and',
        ['icontains', 'director', 'spielberg'],
        ['exact', 'genre', 'Western'],
        ['gte', 'rating', 7],
      ],
    });
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <FilterInsights builder={builder} rows={films}>
          <FilterChips builder={builder} />
        </FilterInsights>
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const others = films.filter(
      ({ director, rating }) => /spielberg/i.test(director ?? '') && (rating ?? 0) >= 7,
    );
    const genre = within(canvas.getByRole('group', { name: 'Rule: Genre' }));
    await genre.findByText(`${rowsOf(others)} without it`, {}, patient);
    await userEvent.click(canvas.getByRole('button', { name: 'Remove: Genre is Western' }));
    await waitFor(() => expect(canvas.queryByText('No rows match.')).toBeNull(), patient);
    await userEvent.keyboard('{Control>}z{/Control}');
    await canvas.findByRole('group', { name: 'No rows match.' }, patient);
  },
};

/** Two rules on a to-many relation ask for one route that goes to both states. "Has all of" is what was meant. */
export const Warnings: Story = {
  render: function Warnings() {
    const builder = useFilterBuilder({
      schema: airportSchema,
      allowExpressions: true,
      defaultValue: [
        'and',
        ['exact', 'routes__destination__state', 'HI'],
        ['exact', 'routes__destination__state', 'AK'],
        ['any', 'routes', ['gte', 'flights', 5000]],
      ],
    });
    const matches = servedAirports.filter(
      compileSpec(builder.spec, { schema: airportSchema, allowExpressions: true }),
    );
    return (
      <Screen title="Airports and their routes" credit={AIRPORTS_CREDIT}>
        <FilterInsights builder={builder} rows={servedAirports}>
          <FilterBuilder builder={builder} />
        </FilterInsights>
        <Rows
          caption={countOf(matches, servedAirports, 'airports')}
          rows={matches}
          columns={airportColumns}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const hubs = servedAirports.filter(
      ({ routes }) =>
        ['HI', 'AK'].every((state) => routes.some((route) => route.destination?.state === state)) &&
        routes.some((route) => route.flights >= 5000),
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Use “has all of”' }));
    await canvas.findByTitle(`The filter matches ${rowsOf(hubs)}`, {}, patient);
    await userEvent.click(canvas.getByRole('button', { name: 'Undo' }));
    await canvas.findByRole('group', { name: /a single one of Routes that is both/ });
  },
};

/** `count` asks a server, which here takes 400 ms and can be switched off. */
export const FromAServer: Story = {
  render: function FromAServer() {
    const [isDown, setDown] = useState(false);
    const builder = useFilterBuilder({
      schema: filmSchema,
      allowExpressions: true,
      defaultValue: ['and', ['exact', 'certificate', 'PG'], ['gte', 'minutes', 12]],
    });
    const count: CountFunction = async (spec, { signal }) => {
      await new Promise((resolve) => setTimeout(resolve, 400));
      signal.throwIfAborted();
      if (isDown) throw new Error('The server did not answer.');
      return films.filter(compileSpec(spec, { schema: filmSchema, allowExpressions: true })).length;
    };
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <label>
          <input type="checkbox" checked={isDown} onChange={(event) => setDown(event.target.checked)} /> The
          server is down
        </label>
        <FilterInsights builder={builder} count={count}>
          <FilterBuilder builder={builder} />
        </FilterInsights>
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('checkbox'));
    await userEvent.type(canvas.getByRole('textbox', { name: 'Value' }), '0');
    await waitFor(() => expect(canvas.queryByText('Counting')).toBeNull(), patient);
    await expect(canvas.getByRole('alert')).toHaveTextContent('The server did not answer.');
    await userEvent.click(canvas.getByRole('checkbox'));
    await userEvent.click(canvas.getByRole('button', { name: 'Try again' }));
    const long = films.filter(({ certificate, minutes }) => certificate === 'PG' && (minutes ?? 0) >= 120);
    await canvas.findByTitle(`The filter matches ${rowsOf(long)}`, {}, patient);
  },
};

/** `Explanation` answers "why is this row not in my results?" */
export const WhyThisRow: Story = {
  render: function WhyThisRow() {
    const [code, setCode] = useState('SEA');
    const builder = useFilterBuilder({
      schema: airportSchema,
      allowExpressions: true,
      defaultValue: [
        'and',
        ['gte', 'latitude', 40],
        ['or', ['exact', 'state', 'OR'], ['icontains', 'name', 'intl']],
        ['none', 'routes', ['and', ['exact', 'destination__state', 'HI'], ['gte', 'flights', 500]]],
      ],
    });
    return (
      <Screen title="Airports and their routes" credit={AIRPORTS_CREDIT}>
        <FilterChips builder={builder} />
        <label>
          Airport{' '}
          <select value={code} onChange={(event) => setCode(event.target.value)}>
            {servedAirports.map(({ iata, city }) => (
              <option key={iata} value={iata}>
                {iata}, {city}
              </option>
            ))}
          </select>
        </label>
        <Explanation
          spec={builder.spec}
          schema={airportSchema}
          row={servedAirports.find(({ iata }) => iata === code)!}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByLabelText('Airport'), 'EUG');
    await expect(canvas.getByText('This row matches the filter')).toBeVisible();
    await userEvent.selectOptions(canvas.getByLabelText('Airport'), 'SEA');
    await expect(canvas.getByText('This row does not match the filter')).toBeVisible();
    await userEvent.click(canvas.getByText(/^\d+ of \d+ match/));
    await expect((await canvas.findByText('Routes: SEA-HNL')).closest('li')).toHaveAttribute(
      'data-state',
      'passed',
    );
  },
};
