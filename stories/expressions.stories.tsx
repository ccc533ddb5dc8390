import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterEditor, type FilterEditorProps } from 'changelist';
import { compileSpec, type ExpressionSpec } from 'changelist/core';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { airportSchema, AIRPORTS_CREDIT, servedAirports } from './data/airports';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import { countOf, Rows, Screen, SpecPanels } from './parts/screen';

const meta = {
  title: 'Filter/Expressions',
  component: FilterEditor,
  parameters: { controls: { include: ['defaultView'] } },
} satisfies Meta<typeof FilterEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Films that took less than they cost. The button after a value switches it to another field, and back. */
export const FieldAgainstField: Story = {
  args: { defaultView: 'tree' },
  render: function Flops({ defaultView }) {
    const [spec, setSpec] = useState<ExpressionSpec>([
      'and',
      ['lt', 'gross', { field: 'budget' }],
      ['gte', 'rating', 7.5],
    ]);
    const options = { schema: filmSchema, allowExpressions: true };
    const matches = films.filter(compileSpec(spec, options));
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <FilterEditor {...options} defaultView={defaultView} rows={films} value={spec} onChange={setSpec} />
        <SpecPanels spec={spec} schema={filmSchema} />
        <Rows
          caption={countOf(matches, films, 'films')}
          rows={matches}
          columns={{
            Title: (film) => film.title,
            Rating: (film) => film.rating,
            Budget: (film) => film.budget,
            Gross: (film) => film.gross,
          }}
        />
      </Screen>
    );
  },
  async play({ canvas }) {
    const flops = films.filter(
      ({ gross, budget, rating }) =>
        gross !== null && budget !== null && gross < budget && (rating ?? 0) >= 7.5,
    );
    await expect(canvas.getByText(`${flops.length} of 3,201 films`)).toBeVisible();
    await expect(canvas.getByRole('button', { name: 'Other field: Budget' })).toBeVisible();
  },
};

function Airports({ defaultView }: FilterEditorProps) {
  const [spec, setSpec] = useState<ExpressionSpec>([
    'and',
    ['gte', ['count', 'routes', ['exact', 'destination__state', 'CA']], 3],
    ['lt', ['sum', 'routes', [], 'flights'], 20000],
  ]);
  const options = { schema: airportSchema, allowExpressions: true };
  const matches = servedAirports.filter(compileSpec(spec, options));
  return (
    <Screen title="Airports and their routes" credit={AIRPORTS_CREDIT}>
      <FilterEditor
        {...options}
        defaultView={defaultView}
        rows={servedAirports}
        value={spec}
        onChange={setSpec}
      />
      <SpecPanels spec={spec} schema={airportSchema} />
      <Rows
        caption={countOf(matches, servedAirports, 'airports')}
        rows={matches}
        columns={{
          Code: (airport) => airport.iata,
          Name: (airport) => airport.name,
          Routes: (airport) => airport.routes.length,
          'Flights a year': (airport) => airport.routes.reduce((sum, route) => sum + route.flights, 0),
        }}
      />
    </Screen>
  );
}

/** Small airports with three or more routes to California. Type "number" or "average" into the field picker for more. */
export const CountsAndTotals: Story = {
  args: { defaultView: 'tree' },
  render: (args) => <Airports {...args} />,
  async play({ canvas }) {
    const expected = servedAirports.filter(
      ({ routes }) =>
        routes.filter((route) => route.destination?.state === 'CA').length >= 3 &&
        routes.reduce((sum, route) => sum + route.flights, 0) < 20000,
    );
    await expect(canvas.getByText(countOf(expected, servedAirports, 'airports'))).toBeVisible();
    await expect(canvas.getByTestId('sentence')).toHaveTextContent(
      'Number of Routes (where Destination › State is CA) is at least 3 and Total Flights a year of Routes is less than 20,000',
    );
  },
};

/** As chips. A count's "where" opens its rules below. */
export const AsChips: Story = {
  args: { defaultView: 'chips' },
  render: (args) => <Airports {...args} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'where Destination › State is CA' }));
    await expect(canvas.getByRole('group', { name: 'Rule: Destination › State' })).toBeVisible();
  },
};
