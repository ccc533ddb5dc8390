// What one import adds to an app's first load, from the built library: minified and gzipped, without the peers.
import { basename } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { BUDGETS_KB, gzippedKb, judge, pathOf } from './budgets.mjs';
import { bundle, BUNDLERS } from './bundlers.mjs';

const OTHERS = ['ChangeList', 'AutoComplete', 'NamePaginator', 'SearchExcerpt'];
const LOCALES = Object.keys(manifest.exports)
  .filter((path) => path.startsWith('./locales/'))
  .map((path) => basename(path));

const kB = (chunks) => gzippedKb(chunks.map(({ code }) => code));

async function report(name, bundler, from) {
  const { first, lazy } = await bundle(bundler, `export { ${name} } from '${from}';`);
  if (process.env.MODULES)
    for (const { id, bytes } of first.flatMap(({ modules }) => modules)) console.log(bytes, id);
  const { passes, verdict } = judge(name, kB(first));
  if (!passes) process.exitCode = 1;
  const later = lazy.length ? `; lazy chunks ${kB(lazy).toFixed(1)} kB` : '';
  console.log(
    `${name.padEnd(14)} ${bundler.padEnd(8)} ${from.padEnd(27)} ${kB(first).toFixed(2).padStart(6)} kB, ${verdict}${later}`,
  );
}

/** An app has the locales that it imports, and no other in any chunk. */
async function checkLocales(bundler, source, wanted) {
  const { first, lazy } = await bundle(bundler, source);
  const tags = [...first, ...lazy]
    .flatMap(({ modules }) => modules)
    .flatMap(({ id }) => /dist\/locales\/([^/.]+)/.exec(id)?.[1] ?? []);
  const found = LOCALES.filter((tag) => tags.includes(tag));
  if (found.join() !== wanted.join()) {
    process.exitCode = 1;
    console.log(`Under ${bundler}, "${source}" carries the locales [${found}], and not [${wanted}].`);
  }
}

/** FilterBuilder's lazy chunks start from it. Those that share its editors and its dragging must not get it that way. */
async function checkWithoutBuilder(bundler, name) {
  const { first, lazy } = await bundle(bundler, `export { ${name} } from '${pathOf(name)}';`);
  const modules = [...first, ...lazy].flatMap(({ modules }) => modules);
  if (modules.some(({ id, bytes }) => bytes && id.includes('react/filter/'))) {
    process.exitCode = 1;
    console.log(`Under ${bundler}, ${name} carries a part of FilterBuilder.`);
  }
}

/** A list that asks for no selection, export, column picker, views or row links loads none of their code. */
async function checkRowTools(bundler) {
  const { first, lazy } = await bundle(bundler, `export { ChangeList } from '${pathOf('ChangeList')}';`);
  const toolsIn = (chunks) =>
    chunks
      .flatMap(({ modules }) => modules)
      .filter(
        ({ id, bytes }) =>
          bytes &&
          /\/(list\/(actions|selection|export|column-picker|saved-views|row-link)|filter\/views|server\/export|auto-form)\//.test(
            id,
          ),
      )
      .map(({ id }) => basename(id));
  if (
    toolsIn(first).length ||
    !['action-bar.js', 'export-button.js', 'column-picker.js', 'saved-views.js', 'popup-press.js'].every(
      (name) => toolsIn(lazy).includes(name),
    )
  ) {
    process.exitCode = 1;
    console.log(`Under ${bundler}, ChangeList's optional parts are not lazy: [${toolsIn(first)}].`);
  }
}

const asked = process.argv.slice(2);
for (const name of asked.length ? asked : [...Object.keys(BUDGETS_KB), ...OTHERS]) {
  await report(name, 'Vite', pathOf(name));
  await report(name, 'Vite', 'changelist');
  // esbuild splits the lazy imports of all that a barrel mentions, so it needs the component's own path.
  await report(name, 'esbuild', pathOf(name));
}

if (!asked.length) {
  for (const tag of LOCALES) await report('default', 'Vite', `changelist/locales/${tag}`);
  for (const bundler of Object.keys(BUNDLERS)) {
    for (const name of ['AutoForm', 'SortableList']) await checkWithoutBuilder(bundler, name);
    await checkRowTools(bundler);
    await checkLocales(bundler, `export * from 'changelist';`, []);
    for (const tag of LOCALES)
      await checkLocales(bundler, `export { default } from 'changelist/locales/${tag}';`, [tag]);
  }
}
