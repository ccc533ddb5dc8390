import { ChangeList, ChangelistProvider, FilterBuilder, SqlDebugPanel } from 'changelist';
import ar from 'changelist/locales/ar';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mount } from '../../support/browser';

const schema = { name: { type: 'text' }, stock: { type: 'integer' } };
const ownControls = {
  Input: (props) => <input {...props} />,
  TableCell: (props) => <td {...props} />,
  TableHeaderCell: (props) => <th {...props} />,
};
const kits = [
  ['built-in', undefined],
  ['own', ownControls],
];

function inArabic(element, components) {
  const { container } = mount(
    <ChangelistProvider locale="ar" messages={ar} components={components}>
      {element}
    </ChangelistProvider>,
  );
  container.dir = 'rtl';
  container.style.width = '900px';
  return container;
}

function textRange(element) {
  const range = new Range();
  range.selectNodeContents(document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode());
  return range;
}

test.each(kits)('a minus is left of its digits in a %s box, as it is in a cell', async (_, components) => {
  const defaultValue = ['and', ['gte', 'stock', 1], ['in', 'stock', [1]]];
  const container = inArabic(<FilterBuilder schema={schema} defaultValue={defaultValue} />, components);
  const boxes = container.querySelectorAll('input[type="text"]');
  expect(boxes).toHaveLength(2);
  for (const box of boxes) {
    await userEvent.fill(box, '-30');
    await userEvent.click(box, { position: { x: 4, y: 8 } });
    expect(box.selectionStart).toBe(0);
  }
});

test.each(kits)('units line up under their heading in %s cells', (_, components) => {
  const source = [{ stock: 7 }, { stock: 12345 }];
  const container = inArabic(<ChangeList source={source} filterProps={false} />, components);
  const edges = Array.from(container.querySelectorAll('[data-numeric]'), (cell) =>
    Math.round(textRange(cell).getBoundingClientRect().right),
  );
  expect(edges).toEqual([edges[0], edges[0], edges[0]]);
});

test('a placeholder starts on the right, and Latin text on the left', async () => {
  const container = inArabic(<SqlDebugPanel queries={[{ sql: 'SELECT 1' }]} enabled defaultOpen />);
  await expect.poll(() => container.querySelector('input')).not.toBeNull();
  const box = container.querySelector('input');
  expect(getComputedStyle(box).direction).toBe('rtl');
  await userEvent.fill(box, 'select');
  expect(getComputedStyle(box).direction).toBe('ltr');
});

test("a query's time stays on one line", async () => {
  const queries = [{ sql: 'SELECT 1', time: '0.250' }];
  const container = inArabic(<SqlDebugPanel queries={queries} enabled defaultOpen />);
  container.style.fontFamily = 'DejaVu Sans';
  await expect.poll(() => container.querySelector('[data-part="time"]')).not.toBeNull();
  const boxes = textRange(container.querySelector('[data-part="time"]')).getClientRects();
  expect(new Set(Array.from(boxes, ({ top }) => top)).size).toBe(1);
});
