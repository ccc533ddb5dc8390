import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChangeList, Facets, FilterChips, useFilterBuilder } from 'changelist';
import { compileSpec, createResource } from 'changelist/core';
import { expect, waitFor, within } from 'storybook/test';
import { films, FILMS_CREDIT, filmSchema, type Film } from './data/films';
import { Rows, Screen } from './parts/screen';
import { fetchFromServer, serverSchema } from './server/film-server';

const meta = {
  title: 'List/Facets',
  component: Facets,
} satisfies Meta<typeof Facets>;

export default meta;
type Story = StoryObj;

const patient = { timeout: 60_000 };

const columns = {
  Title: (film: Film) => film.title,
  Distributor: (film: Film) => film.distributor,
  Released: (film: Film) => film.released,
  Minutes: (film: Film) => film.minutes,
};

/** Facets and chips share one builder, so each follows the other. Drag across the histogram for a range. */
export const Films: Story = {
  render: function Films() {
    const builder = useFilterBuilder({ schema: filmSchema });
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <div className="with-aside">
          <Facets
            source={films}
            builder={builder}
            fields={['released', 'minutes', 'distributor']}
            drawer={false}
          />
          <div className="screen">
            <FilterChips builder={builder} />
            <Rows rows={films.filter(compileSpec(builder.spec, { schema: filmSchema }))} columns={columns} />
          </div>
        </div>
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const of1999 = films.filter(({ released }) => released.startsWith('1999'));
    await userEvent.click(canvas.getByRole('button', { name: /^1990–1999/ }));
    await userEvent.click(await canvas.findByRole('button', { name: `1999, ${of1999.length} rows` }));
    const warner = of1999.filter(({ distributor }) => distributor === 'Warner Bros.');
    await userEvent.click(
      await canvas.findByRole('checkbox', { name: `Warner Bros., ${warner.length} rows` }),
    );
    const march = warner.filter(({ released }) => released.startsWith('1999-03'));
    await expect(await canvas.findByRole('button', { name: `March, ${march.length} rows` })).toBeVisible();
  },
};

const catalogue = createResource({ url: '/api/films/', key: 'faceted', fetch: fetchFromServer });

/** Five facets and the totals row are one request to PostgreSQL. A search for a rare director is another. */
export const OnAServer: Story = {
  tags: ['!autodocs'],
  render: () => (
    <Screen title="Films, from PostgreSQL" credit={FILMS_CREDIT}>
      <ChangeList
        schema={serverSchema}
        source={catalogue}
        columns={['title', 'genre', 'director', 'released', { path: 'rating', total: 'avg' }]}
        facets={['director', 'genre', 'rating', 'minutes', 'released']}
        facetsProps={{ drawer: false }}
        defaultValue={{ ordering: ['-votes'] }}
      />
    </Screen>
  ),
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.type(await canvas.findByRole('searchbox', { name: 'Search Director' }, patient), 'kuros');
    const his = films.filter(({ director }) => director === 'Akira Kurosawa');
    await userEvent.click(
      await canvas.findByRole('checkbox', { name: `Akira Kurosawa, ${his.length} rows` }, patient),
    );
    await canvas.findByText(`${his.length} results`, {}, patient);
    await userEvent.click(canvas.getByRole('button', { name: 'Clear Director' }));
    await userEvent.clear(canvas.getByRole('searchbox', { name: 'Search Director' }));
    await canvas.findByText(`${films.length.toLocaleString('en')} results`, {}, patient);
    await waitFor(() => expect(canvasElement.querySelector('[aria-busy="true"]')).toBeNull(), patient);
    // What was dimmed during the wait fades back in.
    await waitFor(() => expect(canvasElement.getAnimations({ subtree: true })).toEqual([]), patient);
  },
};

/** In a window under 48rem wide, or with `drawer`, they are behind a button. */
export const Drawer: Story = {
  render: () => (
    <Screen title="Films" credit={FILMS_CREDIT}>
      <ChangeList
        schema={filmSchema}
        source={films}
        columns={['title', 'certificate', 'rating']}
        facets={['certificate', 'rating', { path: 'released__month', label: 'Month of release' }]}
        facetsProps={{ drawer: true }}
        defaultValue={{ pageSize: 10 }}
      />
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    const opener = canvas.getByRole('button', { name: 'Refine' });
    await userEvent.click(opener);
    const drawer = within(canvas.getByRole('dialog', { name: 'Refine' }));
    await userEvent.click(drawer.getByRole('checkbox', { name: /^G,/ }));
    const count = films.filter(({ certificate }) => certificate === 'G').length;
    await userEvent.click(await drawer.findByRole('button', { name: `Show ${count} results` }));
    await waitFor(() => expect(opener).toHaveFocus());
  },
};

/** A facet cannot show a rule that stands under an `or` or a `not`. It says so, and changes nothing. */
export const IntricateFilter: Story = {
  render: () => (
    <Screen title="Films" credit={FILMS_CREDIT}>
      <ChangeList
        schema={filmSchema}
        source={films}
        columns={['title', 'genre', 'certificate', 'rating']}
        facets={['genre', 'certificate']}
        facetsProps={{ drawer: false }}
        defaultValue={{ filter: ['or', ['exact', 'genre', 'Western'], ['gte', 'rating', 8.8]], pageSize: 10 }}
      />
    </Screen>
  ),
  async play({ canvas }) {
    await expect(canvas.getByText(/cannot be shown here/)).toBeVisible();
    await expect(canvas.getByRole('checkbox', { name: /^Western/ })).toBeDisabled();
    await expect(canvas.getByRole('checkbox', { name: /^R,/ })).toBeEnabled();
  },
};
