// An argument picks the benchmarks whose name holds it, and --scale=10 makes the inputs larger.
import { equal } from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { openBench } from './in-chromium.mjs';
import { median, report } from './measure.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: 'string', default: '1' } },
});
const scale = Number(values.scale);
const { browser, inNewPage } = await openBench('components.page.tsx');
const mount = (page, name, size) =>
  page.evaluate((given) => window.bench.mount(...given), [name, size * scale]);

function typing(name, size, selector, { opener, pace = 120 } = {}) {
  return inNewPage(async (page) => {
    await mount(page, name, size);
    if (opener) await page.click(opener);
    await page.focus(selector);
    await page.waitForTimeout(1000);
    await page.evaluate(() => window.bench.watchKeys());
    for (const text of ['the godfather', 'star wars', 'alien']) {
      // A quick typist's pace, kept whether or not the page has caught up.
      const presses = [];
      for (const key of [...text, ...Array(text.length).fill('Backspace')]) {
        presses.push(page.keyboard.press(key));
        await new Promise((resolve) => setTimeout(resolve, pace));
      }
      await Promise.all(presses);
    }
    await page.waitForTimeout(500);
    const times = await page.evaluate(() => window.keyTimes);
    const worst = Math.max(...times);
    console.log(
      `a keystroke in ${name} over ${size * scale}, until painted: median ${median(times).toFixed(0)} ms, worst of ${times.length} ${worst.toFixed(0)} ms (target 50: ${worst <= 50 ? 'met' : 'MISSED'})`,
    );
  });
}

const benchmarks = {
  async rules() {
    const [mounts, keys] = [0, 1].map(() => ({ ours: [], 'react-querybuilder': [] }));
    for (let round = 0; round < 5; round++) {
      for (const name of Object.keys(mounts)) {
        await inNewPage(async (page) => {
          mounts[name].push(await mount(page, name, 500));
          await page.waitForTimeout(500);
          const times = [];
          for (const key of 'abcdefghijklmno')
            times.push(await page.evaluate((text) => window.bench.keystroke(text), key));
          keys[name].push(median(times));
          equal((await page.evaluate(() => window.firstValue)).replace('v0', ''), 'abcdefghijklmno');
        });
      }
    }
    report(`mount ${500 * scale} rules`, mounts, { 'react-querybuilder': 0.333 });
    report('a keystroke among them', keys, { 'react-querybuilder': 0.5 });
  },
  autocomplete: () => typing('AutoComplete', 100_000, '[role="combobox"]'),
  changelist: () => typing('ChangeList', 200_000, '[type="search"]'),
  // Slow enough that each key starts a search of the values, which the next one meets.
  values: () =>
    typing('FilterEditor', 200_000, '[data-part="search"]', {
      opener: '[data-part="add-filter"]',
      pace: 350,
    }),
};

try {
  for (const [name, run] of Object.entries(benchmarks)) if (name.includes(positionals[0] ?? '')) await run();
} finally {
  await browser.close();
}
