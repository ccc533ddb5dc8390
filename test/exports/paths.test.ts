import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import manifest from '../../package.json';

const read = (path) => readFileSync(new URL(`../../src/react/${path}`, import.meta.url), 'utf8');
const entries = readdirSync(new URL('../../src/react/entries', import.meta.url));

test.each(entries.map((file) => basename(file, '.ts')))(
  '%s is a path of the package, is in the barrel, and is a client module',
  (name) => {
    expect(manifest.exports[`./${name}`]).toBe(`./dist/react/entries/${name}.js`);
    expect(read('index.ts')).toContain(`export * from './entries/${name}.js';`);
    expect(read(`entries/${name}.ts`)).toMatch(/^'use client';/);
  },
);
