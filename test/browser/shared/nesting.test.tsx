import * as cl from 'changelist';
import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import { components, rootless, TEXT } from '../../promises/components';
import { mount } from '../../support/browser';

const schema = { n: { type: 'integer' }, t: { type: 'text' } };
const rows = [
  { id: 1, n: 1, t: 'a' },
  { id: 2, n: 2, t: 'b' },
];
const CONTRADICTION = ['and', ['gt', 'n', 5], ['lt', 'n', 2]];
const outline = { items: rows, sectionizers: ['t'], collapsible: true };
const widgetsOf = (slot) => ({ byField: { n: () => slot } });
const filterOf = (slot, spec) => ({ schema, widgets: widgetsOf(slot), defaultValue: spec });
const listOf = (slot) => ({ schema, source: rows, columns: [{ label: 'Slot', render: () => slot }] });

function Insights({ children, spec }) {
  const builder = cl.useFilterBuilder({ schema, defaultValue: spec });
  return <cl.FilterInsights builder={builder} rows={rows} children={children} />;
}

function Unreadable({ onChange, children }) {
  useEffect(() => onChange({ text: '?', message: 'Not a number' }), []);
  return children;
}

/** Every place where an app can put its own elements inside a component. */
const hosts = {
  'AutoComplete, label': (slot) => <cl.AutoComplete label={slot} source={[]} />,
  'AutoForm, children': (slot) => <cl.AutoForm schema={schema} onSubmit={() => {}} children={slot} />,
  'AutoForm, widget': (slot) => <cl.AutoForm schema={schema} onSubmit={() => {}} widgets={widgetsOf(slot)} />,
  'ChangeList, actions': (slot) => <cl.ChangeList schema={schema} source={rows} actions={slot} />,
  'ChangeList, cell': (slot) => <cl.ChangeList {...listOf(slot)} />,
  'ChangeList, children': (slot) => <cl.ChangeList schema={schema} source={rows} children={() => slot} />,
  'FilterBuilder, widget': (slot) => <cl.FilterBuilder {...filterOf(slot, ['gt', 'n', 1])} />,
  'FilterBuilder, widget of a list in a group': (slot) => (
    <cl.FilterBuilder
      {...filterOf(slot, ['and', ['exact', 't', 'a'], ['or', ['in', 'n', [1, 2]], ['exact', 't', 'b']]])}
    />
  ),
  'FilterBuilder, widget of an invalid rule': (slot) => (
    <cl.FilterBuilder
      {...filterOf(slot, ['gt', 'n', 1])}
      widgets={{ byField: { n: (props) => <Unreadable {...props} children={slot} /> } }}
    />
  ),
  'FilterBuilder, widget when narrow': (slot) => (
    <cl.FilterBuilder {...filterOf(slot, ['gt', 'n', 1])} style={{ width: 360 }} />
  ),
  'FilterChips, widget': (slot) => <cl.FilterChips {...filterOf(slot, ['gt', 'n', 1])} />,
  'FilterEditor, widget': (slot) => (
    <cl.FilterEditor {...filterOf(slot, ['gt', 'n', 1])} defaultView="tree" />
  ),
  'FilterInsights, children': (slot) => <Insights spec={CONTRADICTION} children={slot} />,
  'NamePaginator, children': (slot) => (
    <cl.NamePaginator items={rows} on="t" perPage={1} children={() => slot} />
  ),
  'Outliner, children': (slot) => <cl.Outliner {...outline} children={() => slot} />,
  'Outliner, contents': (slot) => <cl.Outliner {...outline} contents={slot} />,
  'SortableList, children': (slot) => (
    <cl.SortableList aria-label="Rows" defaultValue={rows} children={() => slot} />
  ),
  'VirtualOutliner, children': (slot) => <cl.VirtualOutliner {...outline} children={() => slot} />,
  'VirtualOutliner, header': (slot) => (
    <cl.VirtualOutliner {...outline} renderHeader={() => slot} children={(row) => row.t} />
  ),
};

const guests = {
  ...Object.fromEntries(
    Object.entries(components)
      .filter(([name]) => !rootless.includes(name))
      .map(([name, draw]) => [name, draw(TEXT)]),
  ),
  'ChangeList with no rows': <cl.ChangeList schema={schema} source={[]} />,
  'FilterInsights with a warning': <Insights spec={CONTRADICTION} />,
  'Outliner, closed': <cl.Outliner {...outline} />,
  'Outliner with no sections': <cl.Outliner items={rows} sectionizers={[]} children={() => 'Rows'} />,
  'SortableList with no rows': <cl.SortableList aria-label="Rows" defaultValue={[]} />,
};

// Inheritance is meant to pass, so the box stops it. Its size is fixed, so that what it holds moves nothing outside.
const BOX = { all: 'initial', display: 'block', contain: 'strict', width: 700, height: 100 };
const box = (
  <div>
    <div data-box="" style={BOX} />
  </div>
);

function propertiesOf(rules) {
  return [...rules].flatMap((rule) => [
    ...(rule.style ?? []),
    ...propertiesOf(rule.cssRules ?? rule.styleSheet?.cssRules ?? []),
  ]);
}

/** All that the style sheet sets, but for the room that keeps whatever has focus clear of a sticky header or a label. */
const properties = [...new Set(propertiesOf(document.styleSheets))].filter(
  (name) => !/^(--|scroll-margin)/.test(name),
);

function stylesOf(elements) {
  return elements.map((element) => {
    const style = getComputedStyle(element);
    return properties.map((property) => style.getPropertyValue(property));
  });
}

/** Names the elements whose styles are not the same after `change`. */
function restyledBy(change, elements) {
  const before = stylesOf(elements);
  change();
  const after = stylesOf(elements);
  return elements.flatMap((element, index) => {
    const changed = properties.filter((_, at) => before[index][at] !== after[index][at]);
    const name = `${element.closest('[data-cl]')?.dataset.cl} ${element.dataset.part ?? element.localName}`;
    return changed.length > 0 ? [`${name}: ${changed.join(' ')}`] : [];
  });
}

/** Draws an element, and waits for counts and virtual rows, which come after the first paint. */
async function draw(element) {
  const { container } = mount(element);
  let markup;
  while (markup !== container.innerHTML) {
    markup = container.innerHTML;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  return container;
}

describe('a component and one inside it look as each does alone', () => {
  const markups = new Map();

  test.each(Object.keys(hosts))('%s', async (name) => {
    expect(properties).toContain('padding-top');
    for (const [guest, element] of Object.entries(guests)) {
      if (!markups.has(guest)) markups.set(guest, (await draw(element)).innerHTML);
    }
    const host = await draw(hosts[name](box));
    const inside = host.querySelector('[data-box]');
    const outside = (await draw(box)).querySelector('[data-box]');
    const hostParts = [...host.querySelectorAll('*')];

    const leaks = [...markups].flatMap(([guest, markup]) => {
      // Parsed inside a form, a form would lose its root.
      outside.innerHTML = markup;
      const intoHost = restyledBy(() => inside.replaceChildren(...outside.childNodes), hostParts);
      outside.replaceChildren(...inside.childNodes);
      const guestParts = [...outside.querySelectorAll('*')];
      const intoGuest = restyledBy(() => inside.replaceChildren(...outside.childNodes), guestParts);
      inside.replaceChildren();
      return [...intoHost, ...intoGuest].map((leak) => `with ${guest}, ${leak}`);
    });
    expect([...new Set(leaks)]).toEqual([]);
  });
});
