// Spells out the built `export *` list, in the two forms that let Next.js send a server component only what it imports.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = join(process.argv[2] ?? 'dist', 'react');

let barrel = '';
for (const file of readdirSync(join(folder, 'entries')).filter((name) => name.endsWith('.js'))) {
  const names = Object.keys(await import(pathToFileURL(join(folder, 'entries', file))));
  barrel += `export { ${names.join(', ')} } from './entries/${file}';\n`;
}

// Turbopack follows a name to its entry, but not through `export *`, and sends all of a 'use client' module.
writeFileSync(join(folder, 'index.js'), barrel);
// Next's webpack plugin sends every 'use client' module that a barrel mentions, but only the used names of one.
writeFileSync(join(folder, 'index.webpack.js'), `'use client';\n${barrel}`);
