import type { StorybookConfig } from '@storybook/react-vite';
import tailwindcss from '@tailwindcss/vite';
import type { Plugin } from 'vite';

/** Does for the source what `browser` in package.json does for the build. */
const asInBrowser: Plugin = {
  name: 'as-in-browser',
  enforce: 'pre',
  resolveId(id, importer) {
    return id === './bundled-extras.js' ? this.resolve('./bundled-extras.browser.ts', importer) : null;
  },
};

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  // For the kit in stories/kits/. The plugin leaves alone any style sheet that does not use Tailwind.
  viteFinal: (vite) => ({ ...vite, plugins: [...(vite.plugins ?? []), tailwindcss(), asInBrowser] }),
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      // A component that renders no element of its own is in a .ts file.
      include: ['src/react/**/*.ts', 'src/react/**/*.tsx'],
      // It would take an object of props for a component, and add members that then reach the DOM.
      exclude: ['src/react/shared/{controls,popups}/**'],
      propFilter: ({ parent }) => !parent?.fileName.includes('node_modules'),
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
    },
  },
};

export default config;
