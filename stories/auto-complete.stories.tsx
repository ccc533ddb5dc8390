import type { Meta, StoryObj } from '@storybook/react-vite';
import { AutoComplete, FilterBuilder, useAutoComplete } from 'changelist';
import { compileSpec, type Schema, type Spec } from 'changelist/core';
import { csvParse } from 'd3-dsv';
import { useState } from 'react';
import { expect, waitFor } from 'storybook/test';
import zipCodesCsv from 'vega-datasets/data/zipcodes.csv?raw';
import { airports, AIRPORTS_CREDIT } from './data/airports';
import { directorId, directors, serveDirectors } from './data/directors';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import { countOf, Panel, Rows, Screen } from './parts/screen';

const meta = {
  title: 'Components/AutoComplete',
  component: AutoComplete,
  args: { style: { maxWidth: '26rem' } },
  argTypes: { source: { control: false }, value: { control: false } },
  beforeEach: serveDirectors,
} satisfies Meta<typeof AutoComplete>;

export default meta;
type Story = StoryObj<{ style: { maxWidth: string } }>;

const PATIENT = { timeout: 10_000 };

/** An array of 3,376 airports. Each word must match the name, the start of the city, or the whole code. */
export const Airports: Story = {
  render: function Airports({ style }) {
    const [code, setCode] = useState<string | null>(null);
    return (
      <Screen title="Airports" credit={AIRPORTS_CREDIT}>
        <AutoComplete
          label="Departing from"
          placeholder="Name, city or code"
          source={airports}
          itemId="iata"
          searchFields={['name', '^city', '=iata']}
          renderOption={({ name, city, state, iata }) => (
            <>
              {name}{' '}
              <div className="credit">
                {iata} · {city}, {state}
              </div>
            </>
          )}
          value={code}
          onChange={setCode}
          style={style}
        />
        <Panel title="Value">
          <pre>{JSON.stringify(code)}</pre>
        </Panel>
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox'), 'sea{Enter}');
    await expect(canvas.getByRole('combobox')).toHaveValue('Seattle-Tacoma Intl');
    await expect(canvas.getByText('"SEA"')).toBeVisible();
  },
};

/** A URL, twenty results at a time. The form starts with ids only, and the names are asked for. */
export const InAForm: Story = {
  render: function InAForm({ style }) {
    const [sent, setSent] = useState('Nothing yet.');
    return (
      <Screen title="Plan a retrospective" credit={FILMS_CREDIT}>
        <form
          className="screen"
          style={{ ...style, marginInline: 0 }}
          onSubmit={(event) => {
            event.preventDefault();
            setSent([...new FormData(event.currentTarget)].map((pair) => pair.join('=')).join('&'));
          }}
        >
          <AutoComplete
            label="Director"
            name="director"
            url="/api/directors/"
            required
            defaultValue={directorId('Akira Kurosawa')}
          />
          <AutoComplete
            label="Shown alongside"
            name="others"
            url="/api/directors/"
            multiple
            defaultValue={[directorId('Sergio Leone')!]}
          />
          <div className="toolbar">
            <button className="button">Save</button>
            <button className="button" type="reset">
              Reset
            </button>
          </div>
        </form>
        <Panel title="Submitted">
          <pre>{sent}</pre>
        </Panel>
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await canvas.findByDisplayValue('Akira Kurosawa', {}, PATIENT);
    await userEvent.type(canvas.getByRole('combobox', { name: 'Shown alongside' }), 'lucas');
    await userEvent.click(await canvas.findByRole('option', { name: 'George Lucas' }, PATIENT));
    await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
    const [main, first, second] = ['Akira Kurosawa', 'Sergio Leone', 'George Lucas'].map(directorId);
    await expect(canvas.getByText(`director=${main}&others=${first}&others=${second}`)).toBeVisible();
  },
};

/** A function as the source. When it fails, the text stays and the search can be tried again. */
export const Failure: Story = {
  render: function Failure({ style }) {
    const [isDown, setDown] = useState(true);
    return (
      <Screen>
        <label className="toolbar">
          <input type="checkbox" checked={isDown} onChange={(event) => setDown(event.target.checked)} />
          The server is down
        </label>
        <AutoComplete
          label="Director"
          minChars={2}
          source={async (query) => {
            if (isDown) throw new Error('Service unavailable');
            return directors.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
          }}
          style={style}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox'), 'coen');
    await expect(await canvas.findByRole('alert', {}, PATIENT)).toHaveTextContent('could not be loaded');
    await expect(canvas.getByRole('combobox')).toHaveValue('coen');
  },
};

/** `onCreate` makes a record of what was typed. `freeText` takes the text itself as the value. */
export const CreateAndFreeText: Story = {
  render: function CreateAndFreeText({ style }) {
    const [people, setPeople] = useState(directors);
    function addPerson(name: string) {
      const person = { id: people.length + 1, name };
      setPeople([...people, person]);
      return person;
    }
    return (
      <Screen title="Add a film" credit={FILMS_CREDIT}>
        <AutoComplete label="Directors" multiple source={people} onCreate={addPerson} style={style} />
        <AutoComplete
          label="Genres"
          multiple
          freeText
          source={filmSchema.genre.choices}
          defaultValue={['Drama']}
          style={style}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox', { name: 'Directors' }), 'Agnès Varda');
    await userEvent.click(await canvas.findByRole('option', { name: 'Create “Agnès Varda”' }));
    await expect(await canvas.findByRole('button', { name: 'Remove Agnès Varda' })).toBeVisible();
    await userEvent.type(canvas.getByRole('combobox', { name: 'Genres' }), 'New Wave{Enter}');
    await expect(canvas.getByRole('button', { name: 'Remove New Wave' })).toBeVisible();
  },
};

const zipCodes = csvParse(zipCodesCsv, ({ zip_code, city, state }) => ({
  id: zip_code!,
  name: `${zip_code} ${city}, ${state}`,
}));

/** All 42,049 US ZIP codes. Only the rows in view are rendered. */
export const LongList: Story = {
  render: ({ style }) => (
    <Screen title="ZIP codes" credit="Data: GeoNames, through vega-datasets.">
      <AutoComplete label="ZIP code or town" source={zipCodes} style={style} />
    </Screen>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('combobox'));
    const options = await canvas.findAllByRole('option');
    await expect(options.length).toBeLessThan(40);
    await expect(options[0]).toHaveAttribute('aria-setsize', '42049');
    await userEvent.keyboard('beverly 90210{Enter}');
    await expect(canvas.getByRole('combobox')).toHaveValue('90210 Beverly Hills, CA');
  },
};

const schema = {
  ...filmSchema,
  director: {
    type: 'relation',
    nullable: true,
    autocomplete: '/api/directors/',
    fields: { id: { type: 'integer' } },
  },
} as const satisfies Schema;

const rows = films.map((film) => ({
  ...film,
  director: directorId(film.director),
  directorName: film.director,
}));

/** The spec holds ids, and the builder shows names. Paste a column of distributors into their list. */
export const InFilterBuilder: Story = {
  render: function InFilterBuilder() {
    const [spec, setSpec] = useState<Spec>([
      'and',
      ['exact', 'director', directorId('Steven Spielberg')],
      ['in', 'distributor', ['Universal']],
    ]);
    const matches = rows.filter(compileSpec(spec, { schema }));
    return (
      <Screen title="Films" credit={FILMS_CREDIT}>
        <FilterBuilder schema={schema} value={spec} onChange={setSpec} />
        <Rows
          caption={countOf(matches, rows, 'films')}
          rows={matches}
          columns={{
            Title: (film) => film.title,
            Director: (film) => film.directorName,
            Distributor: (film) => film.distributor,
          }}
        />
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await canvas.findByDisplayValue('Steven Spielberg', {}, PATIENT);
    await userEvent.click(canvas.getAllByRole('combobox', { name: 'Value' })[1]!);
    await userEvent.paste('paramount pictures\r\nWarner Bros.\r\n');
    await userEvent.keyboard('{Escape}');
    const expected = films.filter(
      ({ director, distributor }) =>
        director === 'Steven Spielberg' &&
        ['Universal', 'Paramount Pictures', 'Warner Bros.'].includes(distributor!),
    );
    await waitFor(() => expect(canvas.getByText(`${expected.length} of 3,201 films`)).toBeVisible());
  },
};

/** `useAutoComplete` is the same logic with your own markup. */
export const Headless: Story = {
  render: function Headless() {
    const { inputValue, setInputValue, options, select, selected } = useAutoComplete({
      source: directors,
      minChars: 1,
    });
    return (
      <Screen>
        <div className="toolbar">
          <input
            className="button"
            aria-label="Director"
            placeholder="Director"
            value={inputValue}
            onChange={(event) => setInputValue(event.target.value)}
          />
          {options.slice(0, 5).map((option) => (
            <button key={option.id} className="button" onClick={() => select(option)}>
              {option.label}
            </button>
          ))}
        </div>
        <p>{selected[0] ? `Picked number ${selected[0].id}.` : 'Nobody is picked.'}</p>
      </Screen>
    );
  },
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('textbox'), 'kubr');
    await userEvent.click(canvas.getByRole('button', { name: 'Stanley Kubrick' }));
    await expect(canvas.getByText(`Picked number ${directorId('Stanley Kubrick')}.`)).toBeVisible();
  },
};
