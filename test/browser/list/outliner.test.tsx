import { BreakdownPicker, OutlineContents, Outliner, VirtualOutliner } from 'changelist';
import { aggregate, byBand } from 'changelist/core';
import { expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';

const numbers = (length) => [...Array(length).keys()];
const bands = (...widths) =>
  widths.map((width) => byBand((n) => n, width, { label: `By ${width}`, format: { useGrouping: false } }));
const button = (name) => page.getByRole('button', { name, exact: true });
const box = (element) => element.getBoundingClientRect();
const headerOf = (name) => button(name).element().closest('[data-part="header"]');
const frame = () => new Promise(requestAnimationFrame);
const lines = ({ items }) =>
  items.map((n) => (
    <div key={n} id={`n${n}`} style={{ height: 40 }}>
      {n}
    </div>
  ));

/** How far each header is from lying right under the one before, in whole pixels. */
function gaps(top, names) {
  const boxes = names.map((name) => box(headerOf(name)));
  return boxes.map((each, i) => Math.round(Math.abs(each.top - (boxes[i - 1]?.bottom ?? top))));
}

function mountSticky(props = {}) {
  onTestFinished(() => scrollTo(0, 0));
  const [outer, ...inner] = bands(200, 100, 50);
  const aggregates = Object.fromEntries(['sum', 'mean', 'min', 'max'].map((kind) => [kind, aggregate(kind)]));
  return mount(
    <Outliner
      items={numbers(400)}
      sectionizers={[{ ...outer, aggregates }, ...inner]}
      sticky
      collapsible
      children={lines}
      {...props}
    />,
  );
}

test.each([1000, 240])('headers of every level stick one under another, %i px wide', async (width) => {
  mountSticky({ style: { width, '--cl-sticky-top': '30px' } });
  document.getElementById('n270').scrollIntoView();
  await expect.poll(() => gaps(30, ['200 – 400', '200 – 300', '250 – 300'])).toEqual([0, 0, 0]);
});

test('a stuck header stays in view when it is closed', async () => {
  mountSticky();
  document.getElementById('n80').scrollIntoView();
  await button('0 – 100').click();
  await expect.poll(() => gaps(0, ['0 – 200', '0 – 100'])).toEqual([0, 0]);
});

test('a link in the contents brings its section to just under the outer headers', async () => {
  mountSticky({ contents: <OutlineContents />, style: { width: 240 }, defaultExpansion: { open: false } });
  await page.getByRole('link', { name: '250 – 300' }).click();
  await expect.poll(() => gaps(0, ['200 – 400', '200 – 300', '250 – 300'])).toEqual([0, 0, 0]);
  expect(box(document.getElementById('n250')).top).toBeGreaterThanOrEqual(box(headerOf('250 – 300')).bottom);
});

function mountVirtual(props = {}) {
  const { container, rerender } = mount(
    <VirtualOutliner items={numbers(100_000)} sectionizers={bands(10_000, 1000)} collapsible {...props}>
      {(n) => (
        <button id={`n${n}`} style={{ height: 24 + (n % 3) * 10 }}>
          {n}
        </button>
      )}
    </VirtualOutliner>,
  );
  const scroller = container.querySelector('[data-part="body"]');
  return { container, rerender, scroller, top: () => box(scroller).top + scroller.clientTop };
}

test('100,000 items scroll with few rows rendered, no holes, and the right headers stuck', async () => {
  const { scroller, top } = mountVirtual();
  for (const share of [0.137, 0.555, 0.872, 0.315]) {
    scroller.scrollTop = scroller.scrollHeight * share;
    for (let step = 0; step < 10; step++) await frame().then(() => (scroller.scrollTop += 120));
    await frame().then(frame);
    const rows = [...scroller.querySelectorAll('[data-part="item"]')];
    expect(rows.length).toBeLessThan(50);
    expect(box(rows[0]).top).toBeLessThan(top());
    expect(box(rows.at(-1)).bottom).toBeGreaterThan(box(scroller).bottom);
    rows.slice(1).forEach((row, i) => expect(Math.abs(box(row).top - box(rows[i]).bottom)).toBeLessThan(1));
    const names = [10_000, 1000].map((width) => {
      const start = Math.floor(rows[0].textContent / width) * width;
      return `${start} – ${start + width}`;
    });
    expect(gaps(top(), names)).toEqual([0, 0]);
  }
  await expect
    .poll(() => ((scroller.scrollTop = scroller.scrollHeight), document.getElementById('n99999')))
    .not.toBeNull();
});

test('a focused row keeps focus while it is scrolled far away', async () => {
  const { scroller } = mountVirtual();
  await button('3').click();
  scroller.scrollTop = scroller.scrollHeight / 2;
  await expect.poll(() => document.getElementById('n4')).toBeNull();
  expect(document.activeElement.id).toBe('n3');
});

test('Tab walks through rows that were not rendered, and never under a header', async () => {
  mountVirtual();
  await button('0').click();
  for (let step = 0; step < 40; step++) await userEvent.tab().then(frame);
  expect(document.activeElement.id).toBe('n40');
  for (let step = 0; step < 20; step++) {
    await userEvent.tab({ shift: true }).then(frame);
    expect(box(document.activeElement).top).toBeGreaterThanOrEqual(box(headerOf('0 – 1000')).bottom - 1);
  }
});

test('the virtual form jumps to a section far away, and closes it while it is stuck', async () => {
  const { scroller, top } = mountVirtual({ contents: <OutlineContents /> });
  await page.getByRole('link', { name: '73000 – 74000' }).click();
  const under = () =>
    Math.round(
      box(document.getElementById('n73000')?.parentElement ?? scroller).top -
        box(headerOf('73000 – 74000')).bottom,
    );
  await expect
    .poll(() => [...gaps(top(), ['70000 – 80000', '73000 – 74000']), Math.abs(under())])
    .toEqual([0, 0, 0]);
  scroller.scrollTop += 9000;
  await button('73000 – 74000').click();
  await expect
    .poll(() => gaps(top(), ['70000 – 80000', '73000 – 74000', '74000 – 75000']))
    .toEqual([0, 0, 0]);
  await expect.element(button('73000 – 74000')).toHaveFocus();
});

test.each(['light', 'dark'])(
  'there is no axe violation in %s, and no overflow at 360 px',
  async (colorScheme) => {
    const props = { items: numbers(40), sectionizers: bands(20, 10), collapsible: true, numbered: true };
    const { container } = mount(
      <div style={{ width: 360 }}>
        <BreakdownPicker options={bands(20, 10, 5)} defaultValue={bands(20, 10)} />
        <Outliner {...props} contents={<OutlineContents />} children={lines} />
        <VirtualOutliner {...props} children={String} />
      </div>,
    );
    container.style.colorScheme = colorScheme;
    await expectAccessible(container);
    expect(container.firstElementChild.scrollWidth).toBe(360);
  },
);

test('a virtual list that is hidden, as in another tab, comes back as it was', async () => {
  const { scroller } = mountVirtual();
  const settle = () => new Promise((resolve) => setTimeout(resolve, 500));
  const view = () => [scroller.scrollTop, scroller.scrollHeight, scroller.textContent];
  scroller.scrollTop = 50_000;
  await settle();
  const before = view();
  const tab = scroller.closest('main');
  tab.hidden = true;
  await settle();
  tab.hidden = false;
  await expect.poll(view).toEqual(before);
});
