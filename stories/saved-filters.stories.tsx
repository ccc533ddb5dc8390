import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBuilder, SavedFilters, useFilterBuilder, type SavedFilterRecord } from 'changelist';
import { compileSpec, searchSpec, type Spec } from 'changelist/core';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import { countOf, Rows, Screen } from './parts/screen';

const KEY = 'story-films';

const SAVED: Record<string, Spec> = {
  'Critics’ picks': ['and', ['gte', 'rating', 8], ['gte', 'votes', 50_000]],
  Nineties: ['range', 'released__year', [1990, 1999]],
  'Pixar westerns': ['and', ['exact', 'genre', 'Western'], ['exact', 'studio', 'Pixar']],
};

const meta = {
  title: 'Filter/SavedFilters',
  component: SavedFilters,
  args: { storageKey: KEY },
  beforeEach() {
    const prefix = `changelist:saved:${KEY}:`;
    for (const key of Object.keys(localStorage)) if (key.startsWith(prefix)) localStorage.removeItem(key);
    for (const [index, [name, spec]] of Object.entries(SAVED).entries()) {
      const record: SavedFilterRecord = { version: 1, id: String(index), name, spec };
      localStorage.setItem(prefix + record.id, JSON.stringify(record));
    }
  },
} satisfies Meta<typeof SavedFilters>;

export default meta;

/** Beside a search box, over a builder. Open it in two tabs. “Pixar westerns” names a field that has gone. */
export const Films: StoryObj<typeof meta> = {
  render: function Films(args) {
    const [search, setSearch] = useState('');
    const [spec, setSpec] = useState<Spec>(['exact', 'genre', 'Drama']);
    const builder = useFilterBuilder({
      schema: filmSchema,
      allowExpressions: true,
      value: spec,
      onChange: setSpec,
    });
    const matches = films
      .filter(compileSpec(spec, { schema: filmSchema, allowExpressions: true }))
      .filter(compileSpec(searchSpec(search, ['title']), { schema: filmSchema }));
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <div className="toolbar">
          <input
            type="search"
            className="field"
            style={{ minHeight: '2rem' }}
            aria-label="Search titles"
            placeholder="Search titles"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
          <SavedFilters {...args} builder={builder} />
          <button className="button" disabled={!builder.canUndo} onClick={builder.actions.undo}>
            Go back
          </button>
        </div>
        <FilterBuilder builder={builder} />
        <Rows
          caption={countOf(matches, films, 'films')}
          rows={matches}
          columns={{
            Title: (film) => film.title,
            Released: (film) => film.released,
            Rating: (film) => film.rating,
          }}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const press = async (name: string | RegExp) =>
      userEvent.click(await canvas.findByRole('button', { name }, { timeout: 20_000 }));
    const dramas = films.filter((film) => film.genre === 'Drama' && film.released.startsWith('199'));

    await press('Saved filters');
    await press('More for Nineties');
    await press('And');
    await expect(await canvas.findByText(`${dramas.length} of 3,201 films`)).toBeVisible();

    await press('Saved filters');
    await userEvent.type(await canvas.findByLabelText('Save the current filter'), 'Nineties dramas{Enter}');
    await press('Saved filters: Nineties dramas');
    await press('Pixar westerns');
    await expect((await canvas.findByRole('alert')).textContent).toContain('Unknown field "studio"');

    await press('Go back');
    await expect(await canvas.findByRole('button', { name: 'Saved filters: Nineties dramas' })).toBeVisible();
  },
};
