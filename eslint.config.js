import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importOrder } from './test/lint/import-order.js';

// A file may import from its own area, and from those before it. docs/architecture.md draws them.
const AREAS = {
  core: ['base', 'spec', 'backends', 'search', 'list', 'filter', 'server', 'records', 'app'],
  react: ['shared', 'search', 'server', 'inputs', 'filter', 'records', 'list', 'debug', 'app', 'entries'],
  locales: [],
};

const domOnly = Object.keys(globals.browser).filter((name) => !(name in globals['shared-node-browser']));

export default defineConfig(
  globalIgnores(['dist', 'storybook-static', '**/.build']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', 'no-implied-eval': 'error' },
  },
  { files: ['src/react/**', 'stories/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**'],
    plugins: { project: { rules: { 'import-order': importOrder } } },
    rules: {
      'project/import-order': ['error', AREAS],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]', message: "Users' text stays text." },
      ],
    },
  },
  {
    files: ['src/core/**'],
    rules: {
      'no-restricted-globals': ['error', ...domOnly, 'navigator', 'localStorage', 'process'],
    },
  },
);
