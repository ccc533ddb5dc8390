import { Outliner, ChangeList, FilterBuilder } from 'changelist';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { scenes } from './scenes';

const main = document.querySelector('main');
// What the components rightly take from any page.
main.style.cssText = 'width: 1000px; font: 16px/1.5 sans-serif; color: black; text-align: start';
document.querySelector('link[rel=stylesheet]').remove();

let root;
const fetched = new Map();

function render(element) {
  root?.unmount();
  root = createRoot(main);
  flushSync(() => root.render(element));
}

function parse(text) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(text);
  return sheet;
}

// The paragraphs that the scenes pass as children follow the host, which would move what is around them.
document.head.appendChild(document.createElement('style')).textContent =
  "[data-part='items'] > p, [data-cl='name-paginator'] > p { margin: 0 }";

/** Makes one sheet the page's only one, between the app's own rules. */
async function apply(name, { before = '', after = '' } = {}) {
  if (!fetched.has(name)) fetched.set(name, parse(await (await fetch(`${name}.css`)).text()));
  document.adoptedStyleSheets = [parse(before), fetched.get(name), parse(after)];
  for (const animation of document.getAnimations()) animation.cancel();
}

const SIDES = ['top', 'right', 'bottom', 'left'];
const LOOK = [
  ...SIDES.flatMap((side) => [`margin-${side}`, `padding-${side}`]),
  ...['border-top-left-radius', 'background-color', 'background-image', 'color', 'opacity'],
  ...['font-size', 'font-weight', 'font-family', 'line-height', 'text-decoration-line'],
];

function lookOf(element, pseudo) {
  const style = getComputedStyle(element, pseudo);
  if (pseudo && pseudo !== '::placeholder' && ['none', 'normal'].includes(style.content)) return {};
  const names = pseudo === '::placeholder' ? ['color'] : LOOK;
  const look = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
  if (pseudo === '::placeholder') return look;
  for (const side of SIDES) {
    const border = style.getPropertyValue(`border-${side}`);
    look[`border-${side}`] = border.startsWith('0px') ? 'none' : border;
  }
  const { width, height } = element.getBoundingClientRect();
  return pseudo ? look : { ...look, size: `${Math.round(width)} × ${Math.round(height)}` };
}

const nameOf = (element) =>
  element.dataset.part ??
  `${nameOf(element.parentElement.closest('[data-part]') ?? main)} ${element.localName}`;
main.dataset.part = 'page';

// A minifier mixes colours ahead, to other digits than the browser's.
const rounded = (value) => value.replace(/\d\.\d{3,}/g, (number) => Number(number).toFixed(2));

/** How every visible match looks, as lines of text. */
function looks(selector) {
  return [...main.querySelectorAll(selector)]
    .filter((element) => element.checkVisibility() && !element.closest('svg > *, option, input[aria-hidden]'))
    .flatMap((element) =>
      ['', '::before', '::after', ...(element.placeholder ? ['::placeholder'] : [])].flatMap((pseudo) =>
        Object.entries(lookOf(element, pseudo)).map(
          ([name, value]) => `${nameOf(element)}${pseudo} ${name}: ${rounded(value)}`,
        ),
      ),
    );
}

/** The first lines of `looks` that differ between two sheets. */
async function differences(sheet, others, selector) {
  await apply(sheet);
  const expected = looks(selector);
  if (expected.length === 0) throw new Error(`Nothing matches ${selector}.`);
  const found = [];
  for (const other of others) {
    await apply(other);
    const lines = looks(selector);
    for (const [i, line] of expected.entries())
      if (lines[i] !== line) found.push(`${other}: ${line} → ${lines[i]?.split(': ')[1]}`);
  }
  return [...new Set(found)].slice(0, 30);
}

const theirs = (
  <div className="theirs" style={{ width: 300, font: '16px/1.5 serif', color: 'black' }}>
    <h2>Heading</h2>
    <p>
      <a href="/">Link</a> <strong>strong</strong> <code>code</code>
    </p>
    <ul>
      <li className="border">Item</li>
    </ul>
    <button className="btn btn-primary border px-12">Classes</button>
    <button>Plain</button>
    <input className="form-control border" placeholder="Classes" />
    <input data-part="widget" className="border" placeholder="A part" />
    <button data-scope="menu" data-part="another-library" children="Ark UI" />
  </div>
);

function showTheirs() {
  const schema = { n: { type: 'integer' } };
  const rows = [{ id: 1, n: 1 }];
  render(
    <>
      {theirs}
      <FilterBuilder
        schema={schema}
        defaultValue={['gt', 'n', 1]}
        widgets={{ byField: { n: () => theirs } }}
      />
      <ChangeList
        schema={schema}
        source={rows}
        actions={theirs}
        columns={[{ label: 'N', render: () => theirs }]}
      />
      <Outliner items={rows} sectionizers={['n']} children={() => theirs} />
    </>,
  );
}

/** For each select and input of the chips, how much wider than its text it is. */
function slack() {
  return [...main.querySelectorAll('select, input:not([aria-hidden], [type=hidden])')].map((control) => {
    const text = control.selectedOptions?.[0].text ?? (control.value || control.placeholder);
    const ruler = main.appendChild(Object.assign(document.createElement('span'), { textContent: text }));
    const { fontSize, fontWeight, fontFamily } = getComputedStyle(control);
    Object.assign(ruler.style, { position: 'absolute', whiteSpace: 'pre', fontSize, fontWeight, fontFamily });
    const pixels = control.offsetWidth - ruler.offsetWidth;
    ruler.remove();
    return { text, pixels };
  });
}

const show = (name, props) => render(scenes[name].draw(props));

async function styleUnder(sheet, app, selector, property) {
  await apply(sheet, app);
  return getComputedStyle(main.querySelector(selector)).getPropertyValue(property);
}

Object.assign(window, { host: { show, showTheirs, apply, differences, slack, styleUnder } });
