import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openBrowser } from '../support/browsers';
import type { Page } from '../support/page';
import { serveFolder, type Site } from '../support/site';
import { openStorybook, play } from './play';

const folder = process.env.STORYBOOK_BUILD ?? join(import.meta.dirname, '../../../storybook-static');

const { entries } = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8'));
const stories = Object.values<{ id: string; type: string; tags: string[] }>(entries)
  .filter(({ type, tags }) => type === 'story' && tags.includes('play-fn'))
  .map(({ id }) => id);
if (stories.length === 0) throw new Error(`No story in ${folder} has a play function.`);

let site: Site;
beforeAll(async () => {
  site = await serveFolder(folder);
});
afterAll(() => site?.close());

describe.each(['firefox', 'webkit'] as const)('%s', (browser) => {
  let page: Page;
  let isSpoilt = true;
  beforeAll(async () => {
    page = await openBrowser(browser);
  });
  afterAll(() => page?.close());

  test('a play function that throws is a fault', async () => {
    await openStorybook(page, site.url);
    isSpoilt = true;
    await page.evaluate(() => {
      document.head
        .appendChild(document.createElement('style'))
        .append('* { pointer-events: none !important }');
    });
    const faults = await play(page, 'components-diggpaginator--airports');
    expect(faults).toEqual([expect.stringContaining('pointer-events')]);
  });

  test.each(stories)('%s', async (id) => {
    // What a broken story leaves behind, such as another page, must not fail the next.
    if (isSpoilt) await openStorybook(page, site.url);
    isSpoilt = true;
    expect(await play(page, id)).toEqual([]);
    isSpoilt = false;
  });
});
