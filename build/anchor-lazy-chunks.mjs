// esbuild and Turbopack cut a first load into one piece for each set of lazy chunks that share a module, and the
// pieces weigh more than the whole. So each lazy chunk that a component imports from its own folder gets an entry that
// starts from the component itself. Those chunks then all share every module of it, and there is nothing to cut.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const COMPONENTS = {
  FilterBuilder: 'react/filter/builder/filter-builder.js',
  // Not ChangeList, which its entry names: esbuild would then load all of it with `useChangeList` alone.
  ListScreen: 'react/list/change-list/list-screen.js',
};

function anchor(path, component, file) {
  const entry = `./${basename(path, '.js')}.anchored.js`;
  // Turbopack drops a bare import, and reads a re-export too late to keep the order of the modules.
  const lines = [
    `import { ${component} } from './${basename(file)}';`,
    `export * from '${path}';`,
    `export const anchor = () => ${component};`,
  ];
  writeFileSync(join(dirname(file), entry), `${lines.join('\n')}\n`);
  return entry;
}

for (const [component, built] of Object.entries(COMPONENTS)) {
  const file = join(process.argv[2] ?? 'dist', built);
  const folder = dirname(file);
  for (const name of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
    const code = readFileSync(join(folder, name), 'utf8');
    writeFileSync(
      join(folder, name),
      code.replace(/\bimport\('(.+?)'\)/g, (_, path) => `import('${anchor(path, component, file)}')`),
    );
  }
}
