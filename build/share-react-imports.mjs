// esbuild repeats an import of React for each module that has one, under a new name each time. So the built modules
// take each of React's names from one module of ours.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const folder = join(process.argv[2] ?? 'dist', 'react');
const shared = join(folder, 'from-react');

/** As tsc writes it: on one line, from the line's start. */
const IMPORT = /^import \{([^}]+)\} from ['"](react|react\/jsx-runtime)['"];$/gm;

function share(from, name) {
  // The runtime's three names go together in nearly every component. Any other is paid for only where it is used.
  const [file, names] = from === 'react' ? [name, name] : ['jsx-runtime', 'Fragment, jsx, jsxs'];
  const path = join(shared, `${file}.js`);
  writeFileSync(path, `export { ${names} } from '${from}';\n`);
  return path;
}

function rewrite(file) {
  const code = readFileSync(file, 'utf8').replace(IMPORT, (_, list, from) =>
    (list.match(/\w+(?: as \w+)?/g) ?? [])
      .map((binding) => {
        const path = relative(dirname(file), share(from, binding.split(' ')[0]));
        return `import { ${binding} } from '${path.startsWith('.') ? '' : './'}${path.replaceAll(sep, '/')}';`;
      })
      .join('\n'),
  );
  writeFileSync(file, code);
}

mkdirSync(shared, { recursive: true });
for (const name of readdirSync(folder, { recursive: true }))
  if (name.endsWith('.js')) rewrite(join(folder, name));
