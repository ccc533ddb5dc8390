import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BROWSERS, openBrowser } from './support/browsers';
import { callHost, centreOf, click, type Page } from './support/page';
import { servePage, type Site } from './support/site';

let site: Site;
beforeAll(async () => {
  site = await servePage(new URL('mui/page.tsx', import.meta.url));
});
afterAll(() => site?.close());

describe.each(BROWSERS)("under MUI's dark theme, in %s", (browser) => {
  let page: Page;
  beforeAll(async () => {
    page = await openBrowser(browser);
  });
  afterAll(() => page?.close());

  const panels = () => expect.poll(() => callHost(page, 'panels'));

  test.each([
    {},
    { enableColorScheme: true },
    { cssVariables: true },
    { isScoped: true },
    { pageStyle: 'color-scheme: light dark' },
  ])('everything is readable, and follows a switch of theme: %j', async (setUp) => {
    await page.goto(site.url);
    await callHost(page, 'show', { ...setUp, mode: 'dark' });
    await click(page, '[data-part=rule] [data-part=field]');
    await centreOf(page, '[data-part=option]');
    await panels().toEqual(['dark']);
    expect(await callHost(page, 'lowContrast')).toEqual([]);
    for (const mode of ['light', 'dark']) {
      await callHost(page, 'show', { ...setUp, mode });
      await panels().toEqual([mode]);
    }
  });

  test.each(['color-scheme: light', '--cl-surface: white'])(
    '%s on the page is respected',
    async (pageStyle) => {
      await page.goto(site.url);
      await callHost(page, 'show', { mode: 'dark', pageStyle });
      expect(await callHost(page, 'panels')).toEqual(['light']);
      const scheme = await page.evaluate(
        () => getComputedStyle(document.querySelector('[data-cl]')!).colorScheme,
      );
      expect(scheme).not.toBe('dark');
    },
  );
});
