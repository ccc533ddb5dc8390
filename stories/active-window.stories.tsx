import type { Meta, StoryObj } from '@storybook/react-vite';
import { useActiveWindow } from 'changelist';
import { compileSpec, type Schema } from 'changelist/core';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import { films, FILMS_CREDIT } from './data/films';
import { countOf, Rows, Screen } from './parts/screen';

const schema = {
  opens: { type: 'datetime', nullable: true },
  closes: { type: 'datetime', nullable: true },
} as const satisfies Schema;

/** The first film is always on. The others follow one another, three seconds each. */
function programmeFrom(start: number) {
  const slot = (index: number) => new Date(start + index * 3000).toISOString();
  return films
    .filter((film) => (film.rating ?? 0) >= 8.8)
    .map(({ title }, index) => ({
      title,
      opens: index ? slot(index - 1) : null,
      closes: index ? slot(index) : null,
    }));
}

function NowShowing() {
  const [rows, setRows] = useState(() => programmeFrom(Date.now()));
  const { spec } = useActiveWindow({ from: 'opens', to: 'closes', schema, rows });
  const showing = rows.filter(compileSpec(spec, { schema }));
  return (
    <Screen title="Now showing" credit={`${FILMS_CREDIT} The times are made up.`}>
      <div className="toolbar">
        <button className="button" onClick={() => setRows(programmeFrom(Date.now()))}>
          Start again
        </button>
      </div>
      <Rows
        caption={countOf(showing, rows, 'films')}
        rows={showing}
        columns={{
          Title: (row) => row.title,
          'Opens (UTC)': (row) => row.opens?.slice(11, 19) ?? 'Always',
          'Closes (UTC)': (row) => row.closes?.slice(11, 19) ?? 'Never',
        }}
      />
    </Screen>
  );
}

export default { title: 'Filter/useActiveWindow', render: () => <NowShowing /> } satisfies Meta;

/** The list changes by itself as each boundary passes, and does not render in between. */
export const Programme: StoryObj = {
  async play({ canvas, userEvent }) {
    const [always, first, second] = programmeFrom(0).map((row) => row.title);
    const titles = () =>
      canvas
        .getAllByRole('row')
        .slice(1)
        .map((row) => row.firstChild?.textContent);
    await userEvent.click(canvas.getByRole('button', { name: 'Start again' }));
    await expect(titles()).toEqual([always, first]);
    await waitFor(() => expect(titles()).toEqual([always, second]), { timeout: 6000 });
  },
};
