import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBuilder, useFilterBuilder, type FilterBuilderProps, type WidgetProps } from 'changelist';
import { compileSpec, inferSchema, type Schema, type Spec } from 'changelist/core';
import { useState } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import { airportSchema, AIRPORTS_CREDIT, servedAirports } from './data/airports';
import { films, FILMS_CREDIT, filmSchema, movies } from './data/films';
import { countOf, Panel, Rows, Screen, SpecPanels } from './parts/screen';

const meta = {
  title: 'Components/FilterBuilder',
  component: FilterBuilder,
  args: { schema: filmSchema, allowExpressions: true },
  argTypes: { schema: { control: false }, value: { control: false } },
  render: function WithPanels({ defaultValue = [], ...args }: FilterBuilderProps) {
    const [spec, setSpec] = useState<Spec>(defaultValue);
    return (
      <Screen>
        <FilterBuilder {...args} value={spec} onChange={setSpec} />
        <SpecPanels spec={spec} schema={args.schema!} />
      </Screen>
    );
  },
} satisfies Meta<typeof FilterBuilder>;

export default meta;
type Story = StoryObj<typeof meta>;

const shownSpec = (root: HTMLElement): Spec => JSON.parse(within(root).getByTestId('spec').textContent);

/** The builder over 3,201 real films, with the spec it emits, that spec as a sentence, and the rows it selects. */
export const Films: Story = {
  args: {
    defaultValue: [
      'and',
      ['in', 'genre', ['Drama', 'Comedy']],
      ['range', 'released__year', [1990, 1999]],
      ['or', ['gte', 'rating', 8.3], ['icontains', 'director', 'coen']],
    ],
  },
  render: function Films({ defaultValue = [], ...args }) {
    const [spec, setSpec] = useState<Spec>(defaultValue);
    const matches = films.filter(
      compileSpec(spec, { schema: filmSchema, allowRegex: args.allowRegex, allowExpressions: true }),
    );
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <FilterBuilder {...args} value={spec} onChange={setSpec} />
        <SpecPanels spec={spec} schema={filmSchema} />
        <Rows
          caption={countOf(matches, films, 'films')}
          rows={matches}
          columns={{
            Title: (film) => film.title,
            Genre: (film) => film.genre,
            Director: (film) => film.director,
            Released: (film) => film.released,
            Rating: (film) => film.rating,
            Votes: (film) => film.votes,
          }}
        />
      </Screen>
    );
  },
  async play({ canvas }) {
    const expected = films.filter(
      ({ genre, released, rating, director }) =>
        (genre === 'Drama' || genre === 'Comedy') &&
        released.startsWith('199') &&
        ((rating ?? 0) >= 8.3 || /coen/i.test(director ?? '')),
    );
    await expect(canvas.getByText(`${expected.length} of 3,201 films`)).toBeVisible();
    await expect(canvas.getByTestId('sentence')).toHaveTextContent(
      'Genre is any of Drama, Comedy and Released (year) is between 1990 and 1999 and (IMDb rating is at least 8.3 or Director contains “coen”)',
    );
  },
};

/** Paths walk into relations. Rules inside a quantifier are about one and the same related row. */
export const Relations: Story = {
  args: {
    schema: airportSchema,
    defaultValue: [
      'and',
      ['any', 'routes', ['and', ['exact', 'destination__state', 'HI'], ['gte', 'flights', 300]]],
      ['not', ['exact', 'routes__destination__city', 'New York']],
    ],
  },
  render: function Relations({ defaultValue = [], ...args }) {
    const [spec, setSpec] = useState<Spec>(defaultValue);
    const matches = servedAirports.filter(
      compileSpec(spec, { schema: airportSchema, allowRegex: args.allowRegex, allowExpressions: true }),
    );
    return (
      <Screen title="Airports and their routes" credit={AIRPORTS_CREDIT}>
        <FilterBuilder {...args} value={spec} onChange={setSpec} />
        <SpecPanels spec={spec} schema={airportSchema} />
        <Rows
          caption={countOf(matches, servedAirports, 'airports')}
          rows={matches}
          columns={{
            Code: (airport) => airport.iata,
            Name: (airport) => airport.name,
            City: (airport) => airport.city,
            State: (airport) => airport.state,
            Routes: (airport) => airport.routes.length,
          }}
        />
      </Screen>
    );
  },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvas.getAllByRole('button', { name: 'Add rule' }).at(-1)!);
    await userEvent.keyboard('{Enter}');
    await userEvent.click(await canvas.findByRole('option', { name: 'Routes' }));
    await userEvent.click(await canvas.findByRole('option', { name: 'Destination' }));
    await userEvent.click(await canvas.findByRole('option', { name: 'Latitude number' }));
    const rule = within(canvas.getByRole('group', { name: 'Rule: Routes › Destination › Latitude' }));
    await userEvent.selectOptions(rule.getByRole('combobox', { name: 'Operator' }), 'is at least');
    await userEvent.type(rule.getByRole('textbox', { name: 'Value' }), '45');
    await expect(shownSpec(canvasElement)?.at(-1)).toEqual(['gte', 'routes__destination__latitude', 45]);
  },
};

const inferred = inferSchema(movies);

/** `inferSchema` reads the rows as they are, with spaces in their keys and a title that is the number 1776. */
export const ThreeLines: Story = {
  render: function ThreeLines() {
    const [spec, setSpec] = useState<Spec>([]);
    const matches = movies.filter(compileSpec(spec, { schema: inferred, allowExpressions: true }));
    return (
      <Screen>
        <FilterBuilder schema={inferred} value={spec} onChange={setSpec} />
        <Rows
          caption={countOf(matches, movies, 'films')}
          rows={matches}
          columns={{
            Title: (movie) => String(movie.Title),
            'Release Date': (movie) => movie['Release Date'],
          }}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Add rule' }));
    await expect(canvas.getByText('Not applied')).toBeVisible();
    await userEvent.keyboard('{Enter}');
    await userEvent.type(await canvas.findByRole('combobox', { name: 'Search' }), 'title{Enter}');
    await userEvent.type(await canvas.findByRole('textbox', { name: 'Value' }), '1776');
    await expect(canvas.getByText('1 of 3,201 films')).toBeVisible();
  },
};

const orderSchema = {
  reference: { type: 'text' },
  customer: { type: 'text' },
  total: { type: 'decimal' },
  paid: { type: 'boolean' },
  placed: { type: 'datetime' },
  due: { type: 'date', nullable: true },
  slot: { type: 'time', label: 'Delivery slot' },
  status: {
    type: 'integer',
    choices: [
      { value: 0, label: 'Draft' },
      { value: 1, label: 'Packed' },
      { value: 2, label: 'Shipped' },
    ],
  },
} as const satisfies Schema;

/** Each type has its editor. Paste a spreadsheet column into the list of customers. */
export const Editors: Story = {
  args: {
    schema: orderSchema,
    timeZone: 'America/New_York',
    defaultValue: [
      'and',
      ['exact', 'reference', '00123'],
      ['in', 'customer', ['Smith, J']],
      ['range', 'total', [0, 5]],
      ['exact', 'paid', false],
      ['range', 'placed__date', ['2024-04-01', '2024-04-24']],
      ['lt', 'placed', '2024-04-24T21:30:00Z'],
      ['in', 'due__week_day', [2, 6]],
      ['gte', 'slot', '09:00'],
      ['not', ['exact', 'status', 0]],
    ],
  },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(
      await within(canvas.getByRole('group', { name: 'Rule: Customer' })).findByRole('textbox'),
    );
    await userEvent.paste('Acme, Inc.\r\nGlobex\r\n');
    await expect(shownSpec(canvasElement)?.[2]).toEqual([
      'in',
      'customer',
      ['Smith, J', 'Acme, Inc.', 'Globex'],
    ]);
    await expect(canvas.getByDisplayValue('2024-04-24T17:30')).toBeVisible();
  },
};

/** Paste dates, amounts and lists as you find them. What can be read in two ways is asked about. */
export const Pasting: Story = {
  args: {
    schema: {
      order: { type: 'integer' },
      total: { type: 'decimal', written: { prefix: '$' } },
      due: { type: 'date' },
    },
    defaultValue: ['and', ['in', 'order', [7]], ['gte', 'total', 0], ['lte', 'due', '2024-12-31']],
  },
  async play({ canvas, canvasElement, userEvent }) {
    // The list's editor is fetched, and with it the reader of written values.
    await canvas.findByPlaceholderText('Type or paste, then Enter');
    const [orders, total, due] = canvas.getAllByLabelText('Value');
    await userEvent.click(orders!);
    await userEvent.paste('101,102,103');
    await userEvent.click(canvas.getByRole('button', { name: '3 values: 101, 102, 103' }));
    await userEvent.clear(total!);
    await userEvent.paste('$1,250.00');
    await userEvent.click(due!);
    await userEvent.paste('24.04.2024');
    await expect(shownSpec(canvasElement)).toEqual([
      'and',
      ['in', 'order', [7, 101, 102, 103]],
      ['gte', 'total', 1250],
      ['lte', 'due', '2024-04-24'],
    ]);
  },
};

/** An unfinished rule stays on screen, marked, and out of the spec. `onUnfinishedChange` tells the app. */
export const UnfinishedRules: Story = {
  args: { defaultValue: ['and', ['exact', 'genre', 'Western'], ['gte', 'rating', 7]] },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Value' }), ',5');
    await userEvent.click(canvas.getByRole('button', { name: 'Add rule' }));
    await expect(canvas.getByText(/could mark decimals or thousands/)).toBeVisible();
    await expect(canvas.getAllByText('Not applied')).toHaveLength(2);
    await expect(shownSpec(canvasElement)).toEqual(['exact', 'genre', 'Western']);
  },
};

/** A value that does not fit the schema is shown with its error, and is not overwritten. */
export const InvalidValue: Story = {
  render: (args) => (
    <FilterBuilder {...args} defaultValue={['and', ['exact', 'genre', 'Drama'], ['gte', 'ratnig', 8]]} />
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('alert')).toHaveTextContent(
      'Unknown field "ratnig". Did you mean "rating"?',
    );
  },
};

function RatingSlider({ value, onChange, inputProps }: WidgetProps) {
  return (
    <span className="toolbar">
      <input
        type="range"
        min={0}
        max={10}
        step={0.5}
        {...inputProps}
        value={Number(value ?? 0)}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      {value}
    </span>
  );
}

/** `widgets` replaces an editor by field or by type. */
export const CustomEditor: Story = {
  args: { defaultValue: ['gte', 'rating', 7.5], widgets: { byField: { rating: RatingSlider } } },
  async play({ canvas }) {
    await expect(canvas.getByRole('slider', { name: 'Value' })).toHaveValue('7.5');
  },
};

function PlainInput({ value, onChange, inputProps }: WidgetProps) {
  return (
    <input
      className="field"
      {...inputProps}
      value={String(value ?? '')}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

/** An editor may report the typed string. The spec gets a value of the field's type. */
export const PlainInputEditor: Story = {
  args: { defaultValue: ['gte', 'rating', 7], widgets: { byField: { rating: PlainInput } } },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Value' }), '.5');
    await expect(shownSpec(canvasElement)).toEqual(['gte', 'rating', 7.5]);
  },
};

function withYearsFrom1900(spec: Spec): Spec {
  if (!spec) return spec;
  if (spec[1] === 'released__year' && typeof spec[2] === 'number')
    return [spec[0], spec[1], Math.max(1900, spec[2])] as Spec;
  return spec.map((part) =>
    Array.isArray(part) ? withYearsFrom1900(part as unknown as Spec) : part,
  ) as unknown as Spec;
}

/** This app raises any year to 1900. With `strict`, text that it does not hold is marked, and gives way once the box is left. */
export const Strict: Story = {
  render: function Strict(args) {
    const [spec, setSpec] = useState<Spec>(['gte', 'released__year', 2000]);
    return (
      <Screen>
        <FilterBuilder {...args} strict value={spec} onChange={(next) => setSpec(withYearsFrom1900(next))} />
        <SpecPanels spec={spec} schema={filmSchema} />
      </Screen>
    );
  },
  async play({ canvas, canvasElement, userEvent }) {
    const box = canvas.getByRole('textbox', { name: 'Value' });
    await userEvent.tripleClick(box);
    await userEvent.keyboard('1995');
    await expect(shownSpec(canvasElement)).toEqual(['gte', 'released__year', 1995]);
    await userEvent.keyboard('{Backspace}');
    await waitFor(() => expect(canvas.getByText('Not applied')).toBeVisible());
    await userEvent.tab();
    await waitFor(() => expect(box).toHaveValue('1900'));
  },
};

/** With `name`, the spec's JSON is submitted with the form, and a reset returns to `defaultValue`. */
export const InAForm: Story = {
  render: function InAForm(args) {
    const [sent, setSent] = useState('');
    return (
      <form
        className="screen"
        onSubmit={(event) => {
          event.preventDefault();
          setSent(`filter=${new FormData(event.currentTarget).get('filter')}`);
        }}
      >
        <FilterBuilder {...args} name="filter" defaultValue={['icontains', 'title', 'star']} />
        <div className="toolbar">
          <button className="button">Search</button>
          <button className="button" type="reset">
            Reset
          </button>
        </div>
        <Panel title="Submitted">
          <pre>{sent || 'Nothing yet.'}</pre>
        </Panel>
      </form>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Value' }), ' wars');
    await userEvent.click(canvas.getByRole('button', { name: 'Search' }));
    await expect(canvas.getByText('filter=["icontains","title","star wars"]')).toBeVisible();
  },
};

/** `messages` replaces the words, and numbers are read as the locale writes them. */
export const German: Story = {
  args: {
    locale: 'de',
    lang: 'de',
    schema: { rating: { type: 'float', label: 'Bewertung' }, released: { type: 'date', label: 'Kinostart' } },
    defaultValue: ['and', ['gte', 'rating', 7], ['exact', 'released__month', 12]],
    messages: {
      match: 'Erfüllt',
      where: 'wenn',
      and: 'und',
      or: 'oder',
      not: 'Nicht',
      negate: { rule: 'Nicht: Regel umkehren', group: 'Nicht: Gruppe umkehren' },
      value: 'Wert',
      clear: 'Leeren',
      addRule: 'Regel hinzufügen',
      addGroup: 'Gruppe hinzufügen',
      combinators: { and: ['alle', 'nicht alle'], or: ['mindestens eine', 'keine'] },
      operators: { exact: ['ist', 'ist nicht'], gte: ['ist mindestens', 'ist nicht mindestens'] },
      parts: { month: 'Monat', year: 'Jahr' },
    },
  },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox', { name: 'Wert' }), ',5');
    await expect(shownSpec(canvasElement)?.[1]).toEqual(['gte', 'rating', 7.5]);
    await expect(canvas.getByRole('button', { name: 'Wert: Dezember' })).toBeVisible();
  },
};

const wideSchema: Schema = Object.fromEntries(
  Array.from({ length: 5000 }, (_, i) => [`sensor_${i + 1}`, { type: 'float' }]),
);

/** The field picker searches 5,000 fields, and renders only those that are scrolled to. */
export const FiveThousandFields: Story = {
  args: { defaultValue: ['gt', 'sensor_1', 20] },
  render: (args) => <meta.render {...args} schema={wideSchema} />,
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Field: Sensor 1' }));
    await userEvent.type(await canvas.findByRole('combobox', { name: 'Search' }), '4999{Enter}');
    await waitFor(() => expect(shownSpec(canvasElement)).toEqual(['gt', 'sensor_4999', 20]));
  },
};

/** `useFilterBuilder` is the same logic with your own markup. */
export const Headless: Story = {
  render: function Headless() {
    const { root, spec, actions } = useFilterBuilder({
      schema: filmSchema,
      defaultValue: ['and', ['icontains', 'title', 'king'], ['icontains', 'director', '']],
    });
    return (
      <Screen>
        <div className="toolbar">
          {root.children.map(
            (node) =>
              node.kind === 'rule' && (
                <label key={node.id} className="toolbar">
                  {node.path} contains
                  <input
                    className="button"
                    value={String(node.values[0] ?? '')}
                    onChange={(event) => actions.setValues(node.id, [event.target.value || undefined])}
                  />
                </label>
              ),
          )}
        </div>
        <SpecPanels spec={spec} schema={filmSchema} />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByLabelText('director contains'), 'jackson');
    await expect(canvas.getByTestId('sentence')).toHaveTextContent(
      'Title contains “king” and Director contains “jackson”',
    );
  },
};
