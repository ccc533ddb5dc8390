import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BROWSERS, openBrowser } from './support/browsers';
import { callHost, centreOf, click, type Page } from './support/page';
import { servePage, type Site } from './support/site';

const OFFSET = 48;
const CELL = '[data-part="cell"]';

let site: Site;
beforeAll(async () => {
  site = await servePage(new URL('./list-views.page.tsx', import.meta.url));
});
afterAll(() => site?.close());

describe.each(BROWSERS)('%s', (browser) => {
  let page: Page;
  beforeAll(async () => {
    page = await openBrowser(browser);
  });
  afterAll(() => page?.close());

  const has = (selector: string) =>
    page.evaluate((selector) => Boolean(document.querySelector(selector)), selector);
  const boxOf = (selector: string) =>
    page.evaluate((selector) => document.querySelector(selector)!.getBoundingClientRect().toJSON(), selector);
  const scroll = (top: number) =>
    page.evaluate((top) => {
      const frame = document.getElementById('frame')!;
      (frame.style.height ? frame : window).scrollTo(0, top);
    }, top);

  async function open(query: string): Promise<void> {
    await page.goto(`${site.url}?${query}`);
    await expect
      .poll(() => has('body:has([data-cl="column-picker"]):has([data-cl="saved-views"]) [data-sticky]'))
      .toBe(true);
  }

  test.each([
    ['', 'native', 0],
    ['wide', 'script', 0],
    ['grouped', 'native', 0],
    ['frame=card', 'script', 0],
    ['frame=pane', 'native', 100],
    ['frame=pane&wide&grouped', 'script', 100],
  ])(
    'the header stays under the app’s bar, over its columns, until the table ends: ?%s',
    async (query, how, edge) => {
      await open(query);
      expect(await has(`[data-sticky="${how}"]`)).toBe(true);
      await page.evaluate(() => document.querySelector('[data-part="scroller"]')!.scrollTo(300, 0));
      await scroll(700);
      await expect.poll(async () => (await boxOf('th')).top).toBeCloseTo(edge + OFFSET, -0.5);
      const header = await boxOf('th:nth-child(3)');
      expect(header.left).toBeCloseTo((await boxOf('td:nth-child(3)')).left, 0);
      const onTop = await page.evaluate(
        (x, y) => document.elementFromPoint(x, y)!.closest('th')?.textContent,
        header.left + 20,
        header.top + 10,
      );
      expect(onTop).toBe('Note0');

      await scroll(700 + (await boxOf('table')).bottom);
      await expect
        .poll(async () => (await boxOf('th')).bottom - (await boxOf('table')).bottom)
        .toBeCloseTo(0, -0.7);
    },
  );

  test.each(['', 'wide'])('the header does not cover the row that has the focus: ?%s', async (query) => {
    await open(query);
    await page.evaluate(() => document.querySelector<HTMLElement>('[href="/films/19/"]')!.focus());
    await scroll(0);
    await scroll((await boxOf('[href="/films/20/"]')).top - OFFSET - 5);
    await page.press('Tab');
    await expect
      .poll(async () => (await boxOf('[href="/films/20/"]:focus')).top - (await boxOf('th')).bottom)
      .toBeGreaterThan(0);
  });

  test('a drag in a row selects its text, and a click follows its link', async () => {
    await open('');
    const { x, y } = await centreOf(page, `${CELL} > bdi`, 1);
    await page.mouse({ x: x - 40, y }, 'down', { x, y }, { x: x + 40, y }, 'up');
    expect(await page.evaluate(() => String(getSelection()))).toContain('genre');
    expect(await callHost(page, 'visits')).toEqual([]);
    await click(page, CELL, 4);
    await expect.poll(() => callHost(page, 'visits')).toEqual(['/films/1/']);
  });

  test('a pointer drags a column to its new place, and the popup stays', async () => {
    await open('');
    await click(page, '[data-cl="column-picker"] button');
    const from = await centreOf(page, '[data-part="handle"]', 0);
    const to = await centreOf(page, '[data-part="handle"]', 2);
    await page.mouse(from, 'down', { x: to.x, y: to.y }, { x: to.x, y: to.y + 12 }, 'up');
    const headers = () =>
      page.evaluate(() => Array.from(document.querySelectorAll('th'), (th) => th.textContent));
    await expect.poll(headers).toEqual(['Genre', 'Note0', 'Title']);
    await page.press('Enter');
    await expect.poll(() => has('[data-moving]')).toBe(true);
    await page.press('Escape');
    await expect.poll(() => has('[role="dialog"]:not(:has([data-moving]))')).toBe(true);
  });

  test.runIf(browser === 'chromium')(
    'a list that asks for none of them loads none of their code',
    async () => {
      const MARKS = /Reset columns|No saved views yet|scrollMarginTop|data-no-row-link/g;
      async function loadedMarks(): Promise<Set<string>> {
        const urls = await page.evaluate(() =>
          performance.getEntriesByType('resource').map(({ name }) => name),
        );
        const scripts = readdirSync(site.folder, { recursive: true, encoding: 'utf8' }).filter(
          (file) => file.endsWith('.js') && urls.includes(site.url + file),
        );
        expect(scripts).toContain('page.js');
        return new Set(
          scripts.flatMap((file) => readFileSync(join(site.folder, file), 'utf8').match(MARKS) ?? []),
        );
      }
      await page.goto(`${site.url}?plain`);
      await click(page, CELL);
      expect(await loadedMarks()).toEqual(new Set());
      await open('');
      await expect.poll(async () => (await loadedMarks()).size).toBe(4);
    },
  );

  test.runIf(browser === 'chromium').each([1000, 600, 360])(
    'the buttons move nothing as they come, at %i px',
    async (width) => {
      await open('');
      const [before, after] = await page.evaluate((width) => {
        document.querySelector('main')!.style.width = `${width}px`;
        const top = () => document.querySelector('table')!.getBoundingClientRect().top;
        const after = top();
        document.querySelector('[data-part="view-tools"]')!.replaceChildren();
        return [top(), after];
      }, width);
      expect(after).toBe(before);
    },
  );
});
