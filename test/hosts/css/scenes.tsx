import * as cl from 'changelist';
import { byField } from 'changelist/core';
import { components, rootless, TEXT } from '../../promises/components';

const schema = {
  title: { type: 'text' },
  year: { type: 'integer' },
  seen: { type: 'boolean' },
  genre: { type: 'text', choices: ['Drama', 'Horror'].map((value) => ({ value, label: value })) },
};
const rows = [
  { id: 1, title: 'Alien', year: 1979, seen: true, genre: 'Horror' },
  { id: 2, title: 'Fargo', year: 1996, seen: false, genre: 'Drama' },
];
const lists = ['and', ['icontains', 'title', 'a'], ['in', 'year', [1979, 1996]], ['exact', 'genre', 'Drama']];

function Warned() {
  const builder = cl.useFilterBuilder({
    schema,
    defaultValue: ['and', ['gt', 'year', 5], ['lt', 'year', 2]],
  });
  return (
    <cl.FilterInsights builder={builder} rows={rows} children={<cl.FilterBuilder builder={builder} />} />
  );
}

/** What is shown, and what is then clicked to open a popup or a part. */
export const scenes = {
  ...Object.fromEntries(
    Object.entries(components)
      .filter(([name]) => !rootless.includes(name) || name.endsWith('Editor'))
      .map(([name, draw]) => [name, { draw: (root) => draw(TEXT, root) }]),
  ),
  FilterInsights: { draw: (root) => components.FilterInsights(TEXT, root), waitFor: '[data-part=count]' },
  'chips with lists': { draw: (root) => <cl.FilterChips {...root} schema={schema} defaultValue={lists} /> },
  'an invalid spec': {
    draw: (root) => <cl.FilterBuilder {...root} schema={schema} defaultValue={['gt', 'nothing', 1]} />,
  },
  'a warning': { draw: () => <Warned />, waitFor: '[data-part=notice]' },
  'a form with classes': {
    draw(root) {
      const parts = ['errors', 'field', 'label', 'input', 'help', 'error', 'actions', 'submit'];
      const classNames = Object.fromEntries(parts.map((part) => [part, root.className]));
      return <cl.AutoForm schema={schema} onSubmit={() => {}} classNames={classNames} />;
    },
    click: '[type=submit]',
    waitFor: '[data-part=error]',
  },
  'no rows': { draw: () => <cl.ChangeList schema={schema} source={[]} /> },
  'a search': {
    draw: () => <cl.ChangeList schema={schema} source={rows} searchFields={['title']} groupBy={['genre']} />,
  },
  aggregates: {
    draw: () => (
      <cl.Outliner
        items={rows}
        sectionizers={[byField('genre', { aggregates: { Films: (films) => films.length } })]}
        children={() => 'Rows'}
      />
    ),
  },
  'the field picker': {
    draw: () => components.FilterBuilder(TEXT),
    click: '[data-part=field]',
    waitFor: '[data-part=option]',
  },
  'saved filters': {
    draw: () => components.SavedFilters(TEXT),
    click: '[data-part=trigger]',
    waitFor: '[data-part=save-form]',
  },
  'an open query': {
    draw: () => components.SqlDebugPanel(TEXT),
    click: '[data-part=expand]',
    waitFor: 'pre',
  },
};
