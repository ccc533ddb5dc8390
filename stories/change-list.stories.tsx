import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChangeList, ErrorBoundary, SqlDebugPanel } from 'changelist';
import { byBand, byDate, createResource, createSqlLog, type Schema } from 'changelist/core';
import { useState } from 'react';
import { expect, waitFor, within } from 'storybook/test';
import { AIRPORTS_CREDIT, airportSchema, servedAirports } from './data/airports';
import { films, FILMS_CREDIT, filmSchema, type Film } from './data/films';
import { AddressBar } from './parts/address-bar';
import { Screen } from './parts/screen';
import { fetchFromServer, searchFields, serverSchema } from './server/film-server';

const meta = {
  title: 'List/ChangeList',
  component: ChangeList<Film>,
  subcomponents: { ErrorBoundary },
  args: {
    schema: filmSchema,
    source: films,
    columns: ['title', 'genre', 'director', 'released', 'minutes', 'rating', 'votes'],
    searchFields: ['title', 'director'],
    allowExpressions: true,
  },
  argTypes: { schema: { control: false }, source: { control: false } },
  render: (args) => (
    <Screen title="Films" credit={FILMS_CREDIT}>
      <ChangeList {...args} source={films} />
    </Screen>
  ),
} satisfies Meta<typeof ChangeList<Film>>;

export default meta;
type Story = StoryObj<typeof meta>;

/** The whole screen over 3,201 films in memory. A tick in a facet is a rule in the filter, and the other way round. */
export const Films: Story = {
  args: {
    defaultValue: {
      filter: ['and', ['in', 'genre', ['Drama', 'Comedy']], ['gte', 'rating', 7.5]],
      ordering: ['-rating'],
    },
    columns: ['title', 'genre', 'director', 'released', 'rating'],
    facets: ['genre', 'rating', 'released', 'director'],
  },
  async play({ canvas }) {
    const expected = films.filter(
      ({ genre, rating }) => (genre === 'Drama' || genre === 'Comedy') && (rating ?? 0) >= 7.5,
    );
    await expect(canvas.getByText(`1–25 of ${expected.length}`)).toBeVisible();
    await expect(canvas.getAllByRole('cell')[0]).toHaveTextContent('The Shawshank Redemption');
  },
};

/** Type part of a name into "Add filter". The data's values are offered with their counts, also in the text view and for "is". */
export const ValuesFromTheData: Story = {
  args: { defaultValue: { ordering: ['-rating'], pageSize: 10 } },
  async play({ canvas, userEvent }) {
    const { length } = films.filter(({ director }) => director === 'Steven Spielberg');
    await userEvent.click(canvas.getByRole('button', { name: 'Add filter' }));
    await userEvent.type(
      await canvas.findByRole('combobox', { name: 'Search' }, { timeout: 20_000 }),
      'spiel',
    );
    await expect(canvas.getAllByRole('option', { name: /spiel/i })[0]).toHaveAccessibleName(
      `Director is “Steven Spielberg” gives ${length} rows`,
    );
    await userEvent.keyboard('{Enter}');
    await expect(await canvas.findByText(`1–10 of ${length}`)).toBeVisible();

    // It ends with the list open, so that axe checks that.
    const director = canvas.getByRole('textbox', { name: 'Value' });
    await userEvent.clear(director);
    await userEvent.type(director, 'steven s');
    await canvas.findByRole('option', { name: /^Steven Soderbergh gives/ }, { timeout: 20_000 });
    await userEvent.clear(director);
    await userEvent.type(director, 'Steven Soderbergh');
    const his = films.filter((film) => film.director === 'Steven Soderbergh');
    await expect(await canvas.findByText(`1–10 of ${his.length}`)).toBeVisible();
    await canvas.findByRole('option', { name: /^Steven Soderbergh gives/ });
  },
};

const catalogue = createResource({ url: '/api/films/', key: 'catalogue', fetch: fetchFromServer });

/** A column's `total` is of all the rows that match, and not of the page. These come from PostgreSQL, as one tally. */
export const Totals: Story = {
  tags: ['!autodocs'],
  render: () => (
    <Screen title="Films, with totals" credit={FILMS_CREDIT}>
      <ChangeList
        schema={serverSchema}
        source={catalogue}
        columns={[
          'title',
          'genre',
          { path: 'minutes', total: 'max' },
          { path: 'rating', total: 'avg' },
          { path: 'votes', total: 'sum' },
        ]}
        defaultValue={{ filter: ['exact', 'genre', 'Western'], ordering: ['-votes'], pageSize: 10 }}
      />
    </Screen>
  ),
  async play({ canvas }) {
    const votes = films
      .filter(({ genre }) => genre === 'Western')
      .reduce((sum, film) => sum + (film.votes ?? 0), 0);
    await expect(
      await canvas.findByRole('cell', { name: `Total ${votes.toLocaleString('en')}` }, { timeout: 90_000 }),
    ).toBeVisible();
  },
};

const sqlLog = createSqlLog({ fetch: fetchFromServer });
const careful = createResource({ url: '/api/films/', fetch: sqlLog.fetch });
const careless = createResource({ url: '/api/films/?careless', fetch: sqlLog.fetch });

/** FilterBuilder → Resource → `defineResource` → `toSql` → PostgreSQL, all in this page, with the SQL that really ran. */
export const OnPostgreSQL: Story = {
  name: 'On PostgreSQL',
  tags: ['!autodocs'],
  render: function OnPostgreSQL() {
    const [isCareless, setCareless] = useState(false);
    return (
      <Screen title="Films, from PostgreSQL" credit={FILMS_CREDIT}>
        <ChangeList
          schema={serverSchema}
          source={isCareless ? careless : careful}
          searchFields={searchFields}
          allowExpressions
          defaultValue={{ filter: ['gte', 'rating', 7], ordering: ['-votes'], pageSize: 10 }}
          actions={
            <label className="toolbar">
              <input
                type="checkbox"
                role="switch"
                checked={isCareless}
                onChange={(event) => setCareless(event.target.checked)}
              />
              Fetch directors one by one (N+1)
            </label>
          }
        />
        <SqlDebugPanel log={sqlLog} enabled defaultOpen />
      </Screen>
    );
  },
  async play({ canvas, canvasElement, userEvent }) {
    const slowly = { timeout: 50_000 };
    await userEvent.type(canvas.getByRole('searchbox', { name: 'Search' }), 'scott');
    await userEvent.type(canvas.getByRole('textbox', { name: 'Value' }), '.5');
    const count = films.filter(
      ({ title, director, rating }) => /scott/i.test(`${title} ${director}`) && (rating ?? 0) >= 7.5,
    ).length;
    await canvas.findByText(`${count} results`, {}, slowly);
    const panel = canvasElement.querySelector('[data-cl="sql-debug-panel"]')!;
    await waitFor(() => expect(panel).toHaveTextContent(/3 queries.*EXISTS/), slowly);
    await userEvent.click(canvas.getByRole('switch'));
    await waitFor(() => expect(panel).toHaveTextContent(/\d+ queries.*N\+1/), slowly);
  },
};

/** `routes__count` is a column that sorts. The `locked` rule keeps the list to California, whatever the reader's filter says. */
export const CountsAndLockedRules: Story = {
  render: () => (
    <Screen title="California’s airports" credit={AIRPORTS_CREDIT}>
      <ChangeList
        schema={airportSchema}
        source={servedAirports}
        columns={['iata', 'name', 'city', 'routes__count']}
        allowExpressions
        locked={['exact', 'state', 'CA']}
        defaultValue={{ filter: ['gte', ['count', 'routes', []], 10], pageSize: 10 }}
      />
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    const expected = servedAirports.filter(({ state, routes }) => state === 'CA' && routes.length >= 10);
    await userEvent.dblClick(
      within(canvas.getByRole('table')).getByRole('button', { name: 'Number of Routes' }),
    );
    const most = Math.max(...expected.map(({ routes }) => routes.length));
    await expect(canvas.getAllByRole('row')[1]).toHaveTextContent(new RegExp(`^LAX.*${most}$`));
    await expect(canvas.getByText(`${expected.length} results`)).toBeInTheDocument();
  },
};

/** With `inUrl`, the address holds the state, so reloading, sharing and going back all work. */
export const InTheUrl: Story = {
  render: (args) => (
    <Screen>
      <AddressBar start="/films?search=star&page=2">
        <ChangeList {...args} source={films} inUrl defaultValue={{ pageSize: 10 }} />
      </AddressBar>
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('searchbox'), ' trek');
    await waitFor(() => expect(canvas.getByTestId('url')).toHaveTextContent(/^\/films\?search=star\+trek$/));
    await userEvent.click(canvas.getByRole('button', { name: 'Back' }));
    await expect(await canvas.findByRole('link', { name: 'Page 2', current: 'page' })).toBeVisible();
  },
};

/** A link that was cut short says so, and shows no rows. */
export const DamagedUrl: Story = {
  render: (args) => (
    <Screen>
      <AddressBar start='/films?filter=["gte","rat'>
        <ChangeList {...args} source={films} inUrl />
      </AddressBar>
    </Screen>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('alert')).toHaveTextContent('is not JSON');
    await expect(canvas.queryByRole('table')).toBeNull();
  },
};

/** `groupBy` puts the rows under headings, and sorts so that a group stays together across pages. `groupOptions` lets the reader choose. */
export const Grouped: Story = {
  args: {
    groupBy: ['genre'],
    groupOptions: [
      'genre',
      'certificate',
      byDate('released', 'year', { label: 'Year' }),
      byBand('rating', 1),
    ],
    defaultValue: { search: 'spielberg', ordering: ['released'] },
  },
  async play({ canvas, userEvent }) {
    const before = canvas.getAllByRole('row').length;
    await userEvent.click(canvas.getByRole('button', { name: 'Drama', expanded: true }));
    await expect(canvas.getAllByRole('row').length).toBeLessThan(before);
    await userEvent.click(canvas.getByRole('button', { name: 'Group by Certificate' }));
    const count = films.filter(
      ({ director, genre, certificate }) =>
        director === 'Steven Spielberg' && genre === 'Action' && certificate === 'PG-13',
    ).length;
    await expect(canvas.getAllByRole('rowheader', { name: `PG-13 ${count} results` })[0]).toBeVisible();
  },
};

const orderSchema = {
  orderId: { type: 'integer' },
  customer: { type: 'relation', fields: { id: { type: 'integer' }, name: { type: 'text' } } },
  status: {
    type: 'text',
    choices: [
      { value: 'w', label: 'Approved' },
      { value: 'a', label: 'Waiting' },
    ],
  },
  'Total, net': { type: 'decimal', nullable: true, format: { style: 'currency', currency: 'EUR' } },
  discount: { type: 'float', format: { style: 'percent' } },
  placed: { type: 'datetime' },
} as const satisfies Schema;

const orders = ['Zoë Müller', "Ann D'Arcy", 'İpek Şahin', 'Søren Holm'].map((name, index) => ({
  orderId: 10234 + index,
  customer: { id: index, name },
  status: index % 2 ? 'w' : 'a',
  'Total, net': index === 1 ? null : String(1250.5 * (index + 1)),
  discount: index * 0.05,
  placed: `2024-04-2${index + 1}T22:30:00Z`,
}));

/** The search finds labels and names, whatever their accents. Blanks sort last, numbers have a `format`, and a zone that is not yours is named. */
export const FormatsAndLabels: Story = {
  render: () => <ChangeList schema={orderSchema} source={orders} timeZone="Europe/Paris" />,
  async play({ canvas, userEvent }) {
    await userEvent.dblClick(canvas.getByRole('button', { name: 'Total, net' }));
    await expect(canvas.getAllByRole('row')[1]).toHaveTextContent('10237Søren HolmApproved€5,002.0015%');
    await userEvent.type(canvas.getByRole('searchbox'), 'muller waiting');
    await expect(canvas.getAllByRole('row')).toHaveLength(2);
    await expect(canvas.getByText('Müller').tagName).toBe('MARK');
    await userEvent.clear(canvas.getByRole('searchbox'));
    await expect(canvas.getAllByRole('row')).toHaveLength(5);
  },
};

const people = [...new Set(films.flatMap((film) => film.director ?? []))];
const withKeys = films.slice(0, 200).map(({ title, director }) => ({
  title,
  director: director ? people.indexOf(director) : null,
  status: { value: 'out', label: 'Released' },
}));
const director = { ...serverSchema.director, autocomplete: '/api/titles/schema/names/?path=director' };

const described = createResource({
  url: '/api/titles/',
  async fetch(url) {
    const { pathname, searchParams } = new URL(url, location.href);
    if (pathname.endsWith('/schema/list/'))
      return Response.json({ schema: { title: filmSchema.title, director }, timezone: 'UTC', search: [] });
    if (!pathname.endsWith('/schema/names/')) return Response.json(withKeys);
    return Response.json(searchParams.getAll('id').map((id) => ({ id, text: people[Number(id)] })));
  },
});

/** With no `schema`, the server describes the list. Its rows hold each director as a bare key, and a status that the schema lacks. */
export const DescribedByTheServer: Story = {
  render: () => (
    <Screen title="Films" credit={FILMS_CREDIT}>
      <ChangeList
        source={described}
        columns={[{ path: 'title', sortable: false }, { path: 'director', sortable: false }, 'status']}
        filterProps={false}
      />
    </Screen>
  ),
  async play({ canvas }) {
    await expect((await canvas.findAllByRole('cell', { name: people[0] }))[0]).toBeVisible();
    await expect(canvas.getAllByRole('cell', { name: 'Released' })).toHaveLength(25);
    await expect(canvas.queryByRole('searchbox')).toBeNull();
  },
};

const failing = createResource<Film>({
  url: '/api/private-films/',
  fetch: async () =>
    Response.json({ detail: 'You do not have permission to see these films.' }, { status: 403 }),
});

/** A failure says what the server said, and can be tried again. */
export const Failed: Story = {
  render: (args) => <ChangeList {...args} source={failing} />,
  async play({ canvas }) {
    await expect(await canvas.findByRole('alert')).toHaveTextContent('You do not have permission');
  },
};
