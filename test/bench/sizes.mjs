// What one import adds to an app's first load, from the built library: minified and gzipped, without the peers.
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const BUDGETS_KB = {
  FilterBuilder: 35,
  SqlDebugPanel: 11,
  DiggPaginator: 6.5,
  Outliner: 6,
  Highlight: 4,
  ActiveNavLink: 2,
};
const OTHERS = ['ChangeList', 'AutoComplete', 'NamePaginator', 'SearchExcerpt'];

async function measure(name) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) =>
      id === 'entry' ? `export { ${name} } from ${JSON.stringify(resolve('dist/react/index.js'))}` : null,
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: 'entry',
        preserveEntrySignatures: 'allow-extension',
        // The last is the bundler's own loader of lazy chunks, which an app has once whatever it imports.
        external: [/^react(-dom)?($|\/)/, '@tanstack/react-query', /vite\/preload-helper/],
      },
    },
  });
  const first = new Set(output.filter((chunk) => chunk.isEntry));
  for (const { imports } of first)
    for (const chunk of output) if (imports.includes(chunk.fileName)) first.add(chunk);
  if (process.env.MODULES)
    for (const chunk of first)
      for (const [id, { renderedLength }] of Object.entries(chunk.modules)) console.log(renderedLength, id);
  const kB = (chunks) =>
    chunks.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length / 1000, 0);
  return { first: kB([...first]), lazy: kB(output.filter((chunk) => chunk.code && !first.has(chunk))) };
}

const names = process.argv.length > 2 ? process.argv.slice(2) : [...Object.keys(BUDGETS_KB), ...OTHERS];
for (const name of names) {
  const { first, lazy } = await measure(name);
  const budget = BUDGETS_KB[name];
  if (first > budget) process.exitCode = 1;
  const verdict = budget ? `, ${first > budget ? 'OVER' : 'within'} its budget of ${budget}` : '';
  console.log(
    `${name.padEnd(14)} ${first.toFixed(2).padStart(6)} kB${verdict}${lazy ? `; lazy chunks ${lazy.toFixed(1)} kB` : ''}`,
  );
}
