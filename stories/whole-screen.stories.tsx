import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChangeList, type BulkAction } from 'changelist';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { films, FILMS_CREDIT, filmSchema, type Film } from './data/films';
import { Screen } from './parts/screen';

// With no docs page, and one story of the same name, it is a single entry in the sidebar.
export default { title: 'The whole screen', tags: ['!autodocs'] } satisfies Meta;

/** One ChangeList over 3,201 films in memory: search, filter, facets, actions, export and pages. */
export const TheWholeScreen: StoryObj = {
  name: 'The whole screen',
  render: function TheWholeScreen() {
    const [rows, setRows] = useState(films);
    const actions: BulkAction<Film>[] = [
      {
        name: 'genre',
        label: 'Set genre',
        fields: { genre: { ...filmSchema.genre, nullable: false } },
        run({ rows: chosen, data }) {
          const changed = new Set(chosen);
          setRows(rows.map((film) => (changed.has(film) ? { ...film, genre: String(data.genre) } : film)));
        },
      },
      {
        name: 'delete',
        label: 'Delete',
        isDangerous: true,
        run({ rows: chosen }) {
          const gone = new Set(chosen);
          setRows(rows.filter((film) => !gone.has(film)));
        },
      },
    ];
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <ChangeList
          source={rows}
          schema={filmSchema}
          columns={['title', 'genre', 'director', 'released', 'rating']}
          searchFields={['title', 'director']}
          facets={['genre', 'rating', 'released']}
          bulkActions={actions}
          exportable={{ fileName: 'films' }}
          allowExpressions
          defaultValue={{
            search: 'man',
            filter: ['and', ['in', 'genre', ['Drama', 'Comedy']], ['gte', 'rating', 7]],
            ordering: ['-rating'],
            pageSize: 10,
          }}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const expected = films.filter(
      ({ title, director, genre, rating }) =>
        /man/i.test(`${title} ${director}`) &&
        (genre === 'Drama' || genre === 'Comedy') &&
        (rating ?? 0) >= 7,
    );
    await expect(await canvas.findByText(`1–10 of ${expected.length}`)).toBeVisible();
    await userEvent.click(await canvas.findByLabelText('Select Amadeus'));
    await userEvent.click(canvas.getByLabelText('Select Rain Man'));
    await expect(canvas.getByRole('group', { name: 'Selected rows' })).toHaveTextContent('2 rows selected');
  },
};
