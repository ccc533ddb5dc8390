import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { scenes } from './css/scenes';
import { buildSheets, HOSTS, SHEETS as EVERY_SHEET } from './css/sheets';
import { BROWSERS, openBrowser } from './support/browsers';
import { callHost, centreOf, click, type Page } from './support/page';
import { servePage, type Site } from './support/site';

const SETTLED = 'main:not(:has([data-part=count][data-status]:not([data-status=ready]), [aria-busy=true]))';

let site: Site;

beforeAll(async () => {
  site = await servePage(new URL('css/page.tsx', import.meta.url));
  await buildSheets(site.folder);
});

afterAll(() => site?.close());

describe.each(BROWSERS)('%s', (browser) => {
  let page: Page;
  // What a build does to the sheets is the same for every browser, so one browser tries all the builds.
  const SHEETS = EVERY_SHEET.filter((sheet) => browser === 'chromium' || !sheet.endsWith('one-file'));
  const call = (name: string, ...args: unknown[]) => callHost<string>(page, name, ...args);

  beforeAll(async () => {
    page = await openBrowser(browser);
    await page.goto(site.url);
  });

  afterAll(() => page?.close());

  const FRAME = '[data-cl=filter-builder]';
  const FIELD = '[data-part=field]';

  /** One property of one element, under each sheet. */
  async function under(sheets: string[], app: object, selector: string, property: string) {
    const found: Record<string, string> = {};
    for (const sheet of sheets) found[sheet] = await call('styleUnder', sheet, app, selector, property);
    return found;
  }
  const all = (sheets: string[], value: string) => Object.fromEntries(sheets.map((sheet) => [sheet, value]));

  test.each(Object.entries(scenes))('%s looks the same under every host', async (name, scene) => {
    // An element with a class takes other rules where Tailwind 4 comes first.
    for (const [root, sheets] of [
      [{}, ['changelist', ...SHEETS]],
      [{ className: 'mine' }, SHEETS.filter((sheet) => sheet.startsWith('tailwind-4.first'))],
    ]) {
      await call('apply', 'changelist');
      await call('show', name, root);
      if (scene.click) await click(page, scene.click);
      await centreOf(page, scene.waitFor ?? '[data-cl]');
      await centreOf(page, SETTLED);
      expect(await call('differences', 'unguarded', sheets, '*')).toEqual([]);
    }
  });

  test('the words of a chip stand together, also while it is edited', async () => {
    const misfits = async () =>
      (await callHost<{ pixels: number }[]>(page, 'slack')).filter(({ pixels }) => pixels < 8 || pixels > 24);
    await call('apply', 'changelist');
    await call('show', 'chips with lists', {});
    await click(page, 'input[data-type=text]');
    expect(await call('slack')).toHaveLength(5);
    await expect.poll(misfits).toEqual([]);
    await page.type(' long time ago');
    await expect
      .poll(() => call('slack'))
      .toContainEqual(expect.objectContaining({ text: expect.stringContaining('ago') }));
    await expect.poll(misfits).toEqual([]);
  });

  test.each(Object.keys(HOSTS))("the app's own elements keep the look that %s gives them", async (host) => {
    await call('showTheirs');
    const sheets = SHEETS.filter((sheet) => sheet.startsWith(host));
    expect(await call('differences', `${host}.alone`, sheets, '.theirs *')).toEqual([]);
  });

  test.each([
    ['.mine { padding: 7px }', FRAME, 'padding-top', '7px'],
    ['.mine { border: 3px solid }', FRAME, 'border-top-width', '3px'],
    ['[data-part=field] { padding: 7px }', FIELD, 'padding-left', '7px'],
    ['[data-part=field] { color: red }', FIELD, 'color', 'rgb(255, 0, 0)'],
    ['.mine button { font-size: 20px }', FIELD, 'font-size', '20px'],
    ['body main button { font-size: 20px }', FIELD, 'font-size', '20px'],
    [':where(.mine) { background: red }', FRAME, 'background-color', 'rgb(255, 0, 0)'],
    ['button { min-height: 50px }', FIELD, 'min-height', '50px'],
    [':root { --cl-radius: 1px }', FIELD, 'border-top-left-radius', '1px'],
    ['html { --cl-radius: 1px }', FIELD, 'border-top-left-radius', '1px'],
    ['.mine { --cl-radius: 1px }', FIELD, 'border-top-left-radius', '1px'],
    ['[data-part=field] { --cl-radius: 1px }', FIELD, 'border-top-left-radius', '1px'],
  ])('%s wins, before or after the sheet', async (rule, selector, property, value) => {
    await call('show', 'FilterBuilder', { className: 'mine' });
    const sheets = ['changelist', ...SHEETS];
    for (const app of [{ before: rule }, { after: rule }])
      expect(await under(sheets, app, selector, property)).toEqual(all(sheets, value));
  });

  test.each([
    { after: '@layer app { .mine { padding: 7px } }' },
    { after: '@layer base { .mine { padding: 7px } }' },
    { after: '@layer components { .mine { padding: 7px } }' },
    { before: '@layer changelist, app; @layer app { .mine { padding: 7px } }' },
    { before: '@layer base, changelist, utilities; @layer utilities { .mine { padding: 7px } }' },
    { after: '@layer changelist { [data-cl].mine { padding: 7px } }' },
    {
      after:
        '@layer reset, base, app; @layer base { .mine { padding: 7px } } @layer reset { .mine { padding: 0 } }',
    },
  ])('a layered override wins: %j', async (app) => {
    await call('show', 'FilterBuilder', { className: 'mine' });
    const sheets = ['changelist', 'bootstrap.first', 'tailwind-3.second', 'tailwind-4.second'];
    expect(await under(sheets, app, FRAME, 'padding-top')).toEqual(all(sheets, '7px'));
  });

  test.each([
    ['FilterBuilder', 'mt-12', '[data-cl]', 'margin-top', '48px'],
    ['FilterBuilder', 'p-12', '[data-cl]', 'padding-top', '48px'],
    ['FilterBuilder', 'border-4', '[data-cl]', 'border-top-width', '4px'],
    ['FilterBuilder', 'bg-black', '[data-cl]', 'background-color', 'rgb(0, 0, 0)'],
    ['ChangeList', 'hidden', '[data-cl]', 'display', 'none'],
    ['ChangeList', 'border', '[data-cl]', 'border-top-width', '1px'],
    ['ActiveNavLink', 'border', '[data-cl]', 'border-top-width', '1px'],
    ['ActiveNavLink', 'text-white', '[data-cl]', 'color', 'rgb(255, 255, 255)'],
    ['a form with classes', 'bg-black', '[type=submit]', 'background-color', 'rgb(0, 0, 0)'],
    ['a form with classes', 'border', FIELD, 'border-top-width', '1px'],
  ])("%s takes Tailwind's %s", async (name, className, selector, property, value) => {
    await call('show', name, { className });
    const sheets = SHEETS.filter((sheet) => sheet.startsWith('tailwind'));
    expect(await under(sheets, {}, selector, property)).toEqual(all(sheets, value));
  });

  test.each([
    ['ActiveNavLink', 'px-12', '[data-cl]', 'padding-left', '12px'],
    ['FilterBuilder', 'py-12', '[data-cl]', 'padding-top', '12px'],
    ['FilterBuilder', 'my-12', '[data-cl]', 'margin-top', '0px'],
    ['a form with classes', 'px-12', 'input.px-12', 'padding-left', '10px'],
  ])(
    "%s takes Tailwind's %s, unless WebKit has Tailwind 4 first",
    async (name, className, selector, property, ours) => {
      await call('show', name, { className });
      const sheets = SHEETS.filter((sheet) => sheet.startsWith('tailwind'));
      const found = await under(sheets, {}, selector, property);
      // A WebKit that has been fixed may give the class's own value.
      if (browser === 'webkit' && found['tailwind-4.first'] === ours) found['tailwind-4.first'] = '48px';
      expect(found).toEqual(all(sheets, '48px'));
    },
  );
});
