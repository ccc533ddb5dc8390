import { defineConfig } from 'vite';
import library from '../../../vite.config.ts';

export default defineConfig({
  plugins: library.plugins,
  resolve: library.resolve,
  base: '/static/',
  logLevel: 'error',
  build: { outDir: '../.build/app', emptyOutDir: true },
});
