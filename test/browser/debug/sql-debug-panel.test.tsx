import { SqlDebugPanel } from 'changelist';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';
import { longIn, manyQueries } from '../../support/query-logs';

const button = (name) => page.getByRole('button', { name, exact: true });

test.each([
  ['light', 360, 'ltr'],
  ['dark', 360, 'rtl'],
  ['dark', 900, 'ltr'],
])('in %s at %i px, %s, nothing overflows and axe passes', async (colorScheme, width, dir) => {
  const queries = [
    ...longIn(20),
    ...manyQueries(3, 1),
    { sql: `SELECT '${'x'.repeat(500)}'`, params: ['y'.repeat(500)] },
  ];
  const { container } = mount(<SqlDebugPanel queries={[...queries, queries[1]]} enabled defaultOpen />);
  Object.assign(container.style, { width: `${width}px`, colorScheme });
  container.dir = dir;
  await button('Details of query 5').click();
  await page.getByRole('button', { name: /^Likely/ }).hover();
  for (const box of container.querySelectorAll('[data-part="root"], [data-part="scroller"], pre, td')) {
    expect(box.scrollWidth).toBeLessThanOrEqual(box.clientWidth);
  }
  await expectAccessible(container);
});

test('a list with no spaces wraps after its commas', () => {
  const list = Array.from({ length: 40 }, (_, index) => `$${1000 + index}`).join();
  const { container } = mount(<SqlDebugPanel queries={[{ sql: `a IN (${list})` }]} enabled defaultOpen />);
  container.style.width = '333px';
  const lines = Array.from(
    container.querySelectorAll('[data-token="parameter"]'),
    (each) => each.getClientRects().length,
  );
  expect(lines).toEqual(Array(40).fill(1));
});

test('of 9,000 queries the first are drawn, and the keyboard reaches the rest', async () => {
  const { container } = mount(<SqlDebugPanel queries={manyQueries(9000, 3)} enabled />);
  const rows = () => container.querySelectorAll('tbody tr');
  container.querySelector('button').focus();
  await userEvent.keyboard('{Enter}');
  expect(rows()).toHaveLength(25);
  container.querySelector('[data-part="show-more"]').focus();
  await userEvent.keyboard('{Enter}');
  expect(rows()).toHaveLength(225);
  expect(document.activeElement).toHaveAccessibleName('Details of query 26');
  await userEvent.fill(container.querySelector('input'), '8999');
  expect(Array.from(rows(), (row) => row.cells[0].textContent)).toEqual(['9,000']);
});

test('an IN of 10,000 UUIDs can be read to its end', async () => {
  const queries = longIn(10_000);
  const { container } = mount(<SqlDebugPanel queries={queries} enabled defaultOpen />);
  await button('Details of query 1').click();
  const box = container.querySelector('pre');
  expect(box.textContent).toHaveLength(10_001);
  await page.getByRole('button', { name: /^Show all [\d,]+ characters$/ }).click();
  expect(box.textContent.replaceAll('\n', ' ') === queries[0].sql).toBe(true);
  expect(document.activeElement).toBe(box);
});
