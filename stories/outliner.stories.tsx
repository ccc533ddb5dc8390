import type { Meta, StoryObj } from '@storybook/react-vite';
import { BreakdownPicker, OutlineContents, Outliner, VirtualOutliner, type Section } from 'changelist';
import { aggregate, byBand, byDate, byField, byLetter } from 'changelist/core';
import { useState } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import { airports, AIRPORTS_CREDIT, servedAirports, type Airport } from './data/airports';
import { cars, CARS_CREDIT, type Car } from './data/cars';
import './outliner.css';
import { Screen } from './parts/screen';

const aggregates = {
  mpg: aggregate<Car>('mean', 'mpg', {
    label: 'Mean mpg',
    format: { minimumFractionDigits: 1, maximumFractionDigits: 1 },
  }),
  power: aggregate<Car>('max', 'horsepower', { label: 'Top hp' }),
};
const byOrigin = byField<Car>('origin', { aggregates });
const byMaker = byField<Car>('maker', { order: 'size', descending: true, aggregates });
const byModel = byField<Car>('model');
const byYear = byDate<Car>('built', 'year', { label: 'Year', aggregates });
const byEconomy = byBand<Car>('mpg', [15, 20, 30], {
  label: 'Economy',
  format: { style: 'unit', unit: 'mile-per-gallon' },
});

function Entry({ name, detail }: { name: string; detail: string }) {
  return (
    <div className="entry">
      <bdi>{name}</bdi>
      <small dir="auto">{detail}</small>
    </div>
  );
}

const carList = ({ items }: Section<Car>) => (
  <ul className="entries">
    {items.map((car) => (
      <li key={car.id}>
        <Entry
          name={`${car.maker} ${car.model}`}
          detail={`${car.built.slice(0, 4)} · ${car.mpg ?? '–'} mpg · ${car.horsepower ?? '–'} hp`}
        />
      </li>
    ))}
  </ul>
);

const meta = {
  title: 'Components/Outliner',
  component: Outliner,
  subcomponents: { BreakdownPicker, OutlineContents, VirtualOutliner },
  args: { items: cars, children: carList },
  argTypes: { items: { control: false }, sectionizers: { control: false }, contents: { control: false } },
  render: (args) => (
    <Screen title="Cars" credit={CARS_CREDIT}>
      <Outliner {...args} />
    </Screen>
  ),
} satisfies Meta<typeof Outliner<Car>>;

export default meta;
type Story = StoryObj<typeof Outliner<Car>>;

const headings = (root: HTMLElement, level: number) =>
  within(root)
    .getAllByRole('heading', { level })
    .map((heading) => heading.textContent);

/** The same 406 cars, broken down as the reader likes. */
export const Cars: Story = {
  args: { collapsible: true, sticky: true, defaultExpansion: { open: 1 } },
  render: function Cars(args) {
    const [breakdown, setBreakdown] = useState([byYear, byOrigin]);
    return (
      <Screen title="Cars" credit={CARS_CREDIT}>
        <BreakdownPicker
          options={[byOrigin, byYear, byEconomy, byMaker, byModel]}
          value={breakdown}
          onChange={setBreakdown}
        />
        <Outliner {...args} sectionizers={breakdown} />
      </Screen>
    );
  },
  async play({ canvas, canvasElement, userEvent }) {
    await expect(headings(canvasElement, 2).slice(0, 2)).toEqual(['1970', '1971']);
    await userEvent.click(canvas.getByRole('button', { name: 'Move Origin earlier' }));
    await expect(headings(canvasElement, 2)).toEqual(['Europe', 'Japan', 'USA']);
    await expect(canvas.queryByText('Peugeot 504')).toBeNull();
    await userEvent.click(canvas.getAllByRole('button', { name: '1970' })[0]!);
    await expect(canvas.getByText('Peugeot 504')).toBeVisible();
  },
};

/** Numbered headings with a table of contents, whose links open closed sections. */
export const Report: Story = {
  args: {
    sectionizers: [byEconomy, byMaker, byModel],
    numbered: true,
    collapsible: true,
    sticky: true,
    defaultExpansion: { open: false },
    contents: <OutlineContents depth={1} />,
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('link', { name: '4 ≥ 30 mpg' }));
    await expect(canvas.getByRole('heading', { name: '4 ≥ 30 mpg' })).toHaveFocus();
    await expect(canvas.getByRole('heading', { level: 3, name: /^4\.1 / })).toBeVisible();
  },
};

/** A template for the second level only. */
export const Template: Story = {
  args: {
    items: cars.filter((car) => car.built >= '1982' && car.origin !== 'USA'),
    sectionizers: [byOrigin, byMaker],
    renderSection: {
      2: ({ id, heading, children }) => (
        <article id={id} className="card">
          <h3>{heading}</h3>
          {children}
        </article>
      ),
    },
  },
  async play({ canvas }) {
    const makers = new Set(
      cars.filter((car) => car.built >= '1982' && car.origin !== 'USA').map((car) => car.maker),
    );
    await expect(canvas.getAllByRole('article')).toHaveLength(makers.size);
  },
};

/** Sections as the row groups of one table. */
export const Table: Story = {
  args: {
    sectionizers: [byYear],
    defaultExpansion: { open: false },
    renderBody: (sections) => (
      <div className="rows" role="region" aria-label="Cars by year" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Car</th>
              <th className="number">Miles per gallon</th>
            </tr>
          </thead>
          {sections}
        </table>
      </div>
    ),
    renderSection: ({ id, heading, aggregates, toggleProps, children }) => (
      <tbody id={id}>
        <tr className="group-row">
          <th scope="rowgroup">
            <button {...toggleProps}>{heading}</button>
          </th>
          <th className="number">{Number(aggregates.mpg).toFixed(1)}</th>
        </tr>
        {children}
      </tbody>
    ),
    children: ({ items }) =>
      items.map((car) => (
        <tr key={car.id}>
          <td>{`${car.maker} ${car.model}`}</td>
          <td className="number">{car.mpg?.toFixed(1) ?? '–'}</td>
        </tr>
      )),
  },
  async play({ canvas, userEvent }) {
    const closed = canvas.getAllByRole('row').length;
    await userEvent.click(canvas.getByRole('button', { name: '1972' }));
    const added = cars.filter((car) => car.built.startsWith('1972')).length;
    await expect(canvas.getAllByRole('row')).toHaveLength(closed + added);
  },
};

const airportEntry = (airport: Airport) => (
  <Entry name={airport.name} detail={`${airport.city} · ${airport.iata}`} />
);
const byStateServed = byField('routes.destination.state', { order: 'size', descending: true });

/** A key that is a list: each airport is under every state that it has flights to. */
export const SeveralSections: Story = {
  render: () => (
    <Screen title="Airports, by the states they fly to" credit={AIRPORTS_CREDIT}>
      <Outliner
        items={servedAirports}
        sectionizers={[byStateServed]}
        collapsible
        sticky
        defaultExpansion={{ open: false }}
      >
        {({ items }) => (
          <ul className="entries">
            {items.map((airport) => (
              <li key={airport.iata}>{airportEntry(airport)}</li>
            ))}
          </ul>
        )}
      </Outliner>
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'HI' }));
    await userEvent.click(canvas.getByRole('button', { name: 'AK' }));
    await expect(canvas.getAllByText('Seattle · SEA')).toHaveLength(2);
  },
};

const manyAirports = Array.from({ length: 100_000 }, (_, index) => airports[index % airports.length]!);
const byStateAndLetter = [byField<Airport>('state'), byLetter<Airport>('name')];

/** The 3,376 airports, repeated to make 100,000 items. Only the rows in view are rendered. */
export const Virtual: Story = {
  render: () => (
    <Screen title="100,000 rows of airports" credit={AIRPORTS_CREDIT}>
      <VirtualOutliner
        items={manyAirports}
        sectionizers={byStateAndLetter}
        contents={<OutlineContents depth={1} />}
        collapsible
      >
        {airportEntry}
      </VirtualOutliner>
    </Screen>
  ),
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvas.getByRole('link', { name: 'TX' }));
    await waitFor(() => expect(canvas.getAllByText('Abilene · ABI')[0]).toBeVisible());
    await expect(canvasElement.querySelectorAll('.entry').length).toBeLessThan(50);
  },
};
