import { ChangeList, ChangelistProvider } from 'changelist';
import 'changelist/styles.css';
import { createRoot } from 'react-dom/client';

const asked = new URLSearchParams(location.search);
const fields = [
  'title',
  'genre',
  ...Array.from({ length: asked.has('wide') ? 20 : 1 }, (_, i) => `note${i}`),
];
const schema = Object.fromEntries(fields.map((name) => [name, { type: 'text' as const }]));
const source = Array.from({ length: 60 }, (_, id) => ({
  id,
  ...Object.fromEntries(fields.map((name) => [name, `The ${name} of film ${id}`])),
}));

const visits: string[] = [];
Object.assign(window, { host: { visits: () => visits } });

const FRAMES = {
  pane: { height: 500, marginTop: 100, overflow: 'auto' },
  card: { overflow: 'hidden' },
};

createRoot(document.querySelector('main')!).render(
  <ChangelistProvider router={{ url: '/', navigate: (href) => visits.push(href) }}>
    <div id="frame" style={FRAMES[asked.get('frame') as keyof typeof FRAMES]}>
      <ChangeList
        schema={schema}
        source={source}
        groupBy={asked.has('grouped') ? ['genre'] : undefined}
        defaultValue={{ pageSize: 50 }}
        {...(!asked.has('plain') && {
          columnChoice: true,
          savedViews: 'films',
          stickyHeader: { offset: '3rem' },
          rowHref: ({ id }) => `/films/${id}/`,
        })}
      />
      <div style={{ height: 1500 }} />
    </div>
  </ChangelistProvider>,
);
