// Mounts and unmounts each component 1,000 times, and prints what is left behind. Names as arguments narrow it.
import { openBench } from './in-chromium.mjs';

const WARM_UP = 200;
const CYCLES = 1000;
// Compiled code and its feedback still grow a little after the warm-up. One retained tree is far larger than this.
const BYTES_A_CYCLE = 300;

const cycle = (page, name, times) =>
  page.evaluate(
    async ([name, times]) => {
      for (let i = 0; i < times; i++) {
        window.promises.show(name);
        await scheduler.yield();
        window.promises.hide();
      }
      // Lets pending timers and idle callbacks run out.
      await new Promise((resolve) => setTimeout(resolve, 300));
    },
    [name, times],
  );

async function measure(session) {
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  return { usedSize, ...(await session.send('Memory.getDOMCounters')) };
}

const { browser, inNewPage } = await openBench('../promises/page.tsx');
const asked = process.argv.slice(2);
for (const name of asked.length
  ? asked
  : await inNewPage((page) => page.evaluate(() => window.promises.names))) {
  await inNewPage(async (page) => {
    const session = await page.context().newCDPSession(page);
    await cycle(page, name, WARM_UP);
    let before = await measure(session);
    await cycle(page, name, CYCLES);
    let after = await measure(session);
    // A leak goes on at the same rate, and compiling does not.
    if (after.usedSize - before.usedSize > BYTES_A_CYCLE * CYCLES) {
      await cycle(page, name, CYCLES);
      [before, after] = [after, await measure(session)];
    }
    const [bytes, nodes, listeners] = ['usedSize', 'nodes', 'jsEventListeners'].map(
      (key) => after[key] - before[key],
    );
    const grows = bytes > BYTES_A_CYCLE * CYCLES || nodes > 0 || listeners > 0;
    if (grows) process.exitCode = 1;
    console.log(
      `${name.padEnd(20)}${(bytes / 1000).toFixed(0).padStart(7)} kB, ${nodes} nodes, ${listeners} listeners${grows ? '  GROWS' : ''}`,
    );
  });
}
await browser.close();
