// Usage: node test/released/record.mjs <a checkout of the release, installed and built>
// Records what later versions must keep: its types, its style names, and how it opens what people have stored.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { mock } from 'node:test';
import { JSDOM } from 'jsdom';
import { format, resolveConfig } from 'prettier';
import { recordDeclarations } from '../exports/release.mjs';
import * as inputs from './inputs.mjs';
import { openWith } from './open.mjs';
import { styleNamesIn } from './style-names.mjs';

if (!process.argv[2]) throw new Error('Name a checkout of the release, installed and built.');
const checkout = resolve(process.argv[2]);
const here = (path) => join(import.meta.dirname, path);
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

async function write(path, value, flag) {
  const text = await format(JSON.stringify(value), { ...(await resolveConfig(path)), filepath: path });
  writeFileSync(path, text, { flag });
}

const { window } = new JSDOM('', { url: 'https://example.test/' });
for (const name of ['window', 'document', 'navigator', 'location', 'localStorage', 'Event'])
  Object.defineProperty(globalThis, name, { value: window[name] });
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
mock.timers.enable({ apis: ['Date'], now: new Date(inputs.now) });

// The release's hooks need the copy of React that is installed beside them.
const require = createRequire(join(checkout, 'package.json'));
const { createElement } = require('react');
const { act, renderHook } = require('@testing-library/react');
const core = await import(join(checkout, 'dist/core/index.js'));
const react = await import(join(checkout, 'dist/react/index.js'));
const open = openWith({ core, react, renderHook }, inputs);

async function urlOf({ state, props }) {
  let url;
  const router = { url: '/books/', navigate: (href) => (url = href) };
  const wrapper = ({ children }) => createElement(react.ChangelistProvider, { router }, children);
  const { result } = renderHook(() => react.useChangeList({ ...open.listProps, ...props }), { wrapper });
  act(() => result.current.change(state));
  await act(() => new Promise((done) => setTimeout(done, 10)));
  if (!url) throw new Error(`The release wrote no URL for ${JSON.stringify(state)}.`);
  return { url, props };
}

async function save(name, value) {
  const { result, unmount } = renderHook(() =>
    react.useSavedFilters({ storageKey, schema: open.schema, value }),
  );
  const problem = await act(() => result.current.save(name));
  if (problem) throw new Error(`The release did not save ${name}: ${problem.reason}.`);
  unmount();
  return { name, spec: value };
}

const { now, schema, rows, storageKey } = inputs;
const urls = [...inputs.urls];
for (const each of inputs.states) urls.push(await urlOf(each));
const saved = [];
for (const [name, spec] of Object.entries(inputs.saved)) saved.push(await save(name, spec));
const written = inputs.specs.map((spec) => core.formatQuery(spec, { schema: open.schema }));

const record = {
  now,
  schema,
  rows,
  texts: [...new Set([...inputs.texts, ...written])].map((text) => ({ text, opens: open.text(text) })),
  specs: inputs.specs.map((spec) => ({ spec, opens: open.spec(spec) })),
  urls: urls.map(({ url, props }) => ({ url, props, opens: open.url(url, props) })),
  storageKey,
  storage: Object.entries(localStorage),
  saved,
};

const { version } = read(join(checkout, 'package.json'));
// `wx` refuses to write over a release that is already recorded.
await write(here(`stored/${version}.json`), record, 'wx');
await write(here('style-names.json'), styleNamesIn(checkout, read(here('style-names.json'))), 'w');
recordDeclarations(checkout);
