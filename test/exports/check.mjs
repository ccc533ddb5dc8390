// Compares the built package's public types with snapshot.txt, or with `--update` rewrites it.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const root = join(import.meta.dirname, '../..');
const snapshot = join(import.meta.dirname, 'snapshot.txt');
const { name: packageName, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.entries(exports)
  .filter(([, target]) => target.types)
  .map(([path, { types }]) => ({ name: packageName + path.slice(1), file: join(root, types) }));

function fail(message) {
  console.error(message);
  process.exit(1);
}

for (const { file } of entries)
  if (!existsSync(file)) fail(`${file} is missing. Run \`npm run build\` first.`);

// As a strict consumer compiles them. Stripping `@internal` can leave a name that nothing declares.
const options = {
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
};
const host = ts.createCompilerHost(options);
const program = ts.createProgram(
  entries.map(({ file }) => file),
  options,
  host,
);
const problems = ts.getPreEmitDiagnostics(program);
if (problems.length > 0)
  fail(`The built declarations do not compile:\n${ts.formatDiagnostics(problems, host)}`);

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
