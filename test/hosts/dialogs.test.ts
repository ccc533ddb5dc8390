import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BROWSERS, openBrowser } from './support/browsers';
import { centreOf, click } from './support/page';
import { servePage } from './support/site';

let site;
beforeAll(async () => {
  site = await servePage(new URL('./dialogs.page.tsx', import.meta.url));
});
afterAll(() => site.close());

const POPUP = '[data-cl-popup]';
const DIRECTOR = '[data-cl="auto-complete"] input';

describe.each(BROWSERS)('%s', (name) => {
  let page;
  beforeAll(async () => {
    page = await openBrowser(name);
  });
  afterAll(() => page.close());

  const isThere = (selector) => page.evaluate((selector) => !!document.querySelector(selector), selector);

  describe.each(['dialog', 'popover'])('in a Radix %s', (host) => {
    test.each([
      ['a picker', '[data-part="field"]', POPUP],
      ['AutoComplete', DIRECTOR, POPUP],
      ['the saved filters', '[data-part="trigger"]', POPUP],
      ['the completions', '[data-part="query-input"]', POPUP],
      ['a move', '[data-part="handle"]', '[data-cl-drop-line]'],
    ])('Escape ends %s, and only the next one closes the host', async (_, opener, opened) => {
      await page.goto(`${site.url}?${host}`);
      await click(page, opener);
      await centreOf(page, opened);
      await page.press('Escape');
      await expect.poll(() => isThere(opened)).toBe(false);
      expect(await isThere('#host')).toBe(true);
      await page.press('Escape');
      await expect.poll(() => isThere('#host')).toBe(false);
    });

    test('an option is picked by pointer', async () => {
      await page.goto(`${site.url}?${host}`);
      await click(page, '[data-part="field"]');
      await click(page, '[data-part="option"]', 1);
      await expect
        .poll(() => page.evaluate(() => document.querySelector('[data-part="field"]')?.textContent))
        .toBe('Year');
    });
  });

  test('typing after a click replaces the chosen label', async () => {
    await page.goto(`${site.url}?dialog`);
    await centreOf(page, DIRECTOR);
    const onText = await page.evaluate((selector) => {
      const { left, top, height } = document.querySelector(selector).getBoundingClientRect();
      return { x: Math.round(left + 20), y: Math.round(top + height / 2) };
    }, DIRECTOR);
    await page.mouse(onText, 'down', 'up');
    await page.type('lyn');
    expect(await page.evaluate((selector) => document.querySelector(selector).value, DIRECTOR)).toBe('lyn');
  });
});
