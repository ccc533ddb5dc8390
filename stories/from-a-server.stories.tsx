import type { Meta, StoryObj } from '@storybook/react-vite';
import { BreakdownPicker, ResourceNamePaginator, ResourceOutliner } from 'changelist';
import { aggregate, byBand, byDate, byField, byLetter, createResource, namePages } from 'changelist/core';
import { useState } from 'react';
import { expect, within } from 'storybook/test';
import { films, FILMS_CREDIT, type Film } from './data/films';
import './outliner.css';
import { AddressBar } from './parts/address-bar';
import { Rows, Screen } from './parts/screen';
import { fetchFromServer, serverSchema } from './server/film-server';

type ServedFilm = Omit<Film, 'director'> & { director?: { name: string } };

const source = createResource<ServedFilm>({ url: '/api/films/', key: 'sections', fetch: fetchFromServer });

const aggregates = {
  rating: aggregate<ServedFilm>('mean', 'rating', {
    label: 'Mean rating',
    format: { minimumFractionDigits: 1, maximumFractionDigits: 1 },
  }),
  votes: aggregate<ServedFilm>('sum', 'votes', { label: 'Votes', format: { notation: 'compact' } }),
};
const byGenre = byField<ServedFilm>('genre', { aggregates });
const byRating = byBand<ServedFilm>('rating', [5, 7, 8], { descending: true, aggregates });
const byYear = byDate<ServedFilm>('released', 'year', { label: 'Year', descending: true, aggregates });
const byDirector = byField<ServedFilm>('director', { order: 'size', descending: true, aggregates });
const byInitial = byLetter<ServedFilm>('title', { label: 'First letter' });

const meta = {
  title: 'List/Sections and letters from a server',
  component: ResourceOutliner,
  subcomponents: { ResourceNamePaginator },
  tags: ['!autodocs'],
} satisfies Meta<typeof ResourceOutliner>;

export default meta;
type Story = StoryObj;

// PostgreSQL starts in the page, with the first request.
const slowly = { timeout: 90_000 };

/** The films stay in PostgreSQL. Each header is a tally, and a section's inside is fetched when it opens. */
export const Sections: Story = {
  name: 'ResourceOutliner',
  render: function Sections() {
    const [breakdown, setBreakdown] = useState([byGenre, byRating]);
    const [search, setSearch] = useState('');
    return (
      <Screen title="Films, from PostgreSQL" credit={FILMS_CREDIT}>
        <label className="toolbar">
          Search <input type="search" value={search} onChange={(event) => setSearch(event.target.value)} />
        </label>
        <BreakdownPicker
          options={[byGenre, byRating, byYear, byDirector, byInitial]}
          value={breakdown}
          onChange={setBreakdown}
        />
        <ResourceOutliner
          source={source}
          schema={serverSchema}
          sectionizers={breakdown}
          search={search}
          ordering={['-votes']}
          pageSize={8}
          sticky
        >
          {({ items }) => (
            <ul className="entries">
              {items.map((film) => (
                <li key={film.id} className="entry">
                  <bdi>{film.title}</bdi>
                  <small dir="auto">{`${film.released.slice(0, 4)} · ${film.rating ?? '–'}`}</small>
                </li>
              ))}
            </ul>
          )}
        </ResourceOutliner>
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const best = films
      .filter(({ genre, rating }) => genre === 'Action' && (rating ?? 0) >= 8)
      .sort((a, b) => b.votes! - a.votes!);
    await userEvent.click(await canvas.findByRole('button', { name: 'Action' }, slowly));
    const toggle = await canvas.findByRole('button', { name: '≥ 8' }, slowly);
    const section = within(toggle.closest('section')!);
    await expect(section.getByText(`${best.length} items`)).toBeVisible();
    await userEvent.click(toggle);
    await userEvent.click(await section.findByRole('button', { name: 'Next' }, slowly));
    await expect(await section.findByText(best[8]!.title!, {}, slowly)).toBeVisible();
  },
};

const columns = {
  Title: (film: ServedFilm) => film.title,
  Director: (film: ServedFilm) => film.director?.name,
  Released: (film: ServedFilm) => film.released,
  Rating: (film: ServedFilm) => film.rating,
};

/** The ranges come from the real letter counts, and only the current one's rows are fetched. */
export const Letters: Story = {
  name: 'ResourceNamePaginator',
  render: () => (
    <Screen title="Films, from PostgreSQL" credit={FILMS_CREDIT}>
      <AddressBar start="/films">
        <ResourceNamePaginator
          source={source}
          schema={serverSchema}
          on="title"
          perPage={300}
          pageSize={10}
          param="letter"
        >
          {({ label, items }) => <Rows caption={label} rows={items} columns={columns} />}
        </ResourceNamePaginator>
      </AddressBar>
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    const { label, count } = namePages(films, { on: 'title', perPage: 300 })[2]!;
    await userEvent.click(await canvas.findByRole('link', { name: `${label}, ${count} items` }, slowly));
    await expect(
      await canvas.findByRole('navigation', { name: `Pages of ${label}` }, slowly),
    ).toHaveTextContent(`1–10 of ${count}`);
  },
};
