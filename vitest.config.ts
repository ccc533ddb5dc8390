import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, mergeConfig } from 'vitest/config';
import { launchOptions } from './test/support/chromium.ts';
import { suggestServer } from './test/support/suggest-server.ts';
import viteConfig from './vite.config.ts';

const chromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  provider: playwright({ launchOptions }),
  viewport: { width: 1100, height: 800 },
  instances: [{ browser: 'chromium' as const }],
});

// Found late, a dependency makes Vite reload the page in the middle of a test.
const optimizeDeps = { entries: ['src/react/**/*.tsx', 'stories/**/*.tsx', 'test/browser/**/*.tsx'] };

export default mergeConfig(
  viteConfig,
  defineConfig({
    test: {
      testTimeout: 30_000,
      // Vitest would leave one core idle, which on two cores is half of them.
      maxWorkers: '100%',
      // The default of one second is too short while other test files load on a small machine.
      expect: { poll: { timeout: 10_000 } },
      projects: [
        {
          extends: true,
          test: {
            name: 'core',
            isolate: false,
            include: ['test/{core,docs,exports,lint,released,stories}/**/*.test.ts'],
          },
        },
        {
          extends: true,
          test: {
            name: 'react',
            include: ['test/{react,docs,released}/**/*.test.tsx', 'test/promises/*.test.tsx'],
            environment: 'jsdom',
            setupFiles: 'test/support/jsdom.ts',
          },
        },
        {
          extends: true,
          test: {
            name: 'react-18',
            include: ['test/promises/*.test.tsx'],
            environment: 'jsdom',
            setupFiles: ['test/promises/react-18.ts', 'test/support/jsdom.ts'],
            sequence: { setupFiles: 'list' },
          },
        },
        { extends: true, test: { name: 'served', include: ['test/promises/served.test.ts'] } },
        {
          test: {
            name: 'types',
            include: [],
            typecheck: {
              enabled: true,
              include: ['test/types/*.test-d.{ts,tsx}'],
              tsconfig: 'test/types/tsconfig.json',
            },
          },
        },
        {
          test: {
            name: 'package',
            include: ['test/package/*.test.ts'],
            testTimeout: 600_000,
            hookTimeout: 600_000,
          },
        },
        {
          extends: true,
          test: {
            name: 'hosts',
            include: ['test/hosts/**/*.test.ts'],
            testTimeout: 120_000,
            hookTimeout: 300_000,
            fileParallelism: false,
          },
        },
        {
          extends: true,
          test: {
            name: 'django',
            include: ['test/django/*.test.ts'],
            testTimeout: 300_000,
            hookTimeout: 120_000,
            fileParallelism: false,
          },
        },
        {
          extends: true,
          test: {
            name: 'oscar',
            include: ['test/django/oscar/*.test.ts'],
            testTimeout: 120_000,
            hookTimeout: 120_000,
          },
        },
        {
          extends: true,
          optimizeDeps,
          plugins: [suggestServer()],
          test: {
            name: 'browser',
            include: ['test/browser/**/*.test.tsx'],
            setupFiles: 'test/support/patience.ts',
            browser: chromium(),
          },
        },
        {
          extends: true,
          optimizeDeps,
          plugins: [storybookTest()],
          test: { name: 'stories', testTimeout: 120_000, browser: chromium() },
        },
      ],
    },
  }),
);
