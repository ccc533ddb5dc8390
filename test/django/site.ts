import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, vi } from 'vitest';
import { launchOptions } from '../support/chromium';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Runs a Django project and Chromium around a file's tests. It gives a function that opens a page, after `prepare`. */
export function useSite({ manage = 'test/django/manage.py', load = 'load_films' } = {}) {
  let origin, server, browser;
  beforeAll(async () => {
    execFileSync(process.env.PYTHON, [manage, load]);
    const address = `127.0.0.1:${await freePort()}`;
    origin = `http://${address}`;
    server = spawn(process.env.PYTHON, [manage, 'runserver', '--noreload', address], { stdio: 'ignore' });
    await vi.waitFor(() => fetch(origin), { timeout: 60_000, interval: 300 });
    browser = await chromium.launch(launchOptions);
  });
  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });
  return async (path, prepare, options) => {
    // West of UTC, and not the server's zone, which is the one that must show.
    const page = await browser.newPage({ timezoneId: 'America/New_York', ...options });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(() => expect(errors).toEqual([]));
    await prepare?.(page);
    await page.goto(origin + path);
    return page;
  };
}
