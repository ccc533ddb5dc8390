import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { BROWSERS, openBrowser } from './support/browsers';
import { callHost, centreOf, click, type Page } from './support/page';
import { servePage, type Site } from './support/site';

const HANDLE = '[data-part=handle]';
const LINE = '[data-cl-drop-line]';
const POPUP = '[data-cl-popup]';
const INPUT = '[data-part=list-input]';
const rules = (...years: number[]) => ['and', ...years.map((year) => ['gt', 'year', year])];

let site: Site;
beforeAll(async () => {
  site = await servePage(new URL('shadow/page.tsx', import.meta.url));
});
afterAll(() => site?.close());

describe.each(BROWSERS)('in a shadow root, in %s', (browser) => {
  let page: Page;
  const call = (name: string, ...args: unknown[]) => callHost(page, name, ...args);
  const soon = (name: string, ...args: unknown[]) => expect.poll(() => call(name, ...args));

  beforeAll(async () => {
    page = await openBrowser(browser);
    await page.goto(site.url);
  });
  afterAll(() => page?.close());
  beforeEach(async () => {
    await call('setUp', '', 'ltr');
    await call('show', 'filter');
  });

  /** A little under the last handle. */
  async function theEnd() {
    const { x, y } = await centreOf(page, HANDLE, (await call('count', HANDLE)) - 1);
    return { x: x + 40, y: y + 12 };
  }

  test("the variables have their defaults, and the page's values come first", async () => {
    expect(await call('styleOf', '[data-part=field]', 'border-top-left-radius')).toBe('7px');
    await call('setUp', '--cl-radius: 2px', 'ltr');
    expect(await call('styleOf', '[data-part=field]', 'border-top-left-radius')).toBe('2px');
  });

  test("the page's direction and dark colours apply", async () => {
    await call('setUp', 'color: white; background: black', 'rtl');
    await soon('styleOf', '[data-cl]', 'color-scheme').toBe('dark');
    expect(await call('styleOf', '[data-part=field]', '--arrow-side')).toBe('left');
  });

  test('a popup is opaque, and a field can be picked from it', async () => {
    await click(page, '[data-part=field]');
    await centreOf(page, '[data-part=option]');
    expect(await call('styleOf', POPUP, 'background-color')).toBe('rgb(255, 255, 255)');
    await click(page, '[data-part=option]');
    await soon('read', '[data-part=field]', 'textContent').toBe('Title');
    await soon('count', POPUP).toBe(0);
  });

  test.each([
    ['filter', '[data-part=field]'],
    ['saved', '[data-part=trigger]'],
  ])('the button of the %s popup closes it again', async (scene, button) => {
    await call('show', scene);
    await click(page, button);
    await centreOf(page, POPUP);
    await click(page, button);
    await soon('count', POPUP).toBe(0);
  });

  test('a rule moves by two clicks', async () => {
    await click(page, HANDLE);
    await soon('count', LINE).toBe(1);
    await page.mouse(await theEnd(), 'down', 'up');
    await soon('value').toEqual(rules(2, 3, 1));
  });

  test('a second click on another handle places the rule, and picks up no other', async () => {
    await click(page, HANDLE);
    await soon('count', LINE).toBe(1);
    const { x, y } = await theEnd();
    await page.mouse({ x: x - 40, y }, 'down');
    expect(await call('count', LINE)).toBe(1);
    await page.mouse('up');
    await soon('value').toEqual(rules(2, 3, 1));
    expect(await call('count', LINE)).toBe(0);
  });

  test('a rule moves by keyboard, and keeps the focus', async () => {
    await call('focus', HANDLE);
    await page.press('Enter');
    await soon('count', LINE).toBe(1);
    await page.press('ArrowDown');
    await page.press('Enter');
    await soon('value').toEqual(rules(2, 1, 3));
    await soon('focused').toBe('handle');
  });

  test.each([
    ['filter', rules(2, 3, 1)],
    ['sortable', [{ id: 2 }, { id: 1 }]],
  ])('an item of the %s moves by dragging', async (scene, moved) => {
    await call('show', scene);
    const end = await theEnd();
    await page.mouse(await centreOf(page, HANDLE), 'down');
    await soon('count', LINE).toBe(1);
    await page.mouse({ ...end, y: end.y - 5 }, end, 'up');
    await soon('value').toMatchObject(moved);
  });

  test('the focus stays inside when its button goes', async () => {
    await call('focus', '[data-part=remove]');
    await page.press('Enter');
    await soon('value').toEqual(rules(2, 3));
    await soon('focused').not.toBeNull();
  });

  test("AutoComplete picks, and follows its form's reset", async () => {
    await call('show', 'director');
    await click(page, INPUT);
    await centreOf(page, '[data-part=option]');
    await page.type('lyn');
    await soon('count', '[data-part=option]').toBe(1);
    await click(page, '[data-part=option]');
    await soon('read', '[name=director]', 'value').toBe('2');
    await click(page, '[type=reset]');
    await soon('read', '[name=director]', 'value').toBe('1');
    await soon('read', INPUT, 'value').toBe('Agnes Varda');
  });

  test('AutoForm focuses the first error, and does not also announce it', async () => {
    await call('show', 'form');
    await click(page, '[type=submit]');
    await soon('focused').toBe('input');
    await centreOf(page, '[data-part=error]');
    expect(await call('read', '[data-cl] > [data-part=announcer]', 'textContent')).toBe('');
  });
});
