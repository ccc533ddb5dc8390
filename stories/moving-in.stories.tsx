import type { Meta, StoryObj } from '@storybook/react-vite';
import { FilterBuilder, useFilterBuilder } from 'changelist';
import {
  compileSpec,
  importDjangoAdmin,
  importDjangoFilter,
  importQueryBuilder,
  SpecError,
  type ImportNote,
} from 'changelist/core';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import { countOf, Panel, Screen } from './parts/screen';

const IMPORTERS = { admin: importDjangoAdmin, filter: importDjangoFilter, queryBuilder: importQueryBuilder };

function Notes({ title, notes }: { title: string; notes: readonly ImportNote[] }) {
  return (
    notes.length > 0 && (
      <Panel title={title}>
        {notes.map(({ source, message }, index) => (
          <p key={index} dir="ltr">
            {source && <code>{source}: </code>}
            {message}
          </p>
        ))}
      </Panel>
    )
  );
}

function MovingIn({ from, text: example }: { from: keyof typeof IMPORTERS; text: string }) {
  const [text, setText] = useState(example);
  const [notes, setNotes] = useState<Record<'problems' | 'ignored', readonly ImportNote[]>>();
  const builder = useFilterBuilder({ schema: filmSchema });

  function run() {
    try {
      const result = IMPORTERS[from](text, { schema: filmSchema, searchFields: ['title', 'director'] });
      builder.actions.replace(builder.root.id, result.complete ? result.spec : result.draft);
      setNotes(result);
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      setNotes({ problems: [{ source: '', message: error.message }], ignored: [] });
    }
  }

  return (
    <Screen title="Moving in" credit={FILMS_CREDIT}>
      <textarea
        className="field"
        style={{ paddingBlock: '0.5rem', fontFamily: 'var(--cl-font-mono)' }}
        aria-label="The old filter"
        dir="ltr"
        rows={text.split('\n').length + 1}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <div className="toolbar">
        <button className="button" onClick={run}>
          Import
        </button>
        <output>
          {builder.error
            ? 'The filter does not run until its marked rules are removed.'
            : countOf(films.filter(compileSpec(builder.spec, { schema: filmSchema })), films, 'films')}
        </output>
      </div>
      <Notes title="Not carried over" notes={notes?.problems ?? []} />
      <Notes title="Ignored" notes={notes?.ignored ?? []} />
      <FilterBuilder builder={builder} />
    </Screen>
  );
}

const meta = { title: 'Guides/Moving in', component: MovingIn } satisfies Meta<typeof MovingIn>;

export default meta;
type Story = StoryObj<typeof meta>;

export const DjangoAdmin: Story = {
  args: { from: 'admin', text: '/admin/films/film/?genre__exact=Comedy&genre__exact=Drama&q=coen&o=-3&p=2' },
  async play({ canvas, userEvent }) {
    const expected = films.filter(
      ({ genre, title, director }) =>
        (genre === 'Comedy' || genre === 'Drama') && /coen/i.test(`${title} ${director}`),
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Import' }));
    await expect(canvas.getByText(`${expected.length} of 3,201 films`)).toBeVisible();
    await expect(canvas.getByText('o=-3:')).toBeVisible();
  },
};

export const DjangoFilter: Story = {
  args: {
    from: 'filter',
    text: '?rating_min=8&rating_max=&released_after=2000-01-01&certificate__in=PG,PG-13',
  },
  async play({ canvas, userEvent }) {
    const expected = films.filter(
      ({ rating, released, certificate }) =>
        (rating ?? 0) >= 8 && released >= '2000' && certificate?.startsWith('PG'),
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Import' }));
    await expect(canvas.getByText(`${expected.length} of 3,201 films`)).toBeVisible();
  },
};

/** One rule compares two fields, which a spec cannot. It is named and marked, and nothing runs until it is removed. */
export const ReactQueryBuilder: Story = {
  args: {
    from: 'queryBuilder',
    text: `{"combinator": "and", "rules": [
  {"field": "genre", "operator": "in", "value": "Western, Musical"},
  {"field": "gross", "operator": ">", "valueSource": "field", "value": "budget"}
]}`,
  },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Import' }));
    await expect(canvas.getAllByText(/^Not imported: .*valueSource is "field"/).at(-1)).toBeVisible();
    await expect(canvas.queryByText(/of 3,201 films/)).toBeNull();
    await userEvent.click(canvas.getAllByRole('button', { name: /^Remove rule/ }).at(-1)!);
    const expected = films.filter(({ genre }) => genre === 'Western' || genre === 'Musical');
    await expect(canvas.getByText(`${expected.length} of 3,201 films`)).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: 'Import' }));
  },
};
