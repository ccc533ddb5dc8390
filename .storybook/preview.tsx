import type { Preview } from '@storybook/react-vite';
import 'changelist/styles.css';
import { configure } from 'storybook/test';
import '../stories/page.css';
import { Language } from '../stories/parts/language';
import { DocsPage, withoutPlay } from './docs-page';

// The default of one second is too short for a lazy chunk on a busy machine.
configure({ asyncUtilTimeout: 15_000 });

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    theme: {
      toolbar: { title: 'Theme', icon: 'mirror', items: ['system', 'light', 'dark'], dynamicTitle: true },
    },
    language: {
      toolbar: {
        title: 'Language',
        icon: 'globe',
        dynamicTitle: true,
        items: [
          { value: 'en', title: 'English' },
          { value: 'de', title: 'Deutsch' },
          { value: 'es', title: 'Español' },
          { value: 'fr', title: 'Français' },
          { value: 'ja', title: '日本語' },
          { value: 'ar', title: 'العربية' },
        ],
      },
    },
    direction: {
      toolbar: { title: 'Direction', icon: 'transfer', items: ['ltr', 'rtl'], dynamicTitle: true },
    },
  },
  initialGlobals: { theme: 'system', language: 'en', direction: 'ltr' },
  decorators: [
    (Story, { globals, viewMode }) => {
      const followsSystem = globals.theme === 'system';
      // Storybook's own docs pages are always light.
      const colorScheme = followsSystem ? (viewMode === 'docs' ? 'light' : 'light dark') : globals.theme;
      if (viewMode === 'story') document.documentElement.style.colorScheme = colorScheme;
      const { language } = globals;
      return (
        <div
          className="page"
          lang={language}
          dir={language === 'ar' ? 'rtl' : globals.direction}
          style={{ colorScheme }}
        >
          <Language tag={language}>
            <Story />
          </Language>
        </div>
      );
    },
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    // The source as written: a dynamic one would spell out every row of the data.
    docs: { page: DocsPage, source: { type: 'code', transform: withoutPlay } },
    options: {
      storySort: {
        // Storybook opens on the first of these.
        // prettier-ignore
        order: [
          'The whole screen',
          'Components', ['FilterBuilder', 'Outliner', 'DiggPaginator', 'NamePaginator', 'Highlight and SearchExcerpt', 'AutoComplete', 'ActiveNavLink', 'SqlDebugPanel'],
          'List', ['ChangeList', 'Facets', 'Actions and export', 'Columns and views', 'Sections and letters from a server'],
          'Filter', ['FilterEditor', 'Expressions', 'Locked rules and limits', 'FilterText', 'FilterInsights', 'SavedFilters'],
          'Inputs', 'Records', 'App', 'Guides',
        ],
      },
    },
  },
};

export default preview;
