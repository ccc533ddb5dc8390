import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import * as library from '../../../src/react/index';
import { launchOptions } from '../../support/chromium';
import { env, fileInManual, run } from '../../support/installed-app';
import { installSite, scriptsOf } from './build';

let app, server, browser, base;

beforeAll(async () => {
  app = installSite();
  for (const path of ['app/adapter.tsx', 'app/layout.tsx', 'app/films/page.tsx'])
    app.write(path, fileInManual('how-to-nextjs.md', path));
  app.write('loads.log', '');
  run(app.folder, 'npx', 'next', 'build');

  const command = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
  server = spawn('node', command, { cwd: app.folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  server.stdout.on('data', (text) => (output += text));
  await vi.waitFor(() => expect(output).toContain('Ready'), 60_000);
  base = `${/http:\/\/127\.0\.0\.1:\d+/.exec(output)[0]}/shop`;
  browser = await chromium.launch(launchOptions);
});

afterAll(async () => {
  await browser?.close();
  server?.kill();
  app?.remove();
});

const loads = () => readFileSync(join(app.folder, 'loads.log'), 'utf8').length;

async function open(path, options) {
  const page = await browser.newPage(options);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(base + path, { waitUntil: 'networkidle' });
  const link = (name) => page.getByRole('link', { name, exact: true });
  const firstTitle = () => page.locator('tbody tr > *').first().textContent();
  return {
    page,
    link,
    firstTitle,
    sort: () => page.getByRole('table').getByRole('button', { name: 'Rank' }).click(),
    current: () => page.locator('[data-cl="active-nav-link"][aria-current]').allTextContents(),
    async expectAt(url, title) {
      await expect.poll(() => page.url()).toBe(base + url);
      await expect.poll(firstTitle).toBe(title);
      // A router scrolls and fetches after the address has changed.
      await page.waitForTimeout(300);
    },
  };
}

describe.each(['/static', '/films'])('at %s', (path) => {
  test('sorting, paging and searching neither scroll nor ask the server, and back and forward undo them', async () => {
    const { page, link, sort, expectAt } = await open(path);
    await page.getByRole('table').scrollIntoViewIfNeeded();
    await page.waitForTimeout(500);
    const loadsBefore = loads();
    const asked = [];
    page.on('request', (request) => request.url().includes('/_next/static/') || asked.push(request.url()));

    async function search() {
      await page.getByRole('searchbox').fill('old');
      // The list shows an edit before the router has rendered it.
      await page.getByText('Searched').waitFor();
    }
    const sorted = 'ordering=rank&sort_as=shown';
    for (const [act, query, title] of [
      [sort, sorted, 'New film 199'],
      [() => link('Page 2').click(), `${sorted}&page=2`, 'Old film 174'],
      [() => link('Page 2').click(), `${sorted}&page=2`, 'Old film 174'],
      [search, `search=old&${sorted}`, 'Old film 198'],
      [() => page.goBack(), `${sorted}&page=2`, 'Old film 174'],
      [() => page.goBack(), sorted, 'New film 199'],
      [() => page.goForward(), `${sorted}&page=2`, 'Old film 174'],
    ]) {
      await act();
      await expectAt(`${path}?${query}`, title);
      expect(await page.evaluate(() => scrollY)).toBeGreaterThan(1000);
    }
    expect(await link('Page 3').getAttribute('href')).toBe(`/shop${path}?${sorted}&page=3`);
    expect(asked).toEqual([]);
    expect(loads()).toBe(loadsBefore);
  });

  test('a link with a query hydrates, and opens as it was shared', async () => {
    const { expectAt } = await open(`${path}?search=new&page=2`);
    await expectAt(`${path}?search=new&page=2`, 'New film 51');
  });
});

test("a static page's HTML has its rows and its active link", async () => {
  const { firstTitle, current } = await open('/static', { javaScriptEnabled: false });
  expect([await firstTitle(), await current()]).toEqual(['Old film 0', ['Static']]);
});

test("a dynamic page's HTML follows the query", async () => {
  const { firstTitle, current } = await open('/films?search=new&page=2', { javaScriptEnabled: false });
  expect([await firstTitle(), await current()]).toEqual(['New film 51', ['Films']]);
});

test("links go through Next's router, and back returns to the list as it was left", async () => {
  const { page, link, current, expectAt } = await open('/static');
  await page.evaluate(() => (window.isFirstLoad = true));
  await link('Old').click();
  await expect.poll(current).toEqual(['Static', 'Old']);
  await link('Page 2').click();
  await expectAt('/static?search=old&page=2', 'Old film 50');

  const loadsBefore = loads();
  await link('Films').click();
  await expectAt('/films', 'Old film 0');
  expect([await current(), loads()]).toEqual([['Films'], loadsBefore + 1]);

  await page.goBack();
  await expectAt('/static?search=old&page=2', 'Old film 50');
  expect(await page.evaluate(() => window.isFirstLoad)).toBe(true);
});

test('a paginator over pages that the server reads still asks it', async () => {
  const { page, link } = await open('/paged');
  await link('Page 2').click();
  await expect.poll(() => page.getByRole('heading').textContent()).toBe('The server read page 2');
});

test('an adapter that has no navigateInPlace works through the router', async () => {
  const { link, sort, expectAt } = await open('/released');
  const loadsBefore = loads();
  await sort();
  await expectAt('/released?ordering=rank&sort_as=shown', 'New film 199');
  await link('Page 2').click();
  await expectAt('/released?ordering=rank&sort_as=shown&page=2', 'Old film 174');
  expect(loads()).toBe(loadsBefore + 2);
});

test('a server component can hand every export to a client component', async () => {
  const { page } = await open('/everything');
  const arrived = (await page.getByRole('status').textContent()).split(' ');
  expect(arrived.toSorted()).toEqual(Object.keys(library).toSorted());
});

test('a page gets none of the components that only other pages import', () => {
  const code = (page) => [...scriptsOf(app, page).values()].join();
  expect(code('static')).toContain('"digg-paginator"');
  expect(code('highlight')).not.toContain('"digg-paginator"');
});
