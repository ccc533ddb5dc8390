import type { Meta, StoryObj } from '@storybook/react-vite';
import { Highlight, HitCount, SearchExcerpt } from 'changelist';
import { compileSpec, countHits, htmlToText, searchSpec, type Schema } from 'changelist/core';
import { useState } from 'react';
import { expect } from 'storybook/test';
import { datasets, DATASETS_CREDIT } from './data/datasets';
import { Panel, Screen } from './parts/screen';

const meta = {
  title: 'Components/Highlight and SearchExcerpt',
  component: SearchExcerpt,
  subcomponents: { Highlight, HitCount },
  args: { terms: '' },
} satisfies Meta<typeof SearchExcerpt>;

export default meta;
type Story = StoryObj<typeof meta>;

const schema: Schema = { path: { type: 'text' }, description: { type: 'text' } };

/** `searchSpec` finds the rows, and the same search string marks them. */
export const SearchResults: Story = {
  args: { terms: 'weather "daily"', contextWords: 8, colorByTerm: true },
  render: function SearchResults({ terms, ...args }) {
    const [search, setSearch] = useState(String(terms));
    const results = datasets.filter(compileSpec(searchSpec(search, ['path', 'description']), { schema }));
    return (
      <Screen title="Search the data sets" credit={DATASETS_CREDIT}>
        <input
          className="field"
          type="search"
          aria-label="Search"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        {results.slice(0, 6).map(({ path, description }) => (
          <article key={path} className="result">
            <Highlight as="h2" terms={search} colorByTerm={args.colorByTerm}>
              {path}
            </Highlight>
            <HitCount terms={search} className="credit">
              {description}
            </HitCount>
            <SearchExcerpt as="p" {...args} terms={search}>
              {description}
            </SearchExcerpt>
          </article>
        ))}
      </Screen>
    );
  },
  async play({ canvas }) {
    const results = canvas.getAllByRole('article');
    await expect(results.length).toBeGreaterThan(1);
    for (const result of results)
      await expect(result.querySelector('mark[data-color="1"]')).toHaveTextContent(/daily/i);
  },
};

const { description: barley } = datasets.find(({ path }) => path === 'barley.json')!;

/** `current` marks one hit, as a browser's find does. */
export const FindInText: Story = {
  args: { terms: 'barley experiment' },
  render: function FindInText({ terms }) {
    const [current, setCurrent] = useState(0);
    const count = countHits(barley, terms);
    return (
      <Screen>
        <div className="toolbar">
          <button className="button" onClick={() => setCurrent((current + 1) % count)}>
            Next hit
          </button>
          <span role="status">
            {current + 1} of {count}
          </span>
        </div>
        <Highlight as="p" terms={terms} current={current}>
          {barley}
        </Highlight>
      </Screen>
    );
  },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Next hit' }));
    await expect(canvasElement.querySelector('[aria-current]')).toBe(
      canvasElement.querySelectorAll('mark')[1],
    );
  },
};

/** Accents and case are folded, a hit may span elements, and HTML source is reduced to text without being rendered. */
export const AwkwardText: Story = {
  render: () => (
    <Screen>
      <Panel title="amelie, strasse, lodz, 東京">
        <Highlight as="p" terms="amelie strasse lodz 東京" colorByTerm>
          Amélie, Die freudlose Straße, Łódź, 東京物語
        </Highlight>
      </Panel>
      <Panel title="Across elements">
        <Highlight as="p" terms='"the godfather"'>
          The <strong>God</strong>
          <em>father</em> (1972)
        </Highlight>
      </Panel>
      <Panel title="From HTML source">
        <SearchExcerpt as="p" terms="cafe" contextWords={2}>
          {htmlToText(
            '<h1>Casablanca</h1><p>Everybody comes to Rick&rsquo;s <b>Caf&eacute;</b> Am&eacute;ricain, sooner or later.</p>',
          )}
        </SearchExcerpt>
      </Panel>
    </Screen>
  ),
  async play({ canvasElement }) {
    const marks = Array.from(canvasElement.querySelectorAll('mark'), (mark) => mark.textContent);
    await expect(marks).toEqual(['Amélie', 'Straße', 'Łódź', '東京', 'The ', 'God', 'father', 'Café']);
  },
};
