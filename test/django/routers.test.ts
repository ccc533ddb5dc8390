import { createResource } from 'changelist/core';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

let server, origin;
beforeAll(async () => {
  server = spawn(process.env.PYTHON, ['test/django/routers.py'], { stdio: ['ignore', 'pipe', 'ignore'] });
  origin = `http://127.0.0.1:${Number(String(await once(server.stdout, 'data')))}`;
});
afterAll(() => server?.kill());

const IDS = ['report', 'report.json', 'report.api', 'only.json', 'ann@example.com', '1.2.3', 'report/photo'];

/** What the server did for each of the ids, in order. */
async function reached(path, method) {
  const found = [];
  async function watch(url, init) {
    const response = await fetch(url, init);
    if (init.method === 'DELETE' && response.ok) found.push(await response.clone().json());
    return response;
  }
  const files = createResource({ url: origin + path, fetch: watch });
  for (const id of method === 'get' ? IDS.slice(0, -1) : IDS) {
    const row = await files[method](id).catch(
      (error) => void expect(error.name).toMatch(/^(Http|Resource)Error$/),
    );
    if (row) found.push(row);
  }
  return found;
}

describe.each(['DefaultRouter', 'SimpleRouter'])('%s', (router) => {
  test.each([
    ['Plain-slash/', ['report']],
    ['Plain-bare', ['report']],
    ['Dotted-slash/', IDS.slice(0, -1)],
    ['Dotted-bare', IDS.slice(0, -1)],
  ])('%s gives the right row, or a refusal', async (kind, slugs) => {
    for (const method of ['get', 'delete'])
      expect(await reached(`/${router}-${kind}`, method)).toEqual(slugs.map((slug) => ({ slug })));
  });
});
