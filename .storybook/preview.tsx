import type { Preview } from '@storybook/react-vite';
import 'changelist/styles.css';
import '../stories/page.css';

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    theme: {
      toolbar: { title: 'Theme', icon: 'mirror', items: ['system', 'light', 'dark'], dynamicTitle: true },
    },
    direction: {
      toolbar: { title: 'Direction', icon: 'transfer', items: ['ltr', 'rtl'], dynamicTitle: true },
    },
  },
  initialGlobals: { theme: 'system', direction: 'ltr' },
  decorators: [
    (Story, { globals, viewMode }) => {
      const followsSystem = globals.theme === 'system';
      // Storybook's own docs pages are always light.
      const colorScheme = followsSystem ? (viewMode === 'docs' ? 'light' : 'light dark') : globals.theme;
      if (viewMode === 'story') document.documentElement.style.colorScheme = colorScheme;
      return (
        <div className="page" dir={globals.direction} style={{ colorScheme }}>
          <Story />
        </div>
      );
    },
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    options: { storySort: { order: ['FilterBuilder', ['Films'], 'ChangeList'] } },
  },
};

export default preview;
