import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright';
import { build } from 'vite';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { launchOptions } from '../support/chromium';
import { names } from './components';

const HTML = `<!doctype html><html lang="en" style="color-scheme: light dark"><title>Promises</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/page.css"><script type="module" src="/page.js"></script>
<main style="background: Canvas; color: CanvasText; font-family: sans-serif"></main>`;
const TYPES = { js: 'text/javascript', css: 'text/css' };

let server, browser, page;
const faults = [];

beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const { output } = await build({
    logLevel: 'error',
    build: {
      write: false,
      cssCodeSplit: false,
      rolldownOptions: {
        input: fileURLToPath(new URL('page.tsx', import.meta.url)),
        output: { entryFileNames: 'page.js', assetFileNames: 'page.css' },
      },
    },
  });
  server = createServer(({ url }, response) => {
    const file = output.find(({ fileName }) => url === `/${fileName}`);
    response.setHeader('Content-Security-Policy', "script-src 'self'");
    response.setHeader('Content-Type', `${TYPES[url.split('.').at(-1)] ?? 'text/html'}; charset=utf-8`);
    response.end(file ? (file.code ?? file.source) : HTML);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  browser = await chromium.launch(launchOptions);
  page = await browser.newPage({ reducedMotion: 'reduce' });
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  // An eval whose refusal is caught shows only as this event.
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ blockedURI }) => console.error(`Refused: ${blockedURI}`)),
  );
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.evaluate(axe.source);
}, 120_000);

afterEach(() => expect(faults.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  server?.close();
});

async function show(name, { colorScheme = 'light', dir = 'ltr', width = 1100 }) {
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width, height: 800 });
  await page.evaluate(
    async ([name, dir]) => {
      document.dir = dir;
      window.promises.show(name);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    },
    [name, dir],
  );
  expect(await page.locator('main > *').count()).toBeGreaterThan(0);
}

test('the policy is in force', async () => {
  await page.evaluate(() =>
    document.head.appendChild(document.createElement('script')).append('window.ran = true'),
  );
  await expect.poll(() => faults).toContain('Refused: inline');
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  faults.length = 0;
});

describe.each(names)("%s, built for production and served with script-src 'self'", (name) => {
  test.each(['light', 'dark'])('has no axe violation in %s', async (colorScheme) => {
    await show(name, { colorScheme });
    const { violations } = await page.evaluate(() =>
      // Base UI's focus guards are hidden and focusable by design: they pass focus on at once.
      window.axe.run(
        { include: ['main'], exclude: ['[data-base-ui-focus-guard]'] },
        { resultTypes: ['violations'] },
      ),
    );
    expect(
      violations.flatMap(({ nodes }) => nodes.map((node) => `${node.html} ${node.failureSummary}`)),
    ).toEqual([]);
  });

  test('fits 360 px, right to left', async () => {
    await show(name, { dir: 'rtl', width: 360 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
});
