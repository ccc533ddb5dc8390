// esbuild and Turbopack cut a first load into one piece for each set of lazy chunks that share a module, and
// FilterBuilder's pieces weigh 4 to 5 kB more than the whole. So each of its lazy chunks gets an entry that starts
// from FilterBuilder itself. They then all share every module, and there is nothing to cut.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const folder = join(process.argv[2] ?? 'dist', 'react/filter/builder');

function anchor(path) {
  const entry = `./${basename(path, '.js')}.anchored.js`;
  // Turbopack drops a bare import, and reads a re-export too late to keep the order of the modules.
  const lines = [
    `import { FilterBuilder } from './filter-builder.js';`,
    `export * from '${path}';`,
    `export const anchor = () => FilterBuilder;`,
  ];
  writeFileSync(join(folder, entry), `${lines.join('\n')}\n`);
  return entry;
}

for (const name of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
  const code = readFileSync(join(folder, name), 'utf8');
  writeFileSync(
    join(folder, name),
    code.replace(/\bimport\('(.+?)'\)/g, (_, path) => `import('${anchor(path)}')`),
  );
}
