// Prints how long SqlDebugPanel takes on large logs: a production build, and a new page of Chromium for each run.
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build, runnerImport } from 'vite';

const RUNS = 7;
const local = (path) => fileURLToPath(new URL(path, import.meta.url));

const { output } = await build({
  logLevel: 'error',
  build: {
    write: false,
    cssCodeSplit: false,
    rolldownOptions: { input: local('sql-debug-panel.page.tsx'), output: { format: 'iife' } },
  },
});

// After the build, since this sets NODE_ENV to development where it is unset.
const { launchOptions } = (await runnerImport(local('../support/chromium.ts'))).module;
const browser = await chromium.launch(launchOptions);

async function inNewPage(run) {
  const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
  await page.setContent('<!doctype html><html lang="en"><main></main>');
  await page.addStyleTag({ content: String(output.find(({ type }) => type === 'asset').source) });
  await page.addScriptTag({ content: output[0].code });
  const result = await run(page);
  await page.close();
  return result;
}

/** Each step's time until painted, and the main thread's CPU time, which a busy machine disturbs less. */
async function measure(page, log, steps) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const cpuMs = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'ThreadTime').value;
  };
  await page.evaluate((log) => window.bench.prepare(log), log);
  const times = {};
  for (const step of steps) {
    const before = await cpuMs();
    times[step] = await page.evaluate((step) => window.bench.steps[step](), step);
    times[`${step}, CPU`] = (await cpuMs()) - before;
  }
  return times;
}

const median = (values) => Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);

try {
  const [logs, steps] = await inNewPage((page) =>
    page.evaluate(() => [window.bench.logs, window.bench.steps].map(Object.keys)),
  );
  const table = {};
  for (const log of logs) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await inNewPage((page) => measure(page, log, steps)));
    table[log] = Object.fromEntries(
      Object.keys(runs[0]).map((step) => [step, median(runs.map((run) => run[step]))]),
    );
  }
  console.log(`Milliseconds until painted, median of ${RUNS} cold runs.`);
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  console.table(table);
} finally {
  await browser.close();
}
