import { gzipSync } from 'node:zlib';

/** What one import may add to an app's first load, under any bundler. */
export const BUDGETS_KB = {
  FilterBuilder: 35,
  SqlDebugPanel: 11,
  DiggPaginator: 6.5,
  Outliner: 6,
  Highlight: 4,
  ActiveNavLink: 2,
};

/** Whether a size may pass, and a line that says how it stands. */
export function judge(name, kB) {
  const budget = BUDGETS_KB[name];
  if (budget === undefined) return { passes: true, verdict: 'no budget' };
  if (kB <= budget) return { passes: true, verdict: `within its budget of ${budget}` };
  return { passes: false, verdict: `OVER its budget of ${budget}` };
}

/** A component's own path, such as `changelist/filter-builder`. */
export const pathOf = (name) => `changelist/${name.replace(/\B[A-Z]/g, '-$&').toLowerCase()}`;

/** Each file is gzipped alone, as a server sends it. */
export const gzippedKb = (files) =>
  files.reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length / 1000, 0);
