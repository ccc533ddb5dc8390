import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ChangeList,
  ColumnPicker,
  SavedViews,
  type SavedFilterRecord,
  type SavedViewRecord,
} from 'changelist';
import { expect, waitFor } from 'storybook/test';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import { AddressBar } from './parts/address-bar';
import { Screen } from './parts/screen';

const KEY = 'story-views';

const SAVED: (SavedFilterRecord | SavedViewRecord)[] = [
  { version: 1, id: 'a', name: 'Nineties', spec: ['range', 'released__year', [1990, 1999]] },
  {
    version: 2,
    id: 'b',
    name: 'Box office',
    spec: ['gte', 'gross', 500_000_000],
    search: '',
    ordering: ['-gross'],
    columns: ['title', 'gross', 'budget', '-genre', '-director', 'released', '-rating'],
    groupBy: ['genre'],
  },
  {
    version: 2,
    id: 'c',
    name: 'Star films by studio',
    spec: [],
    search: 'star',
    ordering: ['title'],
    groupBy: ['studio'],
  },
];

const meta = {
  title: 'List/Columns and views',
  subcomponents: { ColumnPicker, SavedViews },
  beforeEach() {
    const prefix = `changelist:saved:${KEY}:`;
    for (const key of Object.keys(localStorage)) if (key.startsWith(prefix)) localStorage.removeItem(key);
    for (const record of SAVED) localStorage.setItem(prefix + record.id, JSON.stringify(record));
  },
  render: () => (
    <Screen title="Films" credit={FILMS_CREDIT}>
      <AddressBar start="/films">
        <ChangeList
          schema={filmSchema}
          source={films}
          columns={[
            'title',
            'genre',
            'director',
            'released',
            'rating',
            { path: 'budget', hidden: true },
            { path: 'gross', hidden: true },
          ]}
          groupOptions={['genre', 'certificate']}
          columnChoice
          savedViews={KEY}
          stickyHeader
          rowHref={(film) => `/films/${film.id}/`}
          inUrl
        />
      </AddressBar>
    </Screen>
  ),
} satisfies Meta;

export default meta;
type Story = StoryObj<typeof meta>;

const slowly = { timeout: 20_000 };
const headersIn = (root: HTMLElement) =>
  Array.from(root.querySelectorAll('thead th'), (th) => th.textContent);

/** The reader's columns are in the address. The header stays in view, and each row is a link. */
export const Columns: Story = {
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Columns' }, slowly));
    await userEvent.click(await canvas.findByRole('checkbox', { name: 'Director' }, slowly));
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Budget' }));
    await expect(headersIn(canvasElement)).toEqual(['Title', 'Genre', 'Released', 'IMDb rating', 'Budget']);
    await waitFor(
      () => expect(canvas.getByTestId('url')).toHaveTextContent(/columns=-director(,|%2C)budget$/),
      slowly,
    );
  },
};

/** “Nineties” was saved by SavedFilters. “Star films by studio” is grouped by a field that has gone. */
export const Views: Story = {
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(await canvas.findByRole('button', { name: 'Views' }, slowly));
    await userEvent.click(await canvas.findByRole('button', { name: 'Box office' }, slowly));
    const { length } = films.filter(({ gross }) => (gross ?? 0) >= 500_000_000);
    await canvas.findByText(`1–25 of ${length}`, {}, slowly);
    await expect(headersIn(canvasElement)).toEqual(['Title', 'Worldwide gross', 'Budget', 'Released']);

    // It ends with the list open, so that axe checks that.
    await userEvent.click(canvas.getByRole('button', { name: 'Views: Box office' }));
    await canvas.findByText('No longer available: studio', {}, slowly);
  },
};
