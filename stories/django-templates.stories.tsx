import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  ActiveNavLink,
  DiggPaginator,
  FancyIf,
  Highlight,
  NamePaginator,
  Outliner,
  SearchExcerpt,
  usePaginate,
} from 'changelist';
import { defineRoutes } from 'changelist/core';
import { useState, type ComponentType, type ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect } from 'storybook/test';
import { datasets, DATASETS_CREDIT } from './data/datasets';
import { films as allFilms, FILMS_CREDIT, type Film } from './data/films';
import reel from './media/reel.svg';
import { AddressBar } from './parts/address-bar';
import { Panel, Screen } from './parts/screen';

// docs/how-to-migrate.md quotes this file, and a test keeps the two alike.
export default {
  title: 'Guides/From Django templates',
  decorators: [
    (Story, { name, parameters }) => (
      <Screen title={name} credit={parameters.credit ?? FILMS_CREDIT}>
        <Story />
      </Screen>
    ),
  ],
} satisfies Meta;

const films = allFilms.filter((each) => each.director === 'Christopher Nolan');
const film = films.find((each) => each.title === 'Inception')!;
const texts = (elements: Iterable<Element>) => Array.from(elements, (element) => element.textContent);

function Titles({ films }: { films: readonly Film[] }) {
  return (
    <ul>
      {films.map((film) => (
        <li key={film.id}>{film.title}</li>
      ))}
    </ul>
  );
}

function Stars({ count }: { count: number }) {
  return (
    <span role="img" aria-label={`${count} stars`}>
      {Array.from({ length: count }, (_, index) => (
        <span key={index}>★</span>
      ))}
    </span>
  );
}

/** `{% for i in n|range %}` */
export const CountingToN: StoryObj = {
  name: 'Counting to n',
  render: () => (
    <Panel title={film.title!}>
      <Stars count={Math.round(film.rating!)} />
    </Panel>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('img', { name: '9 stars' }).textContent).toBe('★★★★★★★★★');
  },
};

type FactProps = { label: string; value: ReactNode };

function PlainFact({ label, value }: FactProps) {
  return (
    <p>
      {label}: {value}
    </p>
  );
}

function FilmLayout({ film, Fact = PlainFact }: { film: Film; Fact?: ComponentType<FactProps> }) {
  return (
    <article>
      <Fact label="Title" value={film.title} />
      <Fact label="Director" value={film.director} />
    </article>
  );
}

function BoldFact({ label, value }: FactProps) {
  return <PlainFact label={label} value={<strong>{value}</strong>} />;
}

function FeaturedLayout({ film }: { film: Film }) {
  return <FilmLayout film={film} Fact={BoldFact} />;
}

/** `{% macro %}`, `{% repeat %}`, `{% extends %}` and `{{ block.super }}` */
export const Macros: StoryObj = {
  render: () => (
    <div className="panels">
      <Panel title="Base layout">
        <FilmLayout film={film} />
      </Panel>
      <Panel title="Child layout">
        <FeaturedLayout film={film} />
      </Panel>
    </div>
  ),
  async play({ canvas }) {
    const [base, child] = canvas.getAllByRole('article');
    await expect(texts(base!.children)).toEqual(['Title: Inception', 'Director: Christopher Nolan']);
    await expect(texts(base!.querySelectorAll('strong'))).toEqual([]);
    await expect(texts(child!.querySelectorAll('strong'))).toEqual(['Inception', 'Christopher Nolan']);
  },
};

const blocks = {
  heading: ({ film }: { film: Film }) => <h2>{film.title}</h2>,
  credits: ({ film }: { film: Film }) => <p>Directed by {film.director}</p>,
};

function FilmPage({ film }: { film: Film }) {
  return (
    <article>
      <blocks.heading film={film} />
      <blocks.credits film={film} />
    </article>
  );
}

function renderBlock(name: keyof typeof blocks, film: Film): string {
  const Block = blocks[name];
  return renderToStaticMarkup(<Block film={film} />);
}

/** `render_block_to_string` */
export const OneBlock: StoryObj = {
  name: 'One block as a string',
  loaders: [() => ({ html: renderBlock('credits', film) })],
  render: (_, { loaded }) => (
    <div className="panels">
      <Panel title="The page">
        <FilmPage film={film} />
      </Panel>
      <Panel title="Its credits block">
        <pre dir="ltr">{loaded.html}</pre>
      </Panel>
    </div>
  ),
  async play({ canvas }) {
    await expect(canvas.getByText('<p>Directed by Christopher Nolan</p>')).toBeVisible();
    await expect(canvas.getByRole('article').innerHTML).toBe(
      renderBlock('heading', film) + renderBlock('credits', film),
    );
    await expect(renderBlock('heading', { ...film, title: '<b> & co' })).toBe('<h2>&lt;b&gt; &amp; co</h2>');
  },
};

/** `{% static %}` */
export const AppMedia: StoryObj = {
  name: 'An app’s own files',
  parameters: { credit: '' },
  render: () => <img src={reel} alt="A film reel" width={48} height={48} />,
  async play({ canvas }) {
    const image = canvas.getByRole<HTMLImageElement>('img');
    await image.decode();
    await expect(image.naturalWidth).toBe(48);
  },
};

/** `{% regroup %}` */
export const Regroup: StoryObj = {
  render: () => (
    <Outliner items={films} sectionizers={['genre']}>
      {({ items }) => <Titles films={items} />}
    </Outliner>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('heading', { name: /^Action/ })).toBeVisible();
    await expect(texts(canvas.getAllByRole('list')[0]!.children)).toEqual([
      'Batman Begins',
      'The Dark Knight',
    ]);
    await expect(canvas.getAllByRole('listitem')).toHaveLength(films.length);
  },
};

function FilmPages() {
  const { items, paginatorProps } = usePaginate(films, { perPage: 3, param: 'page' });
  return (
    <>
      <Titles films={items} />
      <DiggPaginator {...paginatorProps} />
    </>
  );
}

/** `Paginator` and `page_obj` */
export const Pagination: StoryObj = {
  render: () => (
    <AddressBar start="/films/?sort=title">
      <FilmPages />
    </AddressBar>
  ),
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('link', { name: 'Page 2' }));
    await expect(canvas.getByTestId('url')).toHaveTextContent('/films/?sort=title&page=2');
    await expect(texts(canvas.getAllByRole('list')[0]!.children)).toEqual(
      films.slice(3, 6).map((each) => each.title),
    );
  },
};

/** Pages by first letter. */
export const ByLetter: StoryObj = {
  name: 'Pages by letter',
  render: () => (
    <NamePaginator items={films} on="title" perPage={3}>
      {(page) => <Titles films={page.items} />}
    </NamePaginator>
  ),
  async play({ canvas, userEvent }) {
    await expect(canvas.getByText('Batman Begins')).toBeVisible();
    await userEvent.click(canvas.getByRole('button', { name: /Z/ }));
    await expect(canvas.getByText('The Prestige')).toBeVisible();
    await expect(canvas.queryByText('Batman Begins')).toBeNull();
  },
};

const dataset = datasets.find((each) => each.path === 'airports.csv')!;

/** `|highlight` and `|searchexcerpt` */
export const Highlighting: StoryObj = {
  parameters: { credit: DATASETS_CREDIT },
  render: function Result() {
    const [query, setQuery] = useState('');
    return (
      <>
        <input
          className="field"
          type="search"
          aria-label="Search"
          value={query}
          onChange={(event) => setQuery(event.target.value)}
        />
        <div className="result">
          <Highlight as="h2" terms={query}>
            {dataset.path}
          </Highlight>
          <SearchExcerpt as="p" terms={query} contextWords={5}>
            {dataset.description}
          </SearchExcerpt>
        </div>
      </>
    );
  },
  async play({ canvas, canvasElement, userEvent }) {
    await userEvent.type(canvas.getByRole('searchbox'), 'AIRPORT');
    await expect(texts(canvasElement.querySelectorAll('h2 mark'))).toEqual(['airport']);
    await expect(canvasElement.querySelector('.result p mark')).toHaveTextContent(/^airport$/i);
  },
};

const routes = defineRoutes({ films: '/films/', film: '/films/<int:id>/' });

/** `{% url %}` and `{% ifactive %}` */
export const ActiveLinks: StoryObj = {
  name: 'Active links',
  render: () => (
    <AddressBar start="/films/">
      <nav className="toolbar" aria-label="Site">
        <ActiveNavLink href={routes.reverse('films')} exact>
          Films
        </ActiveNavLink>
        <ActiveNavLink href={routes.reverse('film', { id: film.id })}>{film.title}</ActiveNavLink>
      </nav>
    </AddressBar>
  ),
  async play({ canvas, userEvent }) {
    await expect(texts(canvas.getAllByRole('link', { current: 'page' }))).toEqual(['Films']);
    await userEvent.click(canvas.getByRole('link', { name: 'Inception' }));
    await expect(texts(canvas.getAllByRole('link', { current: 'page' }))).toEqual(['Inception']);
  },
};

function Reviews({ film, reviews }: { film: Film; reviews: string[] }) {
  return (
    <FancyIf test="and film.released reviews" context={{ film, reviews }} fallback="No reviews yet">
      Reviews: {reviews.length}
    </FancyIf>
  );
}

/** `{% if %}`, where an empty list is false. */
export const Conditions: StoryObj = {
  render: function Film() {
    const [reviews, setReviews] = useState<string[]>([]);
    return (
      <Panel title={film.title!}>
        <div className="toolbar">
          <button className="button" onClick={() => setReviews([...reviews, '★'])}>
            Add a review
          </button>
          <output>
            <Reviews film={film} reviews={reviews} />
          </output>
        </div>
      </Panel>
    );
  },
  async play({ canvas, userEvent }) {
    await expect(canvas.getByRole('status')).toHaveTextContent('No reviews yet');
    await userEvent.click(canvas.getByRole('button'));
    await expect(canvas.getByRole('status')).toHaveTextContent('Reviews: 1');
  },
};
