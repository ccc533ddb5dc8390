import { createResource } from 'changelist/core';
import { expect, test } from 'vitest';
import { films } from '../../stories/data/films';
import { useSite } from './site';

const open = useSite();
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const titles = (page) => () => page.locator('[data-part="row"] > td:first-child').allTextContents();
const showTree = (page) => page.getByRole('button', { name: 'Tree', exact: true }).click();

test("a filter built from the server's schema is searched, sorted and paged", async () => {
  const page = await open('/');
  await showTree(page);
  await page.getByRole('button', { name: 'Add rule' }).click();
  await page.getByRole('button', { name: 'Choose a field' }).click();
  await page.getByRole('option', { name: 'IMDb rating' }).click();
  await page.getByLabel('Operator').selectOption({ label: 'is at least' });
  await page.getByLabel('Value').fill('6.5');
  await page.getByRole('searchbox').fill('spielberg');
  await page.getByRole('columnheader', { name: 'IMDb votes' }).click();
  const expected = films
    .filter(({ rating, director }) => rating >= 6.5 && director?.includes('Spielberg'))
    .sort((a, b) => a.votes - b.votes)
    .map((film) => film.title);
  await eventually(titles(page)).toEqual(expected.slice(0, 10));
  await page.getByRole('link', { name: 'Next' }).click();
  await eventually(titles(page)).toEqual(expected.slice(10, 20));
  await page.reload();
  await eventually(titles(page)).toEqual(expected.slice(10, 20));
});

test('the demo offers tallies, and answers them', async () => {
  const resource = createResource({ url: new URL('/api/films/', (await open('/')).url()).href });
  expect((await resource.describe()).tally).toMatchObject({ maxAsks: 20, maxGroups: 1000 });
  const asks = [{ by: ['director__name'], filter: ['isnull', 'director', false], order: '-count', limit: 1 }];
  const count = films.filter(({ director }) => director === 'Steven Spielberg').length;
  expect(await resource.tally({ asks })).toEqual([
    { groups: [{ keys: ['Steven Spielberg'], count, totals: [] }], more: true },
  ]);
});

test('a record picked in AutoForm is written with CSRF, and a filter on it shows its name', async () => {
  const page = await open('/');
  const title = `New ${Date.now()}`;
  const form = page.getByRole('form', { name: 'Add a film' });
  await form.getByLabel('Title').fill(title);
  await form.getByLabel('Released').fill('2024-04-24');
  await form.getByRole('combobox').pressSequentially('kurosawa');
  await page.getByRole('option', { name: 'Akira Kurosawa' }).click();
  const reply = page.waitForResponse((response) => response.request().method() === 'POST');
  await form.getByRole('button', { name: 'Add', exact: true }).click();
  const { director } = await (await reply).json();
  expect(await page.evaluate(async () => (await fetch('/api/films/', { method: 'POST' })).status)).toBe(403);

  const filtered = await open(`/?filter=["exact","director",${director.id}]`);
  await eventually(titles(filtered)).toContain(title);
  await showTree(filtered);
  await eventually(() => filtered.getByRole('combobox', { name: 'Value' }).inputValue()).toBe(
    'Akira Kurosawa',
  );
});

test("the server's refusal is shown on its rule", async () => {
  const page = await open('/?filter=["and",["gt","rating",1],["gt","votes",3000000000]]');
  await eventually(() => page.locator('[data-view="chips"]').textContent()).toMatch(/Refused.*2147483647/);
  await showTree(page);
  await eventually(() => page.getByRole('group', { name: 'Rule: IMDb votes' }).textContent()).toMatch(
    /Refused.*2147483647/,
  );
  expect(await titles(page)()).toEqual([]);
});

test('SqlDebugPanel names an N+1', async () => {
  const page = await open('/?search=scott');
  const panel = page.locator('[data-cl="sql-debug-panel"]');
  await eventually(() => panel.textContent()).toMatch(/\b2 queries/);
  await page.getByRole('switch').click();
  await eventually(() => panel.textContent()).toMatch(/12 queries.*N\+1/);
});
