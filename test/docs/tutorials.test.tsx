import { act, cleanup, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { clearCache } from 'changelist';
import { compileSpec, defineResource, readActionRequest, readTallyRequest, tally } from 'changelist/core';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { StrictMode } from 'react';
import { afterAll, afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import manifest from '../../package.json';
import { listOf } from '../support/server';

// Inside the project, so that the files' imports are resolved as any test's are.
const scratch = join(import.meta.dirname, '.build');
afterAll(() => rmSync(scratch, { recursive: true, force: true }));
afterEach(() => history.replaceState(null, '', '/'));

const read = (page) => readFileSync(`docs/${page}.md`, 'utf8');

/** Saves a page's files up to the end of a step, and renders the app. */
async function follow(page, step) {
  const folder = join(scratch, page, String(step));
  const [text] = read(page).split(new RegExp(`^## (?:${step + 1}\\.|Next)`, 'm'));
  for (const [, code, path] of text.matchAll(/^```tsx?\n(\/\/ (src\/\S+)\n[^]*?)^```/gm)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), code);
  }
  const { default: App } = await import(/* @vite-ignore */ join(folder, 'src/App.tsx'));
  await act(async () => render(<App />, { wrapper: StrictMode }));
}

const texts = (selector) => Array.from(document.querySelectorAll(selector), (each) => each.textContent);
const headers = () => texts('thead tr > *');
const column = (label) => texts(`tbody tr > :nth-child(${headers().indexOf(label) + 1})`);
const shows = (...titles) => waitFor(() => expect(column('Title')).toEqual(titles));
const box = (name) => screen.findByRole('checkbox', { name });

async function tickRidleyScott() {
  await userEvent.click(await box('Ridley Scott, 3 rows'));
  await shows('Alien', 'Blade Runner', 'Gladiator');
  expect(await box('Sci-fi, 2 rows')).not.toBeChecked();
  expect(await box('Action, 1 row')).not.toBeChecked();
}

test.each(['tutorial', 'tutorial-django', '../README'])(
  '%s installs the file that npm pack makes',
  (page) => {
    expect(new Set(read(page).match(/[\w.-]+\.tgz/g))).toEqual(
      new Set([`changelist-${manifest.version}.tgz`]),
    );
  },
);

describe('from an array', () => {
  test('step 3 searches, filters and sorts', async () => {
    await follow('tutorial', 3);
    expect([column('Title').length, headers().length]).toEqual([8, 5]);
    await userEvent.type(screen.getByRole('searchbox'), 'amelie');
    await shows('Amélie');
    expect(texts('mark')).toEqual(['Amélie']);

    await userEvent.clear(screen.getByRole('searchbox'));
    await userEvent.click(screen.getByRole('button', { name: 'Add filter' }));
    await userEvent.type(await screen.findByRole('combobox', { name: 'Search' }), 'sci');
    await userEvent.click(await screen.findByRole('option', { name: /^Genre is “Sci-fi”/ }));
    await shows('Alien', 'Blade Runner', 'Jurassic Park');

    await userEvent.click(screen.getByRole('button', { name: 'Minutes' }));
    await userEvent.click(screen.getByRole('button', { name: /^Minutes/ }));
    await shows('Jurassic Park', 'Alien', 'Blade Runner');
  });

  test('step 4 has the chosen columns', async () => {
    await follow('tutorial', 4);
    expect(headers()).toEqual(['Title', 'Year', 'Running time']);
  });

  test('step 5 filters by a facet, and keeps that in the URL', async () => {
    await follow('tutorial', 5);
    await tickRidleyScott();
    cleanup();
    await follow('tutorial', 5);
    await shows('Alien', 'Blade Runner', 'Gladiator');
  });

  test('step 6 filters its own markup', async () => {
    await follow('tutorial', 6);
    expect(screen.getByLabelText('Operator')).toHaveDisplayValue('is at least');
    expect(texts('[aria-label="Films"] li')).toEqual(['Amélie', 'Gladiator', 'The Hurt Locker']);
    await userEvent.clear(screen.getByLabelText('Value'));
    await userEvent.type(screen.getByLabelText('Value'), '2005');
    await waitFor(() => expect(texts('pre')).toEqual(['["gte","year",2005]']));
    expect(texts('[aria-label="Films"] li')).toEqual(['The Hurt Locker']);
  });
});

// python/tests/test_tutorial.py runs that page's server. Here its React files meet one in memory, with the same rows.
describe('from a Django model', () => {
  const schema = {
    title: { type: 'text' },
    director: { type: 'text' },
    genre: { type: 'text' },
    featured: { type: 'boolean' },
  };

  function serve(actions = []) {
    const rows = Array.from(
      read('tutorial-django').matchAll(/^ {4}\("(.*)", "(.*)", "(.*)", \d+\),$/gm),
      ([, title, director, genre], index) => ({ id: index + 1, title, director, genre, featured: false }),
    );
    const options = {
      schema: { ...schema, id: { type: 'integer' } },
      searchFields: ['title', 'director'],
      tally: { by: ['genre', 'director'] },
      actions,
    };
    async function count(request) {
      const { asks, reply } = await readTallyRequest(request, options);
      return reply(asks.map((ask) => tally(rows, ask, options)));
    }
    async function feature(request) {
      const chosen = rows.filter(compileSpec((await readActionRequest(request, options)).filter, options));
      for (const row of chosen) row.featured = true;
      return { count: chosen.length };
    }
    const routes = {
      '/api/films/': listOf(rows, options),
      '/api/films/schema/list/': listOf(rows, options),
      '/api/films/query/tally/': defineResource({ post: count }),
      '/api/films/query/actions/feature/': defineResource({ post: feature }),
    };
    vi.spyOn(globalThis, 'fetch').mockImplementation((path, init) => {
      const url = new URL(path, location.href);
      return routes[url.pathname](new Request(url, { ...init, signal: null }));
    });
  }
  beforeEach(clearCache);

  test('step 4 searches', async () => {
    serve();
    await follow('tutorial-django', 4);
    await waitFor(() => expect(column('Title')).toHaveLength(8));
    await userEvent.type(screen.getByRole('searchbox'), 'bigelow');
    await shows('Point Break', 'The Hurt Locker');
  });

  test('step 5 filters by a facet', async () => {
    serve();
    await follow('tutorial-django', 5);
    await tickRidleyScott();
  });

  test('step 7 runs the action', async () => {
    const name = 'Mark as featured';
    serve([{ name: 'feature', label: name, confirm: true }]);
    await follow('tutorial-django', 7);
    await userEvent.click(await box('Select Alien'));
    await userEvent.click(await box('Select Jaws'));
    await userEvent.click(screen.getByRole('button', { name }));
    await userEvent.click(within(document.querySelector('dialog')).getByRole('button', { name }));
    await screen.findByText('Mark as featured: done for 2 rows.');
    const featured = () => column('Title').filter((_, index) => column('Featured')[index] === 'Yes');
    await waitFor(() => expect(featured()).toEqual(['Alien', 'Jaws']));
  });
});
