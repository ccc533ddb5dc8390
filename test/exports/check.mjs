// Checks that the built package's public types have only gained since the last release.
// Then compares them with snapshot.txt, or with `--update` rewrites it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { findBreaks } from './gains.mjs';
import { compile, entriesOf } from './program.mjs';
import { readRelease } from './release.mjs';

// A program gets these from the library and hands them back. It may write any other type, such as a Resource, itself.
const MADE_BY_LIBRARY = [
  'Counting',
  'FieldType',
  'FilterBuilderState',
  'FilterGroup',
  'FilterRule',
  'Mend',
  'QueryGroup',
  'Routes',
  'Section',
  'SecureRoutes',
  'SpecError',
  'SqlLog',
];

const root = join(import.meta.dirname, '../..');
const snapshot = join(import.meta.dirname, 'snapshot.txt');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = entriesOf(manifest, root);

function fail(message) {
  console.error(message);
  process.exit(1);
}

for (const { file } of entries)
  if (!existsSync(file)) fail(`${file} is missing. Run \`npm run build\` first.`);

const release = readRelease();
const program = compile(
  [...entries, ...release.entries].map(({ file }) => file),
  release.files,
);

const breaks = [
  ...Object.keys(release.manifest.exports)
    .filter((path) => !manifest.exports[path])
    .map((path) => `package.json no longer exports ${path}`),
  ...release.entries.flatMap(({ name, file }) => {
    const current = entries.find((entry) => entry.name === name);
    if (!current) return [`${name} has no types`];
    return findBreaks(program, file, current.file, MADE_BY_LIBRARY).map((fault) => `${name}: ${fault}`);
  }),
];
if (breaks.length > 0)
  fail(
    `These changes break programs written for ${release.manifest.version}. Keep the released form working, and add the new one beside it.\n\n${breaks.join('\n')}`,
  );

const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });
const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** The top-level statements of this package that declare a symbol. */
function statementsOf(symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      ({ parent }) => parent && ts.isSourceFile(parent) && !program.isSourceFileFromExternalLibrary(parent),
    )
    .filter(({ parent }) => !program.isSourceFileDefaultLibrary(parent));
}

function print(symbol) {
  return statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
    .map((text) => text.replace(/^(export )?(declare )?/, '').replace(/import\("\.[^"]*"\)\./g, ''))
    .join('\n');
}

// A type that an export mentions is part of the promise, whether or not it can be imported.
const reached = new Set();
function reach(symbol) {
  if (reached.has(symbol) || statementsOf(symbol).length === 0) return;
  reached.add(symbol);
  statementsOf(symbol).forEach(function visit(node) {
    const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (mentioned) reach(resolve(mentioned));
    ts.forEachChild(node, visit);
  });
}

function section(title, items) {
  const sorted = items.toSorted(([a, x], [b, y]) => a.localeCompare(b, 'en') || x.localeCompare(y, 'en'));
  return [`# ${title}`, ...sorted.map(([name, text]) => `## ${name}\n${text}`)].join('\n\n');
}

const exported = new Set();
const sections = entries.map(({ name, file }) => {
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  for (const symbol of symbols.map(resolve)) {
    exported.add(symbol);
    reach(symbol);
  }
  // The barrel's section has already declared them.
  if (file.includes('/entries/'))
    return `# ${name}\n\n${symbols
      .map((symbol) => symbol.name)
      .sort()
      .join('\n')}`;
  return section(
    name,
    symbols.map((symbol) => [symbol.name, print(resolve(symbol))]),
  );
});
const mentioned = [...reached].filter((symbol) => !exported.has(symbol));
sections.push(
  section(
    'Mentioned above, and not exported',
    mentioned.map((symbol) => [symbol.name, print(symbol)]),
  ),
);
const actual = `${sections.join('\n\n')}\n`;

if (process.argv.includes('--update')) writeFileSync(snapshot, actual);
else if (actual !== readFileSync(snapshot, 'utf8')) {
  spawnSync('diff', ['-u', snapshot, '-'], { input: actual, stdio: ['pipe', 'inherit', 'inherit'] });
  fail(
    'The public exports have changed. If that is meant, run `npm run exports:update` and commit the snapshot.',
  );
}
console.log(`${exported.size} exports, and ${mentioned.length} types that they mention.`);
