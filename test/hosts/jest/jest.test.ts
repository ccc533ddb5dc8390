import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { env, fileInManual, installApp } from '../../support/installed-app';

let app;
beforeAll(() => {
  app = installApp(join(import.meta.dirname, 'app'));
  for (const path of ['jest.config.js', 'jest.ts-jest.config.js', 'next.config.js'])
    app.write(path, fileInManual('how-to-test.md', path));
  app.write(
    'babel.config.js',
    `module.exports = { presets: [
      ['@babel/preset-env', { targets: { node: 'current' } }],
      ['@babel/preset-react', { runtime: 'automatic' }],
    ] };`,
  );
  app.write('app/page.js', 'export default () => null;');
  app.write(
    'jest.next.config.js',
    `module.exports = require('next/jest')({ dir: './' })({ testEnvironment: 'jsdom' });`,
  );
  app.write('jest.plain.config.js', `module.exports = { testEnvironment: 'jsdom' };`);
});
afterAll(() => app?.remove());

function jest(config) {
  const command = ['jest', '--config', config, '--cacheDirectory', join(app.folder, '.cache')];
  return spawnSync('npx', command, { cwd: app.folder, env, encoding: 'utf8' }).stderr;
}

test('without the line in the manual, Jest stops with the error that it quotes', () => {
  expect(jest('jest.plain.config.js')).toContain('Must use import to load ES Module');
});

test.each([
  ['babel-jest', 'jest.config.js'],
  ['ts-jest', 'jest.ts-jest.config.js'],
  ['next/jest', 'jest.next.config.js'],
])(
  'with %s set up as in the manual, components render and popups open',
  (_, config) => {
    expect(jest(config)).toMatch(/Tests: +2 passed, 2 total/);
  },
  300_000,
);
