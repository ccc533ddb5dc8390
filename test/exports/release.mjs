// The last release's declarations, kept in one file, since CI may have no history to build them from.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { compile, entriesOf } from './program.mjs';

const RECORD = join(import.meta.dirname, 'released.txt');
const HEADING = '//// ';

export function recordDeclarations(checkout) {
  const { name, version, type, exports } = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));
  const program = compile(entriesOf({ name, exports }, checkout).map(({ file }) => file));
  const printer = ts.createPrinter({ removeComments: true });
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(join(checkout, 'dist/')))
    .map((file) => `${HEADING}${relative(checkout, file.fileName)}\n${printer.printFile(file)}`)
    .sort();
  const manifest = `${HEADING}package.json\n${JSON.stringify({ name, version, type, exports }, null, 2)}\n`;
  writeFileSync(RECORD, [manifest, ...files].join(''));
}

/** The record as a package in memory. It lies inside the project, so both versions share one React. */
export function readRelease() {
  const folder = join(import.meta.dirname, 'released');
  const files = new Map();
  for (const section of readFileSync(RECORD, 'utf8').split(HEADING).slice(1)) {
    const [path, ...lines] = section.split('\n');
    files.set(join(folder, path), lines.join('\n'));
  }
  const manifest = JSON.parse(files.get(join(folder, 'package.json')));
  return { manifest, files, entries: entriesOf(manifest, folder) };
}
