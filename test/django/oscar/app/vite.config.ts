import { mergeConfig } from 'vite';
import films from '../../app/vite.config.ts';

export default mergeConfig(films, {
  // The tests read the library's development warnings.
  define: { 'process.env.NODE_ENV': '"development"' },
  build: { outDir: '../../.build/shop' },
});
