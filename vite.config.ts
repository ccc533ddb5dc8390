import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { underUtilities } from './build/under-utilities.ts';
import manifest from './package.json' with { type: 'json' };

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const modules = Object.entries(manifest.exports)
  .map(([path, target]) => [path, typeof target === 'string' ? target : target.default] as const)
  .filter(([, built]) => built.endsWith('.js'))
  .map(([path, built]) => ({
    find: new RegExp(`^changelist${path.slice(1)}$`),
    replacement: local(built.replace('dist', 'src').replace(/js$/, 'ts')),
  }));

// Stories and tests import the library by its public names. tsc builds the modules, and Vite only the style sheet.
export default defineConfig({
  plugins: [react()],
  resolve: {
    alias: [
      ...modules,
      { find: 'changelist/styles.css', replacement: local('src/react/styles.css') },
      // The package's exports map offers only a loader that fetches its files from a CDN.
      { find: 'vega-datasets', replacement: local('node_modules/vega-datasets') },
    ],
  },
  css: { postcss: { plugins: [underUtilities] } },
  // Bundled ahead, it would lose the WebAssembly files that lie beside it.
  optimizeDeps: { exclude: ['@electric-sql/pglite'] },
  build: {
    cssMinify: false,
    rolldownOptions: { input: local('src/react/styles.css'), output: { assetFileNames: 'styles.css' } },
  },
});
