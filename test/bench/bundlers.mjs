// Each bundles a module's text against the built library, without the peers, and gives the chunks that come of it.
import { resolve } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

const PEERS = ['react', 'react-dom', '@tanstack/react-query'];

async function withVite(source) {
  // Inside the package, so that it finds `changelist` through the exports map.
  const input = resolve('entry.js');
  const { output } = await vite.build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === input ? id : null),
        load: (id) => (id === input ? source : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        preserveEntrySignatures: 'allow-extension',
        // The last is the bundler's own loader of lazy chunks, which an app has once whatever it imports.
        external: [...PEERS.map((name) => new RegExp(`^${name}($|/)`)), /vite\/preload-helper/],
      },
    },
  });
  return output
    .filter(({ code }) => code)
    .map(({ fileName, code, isEntry, imports, modules }) => ({
      fileName,
      code,
      isEntry,
      imports,
      modules: Object.entries(modules).map(([id, { renderedLength }]) => ({ id, bytes: renderedLength })),
    }));
}

async function withEsbuild(source) {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: source, resolveDir: resolve() },
    // The project's own would map `changelist` to the source.
    tsconfigRaw: {},
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    external: PEERS,
    outdir: 'out',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return Object.entries(metafile.outputs).map(([fileName, { entryPoint, imports, inputs }]) => ({
    fileName,
    code: outputFiles.find(({ path }) => path === resolve(fileName)).text,
    isEntry: entryPoint === '<stdin>',
    imports: imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path),
    modules: Object.entries(inputs).map(([id, { bytesInOutput }]) => ({ id, bytes: bytesInOutput })),
  }));
}

export const BUNDLERS = { Vite: withVite, esbuild: withEsbuild };

/** The chunks of the first load, and those that are fetched later. */
export async function bundle(bundler, source) {
  const chunks = await BUNDLERS[bundler](source);
  const first = new Set(chunks.filter(({ isEntry }) => isEntry));
  if (first.size !== 1) throw new Error(`${bundler} made ${first.size} entry chunks.`);
  for (const { imports } of first)
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  return { first: [...first], lazy: chunks.filter((chunk) => !first.has(chunk)) };
}
