import { FilterBuilder } from 'changelist';
import { expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { mount } from '../../support/browser';
import { schema } from '../../support/library';

const [a, b, c] = [1, 2, 3].map((id) => ['exact', 'id', id]);
const loans = ['any', 'loans', ['gt', 'days', 1]];
const handle = (n) => page.getByRole('button', { name: 'Move rule', exact: true }).nth(n);

function open() {
  const sent = [];
  const { container } = mount(
    <FilterBuilder
      schema={schema}
      defaultValue={['and', a, loans, ['or', b, c]]}
      onChange={(spec) => sent.push(spec)}
    />,
  );
  return { sent, container, said: () => container.querySelector('fieldset > [role="status"]').textContent };
}

const pickedUp = (n) => expect.element(handle(n)).toHaveAttribute('aria-pressed', 'true');

test('by keyboard a rule moves into a group, passing over another relation, and is undone', async () => {
  const { sent, said } = open();
  handle(0).element().focus();
  await userEvent.keyboard('{Enter}');
  await pickedUp(0);
  await userEvent.keyboard('{ArrowDown}{ArrowDown}{ArrowDown}');
  expect(said()).toBe('position 2 of 3 in group 2');
  await userEvent.keyboard(' ');
  expect(sent).toEqual([['and', loans, ['or', b, a, c]]]);
  await expect.element(handle(2)).toHaveFocus();
  expect(said()).toBe('Dropped at position 2 of 3 in group 2.');
  await userEvent.keyboard('{Control>}z{/Control}');
  expect(sent.at(-1)).toEqual(['and', a, loans, ['or', b, c]]);
  expect(document.activeElement).not.toBe(document.body);
});

test('Escape cancels', async () => {
  const { sent, said, container } = open();
  await handle(0).click();
  await pickedUp(0);
  await userEvent.keyboard('{End}{Escape}');
  expect([sent, said(), container.querySelector('[data-cl-drop-line]')]).toEqual([
    [],
    'Move cancelled.',
    null,
  ]);
});

test('two clicks move a rule with no dragging, and do not press what is under the second', async () => {
  const { sent } = open();
  await handle(3).click();
  await pickedUp(3);
  await page
    .getByRole('button', { name: 'Remove rule' })
    .first()
    .click({ position: { x: 9, y: 2 } });
  expect(sent).toEqual([['and', c, a, loans, ['or', b]]]);
});

test.each(['mouse', 'touch'])('by %s a rule is dragged out of its group', async (kind) => {
  const { sent } = open();
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  async function send(step, element) {
    const { left, top } = element.getBoundingClientRect();
    const point = { x: frame.left + (left + 10) * scale, y: frame.top + (top + 4) * scale };
    await (kind === 'mouse'
      ? cdp().send('Input.dispatchMouseEvent', {
          type: ['mousePressed', 'mouseMoved', 'mouseReleased'][step],
          button: 'left',
          clickCount: 1,
          ...point,
        })
      : cdp().send('Input.dispatchTouchEvent', {
          type: ['touchStart', 'touchMove', 'touchEnd'][step],
          touchPoints: step < 2 ? [point] : [],
        }));
  }
  await send(0, handle(2).element());
  await pickedUp(2);
  for (const step of [1, 2]) await send(step, handle(0).element());
  await expect.poll(() => sent).toEqual([['and', b, a, loans, ['or', c]]]);
});
