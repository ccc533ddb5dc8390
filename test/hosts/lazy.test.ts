import { setTimeout as pause } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openBrowser } from './support/browsers';
import { centreOf } from './support/page';
import { servePage } from './support/site';

let site, page;
beforeAll(async () => {
  site = await servePage(new URL('./lazy.page.tsx', import.meta.url));
  page = await openBrowser('chromium');
});
afterAll(() => Promise.all([page.close(), site.close()]));

const fetched = () =>
  page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .join(' '),
  );

test.each([
  ['focus', () => page.press('Tab')],
  ['pointer', async () => page.mouse(await centreOf(page, '[data-part="footer"]'))],
])('no popup is fetched until the %s comes near', async (_, comeNear) => {
  await page.goto(site.url);
  await centreOf(page, '[data-part="field"]');
  await pause(1500);
  expect(await fetched()).not.toMatch(/popup|session|plan-move|text-view/);
  await comeNear();
  await expect.poll(fetched).toMatch(/field-popup/);
  expect(await fetched()).not.toMatch(/saved-popup/);
});
