import { createRequire } from 'node:module';

// An alias in Vite would not reach the dependencies that Node loads itself. Node's module cache reaches them all.
const require = createRequire(import.meta.url);
const entries = [
  'react',
  'react/jsx-runtime',
  'react/jsx-dev-runtime',
  'react-dom',
  'react-dom/client',
  'react-dom/server',
  'react-dom/test-utils',
];

for (const entry of entries) {
  const older = require.resolve(entry.replace(/^[^/]+/, '$&-18'));
  require(older);
  require.cache[require.resolve(entry)] = require.cache[older];
}
