import { createTheme, Paper, ThemeProvider } from '@mui/material';
import type { Decorator, Meta, StoryObj } from '@storybook/react-vite';
import { AutoForm, ChangeList, ChangelistProvider } from 'changelist';
import type { FormSchema } from 'changelist/core';
import { useState } from 'react';
import { films, FILMS_CREDIT, filmSchema } from './data/films';
import { MuiKit } from './kits/mui';
import muiSource from './kits/mui.tsx?raw';
import { ShadcnKit } from './kits/shadcn';
import tailwind from './kits/shadcn.css?inline';
import shadcnSource from './kits/shadcn.tsx?raw';
import { tourForm, tourList } from './kits/tour';
import { Screen } from './parts/screen';

const START = '/films?filter=["and",["in","genre",["Drama"]],["gte","rating",7.5]]';

function Films() {
  const [url, navigate] = useState(START);
  return (
    <Screen title="Films" credit={FILMS_CREDIT}>
      <ChangelistProvider router={{ url, navigate }}>
        <ChangeList
          schema={filmSchema}
          source={films}
          columns={['title', 'genre', 'director', 'released', 'rating', 'votes']}
          searchFields={['title', 'director']}
          facets={['certificate', 'budget']}
          defaultValue={{ pageSize: 10 }}
          inUrl
        />
      </ChangelistProvider>
    </Screen>
  );
}

const directors = [...new Set(films.flatMap((film) => film.director ?? []))].sort();

const formSchema = {
  title: { type: 'text', required: true },
  director: { type: 'text', choices: directors.map((value) => ({ value, label: value })) },
  released: { type: 'date', nullable: true },
  seen: { type: 'boolean' },
  review: { type: 'text', multiline: true },
} satisfies FormSchema;

function Form() {
  const [sent, setSent] = useState<object>();
  return (
    <Screen title="Add a film" credit={FILMS_CREDIT}>
      <AutoForm schema={formSchema} onSubmit={setSent} style={{ maxWidth: '32rem' }} />
      <code data-testid="sent">{JSON.stringify(sent)}</code>
    </Screen>
  );
}

const inMui: Decorator = (Story, { globals, viewMode }) => {
  const followsSystem = globals.theme === 'system' && viewMode === 'story';
  const isDark = followsSystem
    ? matchMedia('(prefers-color-scheme: dark)').matches
    : globals.theme === 'dark';
  return (
    <ThemeProvider
      theme={createTheme({ palette: { mode: isDark ? 'dark' : 'light' }, direction: globals.direction })}
    >
      <Paper elevation={0} sx={{ typography: 'body2' }}>
        <MuiKit>
          <Story />
        </MuiKit>
      </Paper>
    </ThemeProvider>
  );
};

const inShadcn: Decorator = (Story) => (
  <ShadcnKit>
    <style>{tailwind}</style>
    <Story />
  </ShadcnKit>
);

const meta = {
  title: 'Guides/Your own controls',
  // Tailwind's reset would restyle a docs page.
  parameters: { docs: { story: { inline: false, height: '46rem' } } },
} satisfies Meta;

export default meta;
type Story = StoryObj<typeof meta>;

const source = (code: string) => ({ docs: { source: { code, language: 'tsx' } } });

/** The provider's `components` replace every control. "Show code" has the whole kit. */
export const Mui: Story = {
  name: 'MUI',
  decorators: inMui,
  parameters: source(muiSource),
  render: () => <Films />,
  play: tourList,
};

/** Tailwind, Radix, cmdk and Lucide, as shadcn/ui puts them together. "Show code" has the whole kit. */
export const Shadcn: Story = {
  name: 'shadcn/ui',
  decorators: inShadcn,
  parameters: source(shadcnSource),
  render: () => <Films />,
  play: tourList,
};

/** The same screen, and the same test, with no kit. */
export const BuiltIn: Story = { name: 'Built-in', render: () => <Films />, play: tourList };

/** One kit serves every component. */
export const MuiForm: Story = { name: 'MUI form', decorators: inMui, render: () => <Form />, play: tourForm };

export const ShadcnForm: Story = {
  name: 'shadcn/ui form',
  decorators: inShadcn,
  render: () => <Form />,
  play: tourForm,
};
