import { AutoComplete, AutoForm, FilterBuilder, SavedFilters, SortableList } from 'changelist';
import css from '../../../src/react/styles.css?inline';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const host = document.querySelector('main');
const shadow = host.attachShadow({ mode: 'open' });
shadow.appendChild(document.createElement('style')).textContent = css;
const mount = shadow.appendChild(document.createElement('div'));

const schema = { title: { type: 'text' }, year: { type: 'integer' } };
const spec = ['and', ['gt', 'year', 1], ['gt', 'year', 2], ['gt', 'year', 3]];
const people = ['Agnes Varda', 'David Lynch'].map((label, i) => ({ id: i + 1, label }));

let root, value;
const onChange = (next) => (value = next);

const scenes = {
  filter: <FilterBuilder schema={schema} defaultValue={spec} onChange={onChange} />,
  saved: <SavedFilters storageKey="shadow" schema={schema} defaultValue={spec} />,
  sortable: (
    <SortableList
      aria-label="People"
      defaultValue={people}
      onChange={onChange}
      children={(row) => row.label}
    />
  ),
  director: (
    <form>
      <AutoComplete label="Director" name="director" source={people} defaultValue={1} />
      <button type="reset">Reset</button>
    </form>
  ),
  form: <AutoForm schema={schema} onSubmit={() => {}} />,
};

function show(name) {
  root?.unmount();
  value = null;
  root = createRoot(mount);
  flushSync(() => root.render(scenes[name]));
}

window.host = {
  show,
  value: () => value,
  focused: () => shadow.activeElement?.dataset.part ?? null,
  focus: (selector) => shadow.querySelector(selector).focus(),
  count: (selector) => shadow.querySelectorAll(selector).length,
  read: (selector, property) => shadow.querySelector(selector)[property],
  styleOf: (selector, property) =>
    getComputedStyle(shadow.querySelector(selector)).getPropertyValue(property),
  // The page outside.
  setUp(style, dir) {
    document.body.style.cssText = style;
    document.dir = dir;
  },
};
