import type { Meta, StoryObj } from '@storybook/react-vite';
import { ChangelistProvider, readSettings, useMediaUrl, useSettings } from 'changelist';
import { expect } from 'storybook/test';
import { datasets, DATASETS_CREDIT } from './data/datasets';
import { Rows, Screen } from './parts/screen';

declare module 'changelist/core' {
  interface SiteSettings {
    SITE_NAME: string;
  }
}

export default { title: 'App/Site settings', component: ChangelistProvider } satisfies Meta<
  typeof ChangelistProvider
>;

// What Django makes of {{ site_settings|json_script:"site-settings" }}.
const JSON_SCRIPT = String.raw`<script id="site-settings" type="application/json">
  {"SITE_NAME": "Data \u0026 pictures", "MEDIA_URL": "/media/", "APP_MEDIA_URLS": {"icons": "https://cdn.example.com/icons/"}}
</script>`;

const files = datasets
  .slice(0, 5)
  .map(({ path }) => ({ path, app: path.endsWith('.png') ? 'icons' : 'tables' }));

function Downloads() {
  const { SITE_NAME } = useSettings();
  const mediaUrl = useMediaUrl();
  return (
    <Screen title={SITE_NAME} credit={DATASETS_CREDIT}>
      <Rows
        caption="Files"
        rows={files}
        columns={{
          App: ({ app }) => app,
          File: ({ path }) => <bdi>{path}</bdi>,
          URL: ({ app, path }) => <code dir="ltr">{mediaUrl(app, path)}</code>,
        }}
      />
    </Screen>
  );
}

/** The icons have a base URL of their own. The tables are in their app's folder under `MEDIA_URL`. */
export const FromThePage: StoryObj = {
  beforeEach() {
    document.head.insertAdjacentHTML('beforeend', JSON_SCRIPT);
    return () => document.getElementById('site-settings')?.remove();
  },
  render: () => (
    <ChangelistProvider settings={readSettings()}>
      <Downloads />
    </ChangelistProvider>
  ),
  async play({ canvas }) {
    await expect(canvas.getByRole('heading')).toHaveTextContent('Data & pictures');
    await expect(canvas.getByText('https://cdn.example.com/icons/7zip.png')).toBeVisible();
    await expect(canvas.getByText('/media/tables/airports.csv')).toBeVisible();
  },
};
