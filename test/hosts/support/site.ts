import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, mergeConfig, type InlineConfig } from 'vite';
import { vi } from 'vitest';

export interface Site {
  /** Ends in a slash. */
  url: string;
  folder: string;
  close(): Promise<void>;
}

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.wasm': 'application/wasm',
  '.svg': 'image/svg+xml',
};

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="page.css"><script type="module" src="page.js"></script>
<body><main></main>`;

/** Serves a folder on a free loopback port. */
export async function serveFolder(folder: string): Promise<Site> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1');
    const path = join(folder, pathname === '/' ? 'index.html' : pathname);
    readFile(path).then(
      (body) => response.writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain' }).end(body),
      () => response.writeHead(404).end(),
    );
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    folder,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/**
 * Builds a module for production, with the library's source under its public names, and serves it in a page that
 * has an empty `main`. All the CSS that it imports is `page.css`.
 */
export async function servePage(entry: URL, config: InlineConfig = {}): Promise<Site> {
  const folder = await mkdtemp(join(tmpdir(), 'changelist-host-'));
  const defaults: InlineConfig = {
    configFile: fileURLToPath(new URL('../../../vite.config.ts', import.meta.url)),
    logLevel: 'error',
    build: {
      outDir: folder,
      cssMinify: true,
      cssCodeSplit: false,
      rolldownOptions: {
        input: fileURLToPath(entry),
        output: { entryFileNames: 'page.js', assetFileNames: 'page[extname]' },
      },
    },
  };
  vi.stubEnv('NODE_ENV', 'production');
  await build(mergeConfig(defaults, config));
  await writeFile(join(folder, 'index.html'), HTML);
  const site = await serveFolder(folder);
  return { ...site, close: () => site.close().then(() => rm(folder, { recursive: true })) };
}
