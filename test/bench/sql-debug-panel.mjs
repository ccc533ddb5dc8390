// Prints how long SqlDebugPanel takes on large logs: a production build, and a new page of Chromium for each run.
import { cpus } from 'node:os';
import { openBench } from './in-chromium.mjs';
import { median } from './measure.mjs';

const RUNS = 7;
const { browser, inNewPage } = await openBench('sql-debug-panel.page.tsx');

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

try {
  const [logs, steps] = await inNewPage((page) =>
    page.evaluate(() => [window.bench.logs, window.bench.steps].map(Object.keys)),
  );
  const table = {};
  for (const log of logs) {
    const runs = [];
    while (runs.length < RUNS) runs.push(await inNewPage((page) => measure(page, log, steps)));
    table[log] = Object.fromEntries(
      Object.keys(runs[0]).map((step) => [step, Math.round(median(runs.map((run) => run[step])))]),
    );
  }
  console.log(`Milliseconds until painted, median of ${RUNS} cold runs.`);
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  console.table(table);
} finally {
  await browser.close();
}
