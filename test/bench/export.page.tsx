import { ChangeList } from 'changelist';
import 'changelist/styles.css';
import { createRoot } from 'react-dom/client';

const schema = {
  id: { type: 'integer' },
  name: { type: 'text' },
  price: { type: 'decimal' },
  sold: { type: 'datetime' },
  isPaid: { type: 'boolean' },
  shop: { type: 'relation', fields: { id: { type: 'integer' }, name: { type: 'text' } } },
} as const;

const shops = Array.from({ length: 50 }, (_, id) => ({ id, name: `Shop ${id}` }));

function show(length: number) {
  const rows = Array.from({ length }, (_, id) => ({
    id,
    name: `Order ${id}, boxed`,
    price: (id / 7).toFixed(2),
    sold: new Date(1.6e12 + id * 97_000).toISOString(),
    isPaid: id % 3 > 0,
    shop: shops[id % shops.length],
  }));
  createRoot(document.querySelector('main')!).render(
    <ChangeList
      source={rows}
      schema={schema}
      timeZone="Europe/Berlin"
      filterProps={false}
      exportable={{ onSave: (file) => window.bench.saved(file) }}
    />,
  );
}

/** Presses Download, and watches the page until the file is there. */
async function download() {
  const start = performance.now();
  let [last, longestPause, heap] = [start, 0, 0];
  const watch = setInterval(() => {
    longestPause = Math.max(longestPause, performance.now() - last);
    heap = Math.max(heap, performance.memory.usedJSHeapSize);
    last = performance.now();
  }, 4);
  const saved = new Promise<Blob>((resolve) => (window.bench.saved = resolve));
  document.querySelector<HTMLElement>('dialog [data-part="confirm"]')!.click();
  const { size } = await saved;
  clearInterval(watch);
  return { ms: performance.now() - start, longestPause, heap, size };
}

window.bench = { show, download };
