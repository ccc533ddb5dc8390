import { SortableList } from 'changelist';
import { expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';

const handle = (name) => page.getByRole('button', { name: `Move ${name}` });

function open() {
  const items = [...'abcd'].map((id, position) => ({ id, position }));
  const { container } = mount(<SortableList defaultValue={items} />);
  return { container, order: () => container.querySelector('ol').textContent };
}

/** Drags a handle by some rows' height. */
async function drag(kind, name, rows) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  const { left, top, height } = handle(name).element().parentElement.getBoundingClientRect();
  for (const step of [0, 1, 2]) {
    const point = {
      x: frame.left + (left + 20) * scale,
      y: frame.top + (top + height * (step ? rows + 0.5 : 0.5)) * scale,
    };
    const [method, types, more] =
      kind === 'mouse'
        ? [
            'Mouse',
            ['mousePressed', 'mouseMoved', 'mouseReleased'],
            { button: 'left', clickCount: 1, ...point },
          ]
        : ['Touch', ['touchStart', 'touchMove', 'touchEnd'], { touchPoints: step < 2 ? [point] : [] }];
    await cdp().send(`Input.dispatch${method}Event`, { type: types[step], ...more });
    if (step !== 1) await expect.element(handle(name)).toHaveAttribute('aria-pressed', String(!step));
  }
}

test.each(['mouse', 'touch'])('by %s an item is dragged down and up, and a nudge leaves it', async (kind) => {
  const { order } = open();
  await drag(kind, 'b', 0.3);
  await drag(kind, 'b', -0.3);
  expect(order()).toBe('abcd');
  await drag(kind, 'b', 1.2);
  expect(order()).toBe('acbd');
  await drag(kind, 'b', -2.2);
  expect(order()).toBe('bacd');
});

test('an item that is moved down by keyboard keeps focus', async () => {
  const { order, container } = open();
  handle('a').element().focus();
  await userEvent.keyboard(' ');
  await expect.element(handle('a')).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(container);
  await userEvent.keyboard('{End} ');
  await expect.poll(order).toBe('bcda');
  await expect.element(handle('a')).toHaveFocus();
});
