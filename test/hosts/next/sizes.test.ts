import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BUDGETS_KB, gzippedKb, judge, pathOf } from '../../bench/budgets.mjs';
import { run } from '../../support/installed-app';
import { installSite, scriptsOf } from './build';

const PROPS = {
  FilterBuilder: 'schema={{}}',
  SqlDebugPanel: 'queries={[]}',
  DiggPaginator: 'count={30}',
  Outliner: 'items={[]} sectionizers={[]}',
  Highlight: 'terms="a" children="a"',
  ActiveNavLink: 'href="/"',
};

let app;
beforeAll(() => void (app = installSite()));
afterAll(() => app?.remove());

/** Builds an app whose pages are server components that render only `name`, and weighs each against an empty one. */
function weigh(name, bundler) {
  for (const folder of ['app', '.next']) rmSync(join(app.folder, folder), { recursive: true, force: true });
  app.write('app/layout.jsx', 'export default ({ children }) => <html><body>{children}</body></html>;');
  app.write('app/empty/page.jsx', 'export default () => null;');
  const pages = { path: pathOf(name), barrel: 'changelist' };
  for (const [page, from] of Object.entries(pages))
    app.write(
      `app/${page}/page.jsx`,
      `import { ${name} } from '${from}'; export default () => <${name} ${PROPS[name]} />;`,
    );
  run(app.folder, 'npx', 'next', 'build', `--${bundler}`);

  const common = scriptsOf(app, 'empty');
  return Object.entries(pages).map(([page, from]) => {
    const added = [...scriptsOf(app, page)].filter(([file]) => !common.has(file));
    return { from, kB: gzippedKb(added.map(([, code]) => code)) };
  });
}

test.each([...Object.keys(BUDGETS_KB).map((name) => [name, 'turbopack']), ['Highlight', 'webpack']])(
  '%s keeps to its size under %s',
  (name, bundler) => {
    for (const { from, kB } of weigh(name, bundler)) {
      const { passes, verdict } = judge(name, kB);
      console.log(`${name} from ${from}, ${bundler}: ${kB.toFixed(2)} kB, ${verdict}`);
      expect(kB).toBeGreaterThan(0);
      expect.soft(passes, `${from}: ${verdict}`).toBe(true);
    }
  },
);
