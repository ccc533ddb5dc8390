import { join } from 'node:path';
import ts from 'typescript';

// As a strict consumer compiles them.
export const STRICT = {
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: false,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: [],
};

/** A package's typed entries: the name that a program imports, and the file that declares it. */
export const entriesOf = ({ name, exports }, folder) =>
  Object.entries(exports)
    .map(([path, target]) => [path, target.types ?? target.replace(/\.js$/, '.d.ts')])
    .filter(([, types]) => types.endsWith('.d.ts'))
    .map(([path, types]) => ({ name: name + path.slice(1), file: join(folder, types) }));

/** Compiles files from the disk, or from `inMemory`, a Map of paths to texts. It throws where they have errors. */
export function compile(files, inMemory = new Map(), options = STRICT) {
  const host = ts.createCompilerHost(options);
  host.fileExists = (path) => inMemory.has(path) || ts.sys.fileExists(path);
  host.readFile = (path) => inMemory.get(path) ?? ts.sys.readFile(path);
  host.directoryExists = undefined;
  const program = ts.createProgram(files, options, host);
  // Stripping `@internal` can leave a name that nothing declares.
  const problems = ts.getPreEmitDiagnostics(program);
  if (problems.length > 0)
    throw new Error(`The declarations do not compile:\n${ts.formatDiagnostics(problems, host)}`);
  return program;
}
