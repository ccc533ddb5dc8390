import { SqlDebugPanel } from 'changelist';
import 'changelist/styles.css';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { longIn, manyQueries } from '../support/query-logs';

const logs = {
  '9,000 queries of 3 shapes': () => manyQueries(9000, 3),
  '9,000 queries, all unlike': () => manyQueries(9000, 9000),
  'one IN of 10,000 UUIDs': () => longIn(10_000),
};

/** From the start of `action` until its frame has been painted. */
async function time(action) {
  const start = performance.now();
  flushSync(action);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now() - start;
}

const root = createRoot(document.querySelector('main'));
const press = (part) => document.querySelector(`[data-part="${part}"]`).click();
let queries;

function prepare(name) {
  // Through JSON, so that the strings are laid out in memory as a server's would be.
  queries = JSON.parse(JSON.stringify(logs[name]()));
  return time(() => root.render(<p>The app</p>));
}

const steps = {
  summary: () => time(() => root.render(<SqlDebugPanel queries={queries} enabled />)),
  open: () => time(() => press('toggle')),
  'expand a row': () => time(() => press('expand')),
};

Object.assign(window, { bench: { logs, prepare, steps } });
