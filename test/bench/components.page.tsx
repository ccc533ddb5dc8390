import { AutoComplete, ChangeList, FilterBuilder, FilterEditor } from 'changelist';
import 'changelist/styles.css';
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { QueryBuilder } from 'react-querybuilder';
import 'react-querybuilder/dist/query-builder.css';
import { films, filmSchema } from '../../stories/data/films';

const root = createRoot(document.querySelector('main'));
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const names = many(20, (i) => `field_${i}`);
const schema = Object.fromEntries(names.map((name) => [name, { type: 'text' }]));
const fields = names.map((name) => ({ name, label: name }));

function Ours({ size }) {
  const [spec, setSpec] = useState(() => [
    'and',
    ...many(size, (i) => ['icontains', names[i % 20], `v${i}`]),
  ]);
  window.firstValue = spec[1][2];
  return <FilterBuilder schema={schema} value={spec} onChange={setSpec} />;
}

function Peer({ size }) {
  const [query, setQuery] = useState(() => ({
    id: 'root',
    combinator: 'and',
    rules: many(size, (i) => ({ id: `${i}`, field: names[i % 20], operator: 'contains', value: `v${i}` })),
  }));
  window.firstValue = query.rules[0].value;
  return <QueryBuilder fields={fields} query={query} onQueryChange={setQuery} />;
}

const film = (i) => ({ ...films[i % films.length], id: i });

const screens = {
  ours: (size) => <Ours size={size} />,
  'react-querybuilder': (size) => <Peer size={size} />,
  AutoComplete: (size) => (
    <AutoComplete label="Film" source={many(size, (id) => ({ id, label: `${film(id).title} ${id}` }))} />
  ),
  FilterEditor: (size) => (
    <FilterEditor
      schema={filmSchema}
      rows={many(size, (id) => ({ ...film(id), title: `${film(id).title} ${id}` }))}
    />
  ),
  ChangeList: (size) => (
    <ChangeList
      schema={filmSchema}
      source={many(size, film)}
      defaultValue={{ ordering: ['-rating'], filter: ['gte', 'rating', 5] }}
    />
  ),
};

const show = (element) => flushSync(() => root.render(element));
const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function timedWithLayout(step) {
  const start = performance.now();
  step();
  document.body.getBoundingClientRect();
  return performance.now() - start;
}

window.bench = {
  /** Until the frame that shows it has been painted. */
  async mount(name, size) {
    const element = screens[name](size);
    const start = performance.now();
    show(element);
    await painted();
    return performance.now() - start;
  },
  /** The script and layout that one keystroke causes. */
  async keystroke(text) {
    const input = document.querySelector('input[type="text"]');
    input.focus();
    await painted();
    return timedWithLayout(() => flushSync(() => document.execCommand('insertText', false, text)));
  },
  /** Starts noting the time from each real key press to the next paint. */
  watchKeys() {
    window.keyTimes = [];
    addEventListener(
      'keydown',
      ({ timeStamp }) => void painted().then(() => window.keyTimes.push(performance.now() - timeStamp)),
      true,
    );
  },
};
