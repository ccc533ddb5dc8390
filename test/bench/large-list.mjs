// ChangeList beside AG Grid Community in Chromium. Arguments are numbers of rows; --alone leaves AG Grid out.
import { parseArgs } from 'node:util';
import { openBench } from './in-chromium.mjs';
import { median, report } from './measure.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, alone: { type: 'boolean' } },
});
const FACETS = 'ours with five facets and a total';
const FOCUSED = 'ours, a second after a click in the search box';
const CONTENDERS = ['ours', FOCUSED, FACETS, ...(values.alone ? [] : ['AG Grid'])];

// Each is the first of its kind on the page, so it pays for the columns that it needs.
const STEPS = [
  ['mount, with one rule', { least: 1000, search: '' }],
  ['sort by text', { sort: 'title' }, 0.15],
  ['sort by number', { sort: 'votes' }, 0.05],
  ['change a number in a rule', { least: 250_000 }, 0.02],
  ['search', { search: 'god' }, 0.25],
  ['type on in the search', { search: 'godz' }],
];

const { browser, inNewPage } = await openBench('large-list.page.tsx');

async function run(page, name, size) {
  const session = await page.context().newCDPSession(page);
  async function megabytes() {
    await session.send('HeapProfiler.collectGarbage');
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return (usedSize + backingStorageSize) / 1e6;
  }
  const call = (method, argument) =>
    page.evaluate(([key, value]) => window.bench[key](value), [method, argument]);

  const empty = await megabytes();
  await call('load', size);
  // The engine shares equal strings only as it meets them, which would later pass for memory that the list gave back.
  await call('infer');
  const loaded = await megabytes();
  await call('open', name);
  const steps = [];
  let state = {};
  for (const [work, change] of STEPS) {
    state = { ...state, ...change };
    steps.push(await call('change', { ...state, focusFor: name === FOCUSED && work === 'search' && 1000 }));
  }
  const held = (await megabytes()) - loaded;
  await call('close');
  await page.waitForTimeout(200);
  const left = (await megabytes()) - loaded;
  return {
    steps,
    rows: loaded - empty,
    held,
    left,
    infer: name === 'ours' ? await call('infer') : undefined,
  };
}

try {
  for (const size of positionals.length ? positionals.map(Number) : [100_000, 1_000_000]) {
    const runs = Object.fromEntries(CONTENDERS.map((name) => [name, []]));
    for (let round = 0; round < Number(values.rounds); round++)
      for (const name of CONTENDERS) runs[name].push(await inNewPage((page) => run(page, name, size)));

    function show(work, figureOf, target) {
      const {
        [FACETS]: withFacets,
        [FOCUSED]: focused,
        ...times
      } = Object.fromEntries(CONTENDERS.map((name) => [name, runs[name].map(figureOf)]));
      report(work, times, target && size === 1_000_000 ? { 'AG Grid': target } : {});
      if (work === 'search') report(`  ${FOCUSED}`, { ...times, ours: focused }, {});
      console.log(`  ${FACETS}: ${median(withFacets).toFixed(1)} ms`);
    }
    console.log(`\n${size.toLocaleString('en')} rows, which take ${runs.ours[0].rows.toFixed(0)} MB`);
    for (const [i, [work, , target]] of STEPS.entries()) show(work, ({ steps }) => steps[i].time, target);
    show(
      'the longest freeze after mounting',
      ({ steps }) => Math.max(...steps.slice(1).map(({ freeze }) => freeze)),
      0.02,
    );
    for (const name of CONTENDERS) {
      const [held, left] = ['held', 'left'].map((key) =>
        median(runs[name].map((each) => each[key])).toFixed(1),
      );
      console.log(`memory of ${name}: ${held} MB, and ${left} MB once unmounted`);
    }
    console.log(`inferSchema: ${median(runs.ours.map(({ infer }) => infer)).toFixed(0)} ms`);
    if (process.env.STEPS)
      console.log(JSON.stringify(runs, (_, v) => (typeof v === 'number' ? Math.round(v) : v)));
  }
} finally {
  await browser.close();
}
