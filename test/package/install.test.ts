import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { launchOptions } from '../support/chromium';
import { checkout, run } from '../support/installed-app';

const scratch = mkdtempSync(join(tmpdir(), 'changelist-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const IMPORT_OF_EACH_PATH = Object.keys(manifest.exports)
  .filter((path) => !/\.(css|json)$/.test(path))
  .map((path, index) => `export type * as path${index} from 'changelist${path.slice(1)}';`)
  .join('\n');

/** A repository of the working tree's files, so that uncommitted work is tested and the checkout is left alone. */
function copyOfCheckout() {
  const copy = join(scratch, 'repository');
  const files = run(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  );
  for (const file of files)
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(copy, file));
  run(copy, 'git', 'init', '-q');
  run(copy, 'git', 'add', '.');
  run(copy, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.test', 'commit', '-qm', 'Copy');
  return copy;
}

function packed() {
  const folder = join(scratch, 'packed');
  mkdirSync(folder);
  run(checkout, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

test.each([
  ['a packed tarball', 19, packed],
  ['a git URL', 18, () => `git+${pathToFileURL(copyOfCheckout())}`],
])(
  "installed from %s beside React %i, the README's example compiles and filters",
  async (_, react, source) => {
    const app = join(scratch, `app-${react}`);
    cpSync(join(import.meta.dirname, 'app'), app, { recursive: true });
    writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
    writeFileSync(
      join(app, 'readme.tsx'),
      /```tsx\n([^]*?)```/.exec(readFileSync(join(checkout, 'README.md'), 'utf8'))[1],
    );
    const peers = ['react', 'react-dom', '@types/react', '@types/react-dom'].map(
      (name) => `${name}@${react}`,
    );
    run(
      app,
      'npm',
      'install',
      '--no-audit',
      '--no-fund',
      '--prefer-offline',
      source(),
      ...peers,
      'vite@8',
      'typescript@6.0',
    );
    writeFileSync(join(app, 'paths.ts'), IMPORT_OF_EACH_PATH);
    run(app, 'npx', 'tsc');
    // This older resolution reads `typesVersions`, and not `exports`.
    run(app, 'npx', 'tsc', '--moduleResolution', 'node10', '--ignoreDeprecations', '6.0', '--skipLibCheck');
    run(app, 'npx', 'vite', 'build');

    const onServer = `
    import { FilterBuilder } from 'changelist';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    console.log(renderToString(createElement(FilterBuilder, { schema: {} })));`;
    expect(run(app, 'node', '--input-type=module', '-e', onServer)).toContain('Add rule');
    for (const file of ['index.webpack.js', 'entries/filter-builder.js'])
      expect(readFileSync(join(app, 'node_modules/changelist/dist/react', file), 'utf8')).toMatch(
        /^'use client'/,
      );

    const server = await preview({ root: app, configFile: false, preview: { host: '127.0.0.1', port: 0 } });
    onTestFinished(() => server.close());
    const browser = await chromium.launch(launchOptions);
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByRole('button', { name: 'Add rule' }).click();
    await page.getByRole('button', { name: 'Choose a field' }).click();
    await page.getByRole('option', { name: 'Year' }).click();
    await page.getByLabel('Operator').selectOption({ label: 'is at least' });
    await page.getByLabel('Value').fill('1980');

    expect(await page.getByRole('listitem').allTextContents()).toEqual(['Fargo']);
    expect(await page.getByLabel('Value').evaluate((input) => getComputedStyle(input).minHeight)).toBe(
      '32px',
    );
    expect(errors).toEqual([]);
  },
);
