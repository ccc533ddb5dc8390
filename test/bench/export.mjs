// Prints the time and memory of exporting 1,000,000 rows that are in memory: a production build, in Chromium.
import { cpus } from 'node:os';
import { openBench } from './in-chromium.mjs';

const ROWS = 1_000_000;
const { browser, inNewPage } = await openBench('export.page.tsx', ['--enable-precise-memory-info']);

async function measure(page, format) {
  page.setDefaultTimeout(300_000);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  async function settled() {
    await session.send('HeapProfiler.collectGarbage');
    const { metrics } = await session.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }
  const cpuSeconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value;
  await page.evaluate((rows) => window.bench.show(rows), ROWS);
  await page.getByRole('button', { name: 'Export' }).click();
  await page.getByLabel('Format').selectOption({ index: format });
  const before = await settled();
  const { ms, longestPause, heap, size } = await page.evaluate(() => window.bench.download());
  const cpu = (await cpuSeconds()) - before.ThreadTime;
  const after = await settled();
  const mb = (bytes) => Math.round(bytes / 1e6);
  return {
    seconds: +(ms / 1000).toFixed(1),
    'CPU seconds': +cpu.toFixed(1),
    'longest pause, ms': Math.round(longestPause),
    'file, MB': mb(size),
    'heap before, MB': mb(before.JSHeapUsedSize),
    'peak, MB': mb(heap),
    'after, MB': mb(after.JSHeapUsedSize),
  };
}

try {
  const CSV = await inNewPage((page) => measure(page, 0));
  const JSON = await inNewPage((page) => measure(page, 1));
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
  console.table({ CSV, JSON });
} finally {
  await browser.close();
}
