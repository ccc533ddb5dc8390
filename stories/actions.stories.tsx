import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ActionBar,
  ChangeList,
  ExportButton,
  SelectionCheckbox,
  useChangeList,
  useSelection,
  type BulkAction,
} from 'changelist';
import { useState } from 'react';
import { expect, fn, waitFor, within } from 'storybook/test';
import { films, FILMS_CREDIT, filmSchema, type Film } from './data/films';
import { Screen } from './parts/screen';

const meta = {
  title: 'List/Actions and export',
  component: ActionBar<Film>,
  subcomponents: { SelectionCheckbox, ExportButton },
} satisfies Meta<typeof ActionBar<Film>>;

export default meta;
type Story = StoryObj;

const patient = { timeout: 20_000 };

/** Tick the page to be offered all that match. Shift takes a range. */
export const Films: Story = {
  render: function Films() {
    const [rows, setRows] = useState(films);
    const actions: BulkAction<Film>[] = [
      {
        name: 'certify',
        label: 'Set certificate',
        fields: { certificate: { ...filmSchema.certificate, nullable: false } },
        run({ rows: chosen, data }) {
          const certificate = String(data.certificate);
          const changed = new Set(chosen);
          setRows(rows.map((film) => (changed.has(film) ? { ...film, certificate } : film)));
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
          columns={['title', 'director', 'certificate', 'released', { path: 'rating', total: 'avg' }]}
          defaultValue={{ filter: ['exact', 'genre', 'Western'], pageSize: 10 }}
          bulkActions={actions}
          exportable={{ fileName: 'films' }}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const [kept, ...others] = films.filter(({ genre }) => genre === 'Western');
    await userEvent.click(await canvas.findByLabelText('Select all rows on this page', {}, patient));
    await userEvent.click(canvas.getByRole('button', { name: `Select all ${others.length + 1} that match` }));
    await userEvent.click(canvas.getByLabelText(`Select ${kept!.title}`));
    await userEvent.click(canvas.getByRole('button', { name: 'Delete' }));
    const dialog = canvas.getByRole('dialog', { name: 'Delete' });
    await expect(dialog).toHaveAccessibleDescription(new RegExp(`${others.length} rows.*Genre is Western`));
    await userEvent.click(within(dialog).getByRole('button', { name: 'Delete' }));
    await expect(await canvas.findByText(`Delete: done for ${others.length} rows.`)).toBeVisible();
    await expect(canvas.getAllByRole('checkbox', { name: /^Select (?!all)/ })).toHaveLength(1);
  },
};

const onSave = fn();

/** The same parts around markup of your own. `onSave` takes the file in place of a download. */
export const OwnMarkup: Story = {
  render: function OwnMarkup() {
    const list = useChangeList({ source: films, schema: filmSchema, defaultValue: { pageSize: 10 } });
    const selection = useSelection(list);
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <ActionBar selection={selection} />
        <div>
          {list.page?.rows.map((film) => (
            <div key={film.id}>
              <SelectionCheckbox selection={selection} row={film} name={film.title ?? ''} /> {film.title}
            </div>
          ))}
        </div>
        <ExportButton list={list} selection={selection} columns={['title', 'released']} onSave={onSave} />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    const { title, released } = films[0]!;
    onSave.mockClear();
    await userEvent.click(canvas.getByLabelText(`Select ${title}`));
    await userEvent.click(canvas.getByRole('button', { name: 'Export' }));
    await userEvent.click(canvas.getByRole('button', { name: 'Download' }));
    await waitFor(() => expect(onSave).toHaveBeenCalled(), patient);
    await expect(await onSave.mock.lastCall![0].text()).toBe(`Title,Released\r\n${title},${released}\r\n`);
  },
};
