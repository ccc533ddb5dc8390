import { expect, onTestFinished, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { button, expectOptions, input, mountField, option, shownOptions } from '../../support/auto-complete';
import { expectAccessible } from '../../support/browser';

const source = ['Tokyo', 'Toronto', 'Oslo', '東京'].map((name, i) => ({ id: i + 1, name }));

const compose = (text) =>
  cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });

test.each([
  [229, undefined],
  [13, '\r'],
])(
  'Enter with key code %i during composition neither picks nor submits',
  async (windowsVirtualKeyCode, text) => {
    const { ids, submitted } = mountField({ source });
    await input.click();
    await userEvent.keyboard('{ArrowDown}');
    await compose('とうきょう');
    await expect.element(input).toHaveAttribute('aria-activedescendant');
    const key = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode };
    await cdp().send('Input.dispatchKeyEvent', { type: 'keyDown', text, ...key });
    await cdp().send('Input.insertText', { text: '東京' });
    await cdp().send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
    await expectOptions(['東京']);
    expect([ids(), submitted]).toEqual([[''], []]);
    await userEvent.keyboard('{Enter}');
    expect([ids(), submitted]).toEqual([['4'], []]);
  },
);

test.each([
  [{}, 'Oslo'],
  [{ freeText: true }, 'Oslo'],
  [{ multiple: true }, ''],
])('with %j, clicking an option during composition puts that option in', async (props, text) => {
  const { ids } = mountField({ source, ...props });
  await input.click();
  await compose('おす');
  await expect.element(input).toHaveValue('おす');
  await option('Oslo').click();
  await expect.element(input).toHaveValue(text);
  await expect.element(input).toHaveFocus();
  await userEvent.tab();
  expect([input.element().value, ids()]).toEqual([text, ['3']]);
});

test('by keyboard: typing replaces the label, Enter picks, and the next Enter submits', async () => {
  const { submitted } = mountField({ source, defaultValue: 3 });
  await userEvent.keyboard('{Tab}{Tab}{Tab}to');
  await expectOptions(['Tokyo', 'Toronto']);
  await userEvent.keyboard('{ArrowDown}{Enter}');
  await expect.element(input).toHaveValue('Toronto');
  await userEvent.keyboard('{Enter}');
  expect(submitted).toEqual([['2']]);
});

test('after a click too, typing replaces the label, and leaving puts it back', async () => {
  const { ids } = mountField({ source, defaultValue: 3 });
  await input.click();
  await userEvent.keyboard('to');
  await expect.element(input).toHaveValue('to');
  await userEvent.click(document.body, { position: { x: 600, y: 5 } });
  await expect.element(input).toHaveValue('Oslo');
  expect([ids(), shownOptions()]).toEqual([['3'], []]);
});

test('required is not met by typed text, and reset returns to the default', async () => {
  const { submitted } = mountField({ source, required: true, defaultValue: 1 });
  await button('Clear').click();
  await button('Send').click();
  await expect.element(input).toHaveFocus();
  await userEvent.keyboard('Osl');
  expect(input.element().validationMessage).toBe('Pick an item from the list.');
  await button('Reset').click();
  await expect.element(input).toHaveValue('Tokyo');
  await button('Reset').click();
  await expect.element(input).toHaveValue('Tokyo');
  await button('Send').click();
  expect(submitted).toEqual([['1']]);
});

test('free text is submitted by the click that leaves it', async () => {
  const { submitted } = mountField({ source, multiple: true, freeText: true, required: true });
  await input.fill('Tok');
  await button('Send').click({ delay: 30 });
  expect(submitted).toEqual([['Tok']]);
});

test('in a clipping modal dialog the list is whole, and Escape closes it before the dialog', async () => {
  const { container, ids } = mountField({ source }, (form) => (
    <dialog style={{ overflow: 'hidden', transform: 'translateX(10px)', height: 120 }}>{form}</dialog>
  ));
  container.firstChild.showModal();
  await input.click();
  await option('東京').click();
  await userEvent.keyboard('nothing{Escape}');
  expect([container.firstChild.open, input.element().value]).toEqual([true, '東京']);
  await userEvent.keyboard('{Escape}');
  expect([container.firstChild.open, ids()]).toEqual([false, ['4']]);
});

test('of 100,000 options only those in view are rendered, and the keyboard reaches the last', async () => {
  const many = Array.from({ length: 100_000 }, (_, id) => ({ id, name: `Place ${id}` }));
  const { ids } = mountField({ source: many });
  await input.click();
  await expect.element(option('Place 0')).toHaveAttribute('aria-setsize', '100000');
  await userEvent.keyboard('{ArrowUp}');
  await expect.element(option('Place 99999')).toBeInViewport();
  expect(shownOptions().length).toBeLessThan(40);
  await userEvent.keyboard('{Enter}');
  await input.click();
  await expect.element(option('Place 99999')).toBeInViewport();
  await input.fill('777');
  await expect.element(option('Place 777')).toBeInViewport();
  await userEvent.keyboard('{Enter}');
  expect(ids()).toEqual(['777']);
});

const thousands = Array.from({ length: 3000 }, (_, id) => ({ id, name: `Place ${id}` }));

/** Types, and gives the options that show before the next frame. */
function typeAtOnce(text) {
  input.element().focus();
  document.execCommand('insertText', false, text);
  return shownOptions();
}

test('a letter that finds thousands is painted before the list, which opens on the best match', async () => {
  mountField({ source: thousands });
  expect(typeAtOnce('p')).toEqual([]);
  await expect.element(option('Place 0')).toBeInViewport();
  await expect.element(input).toHaveAttribute('aria-activedescendant', option('Place 0').element().id);
});

test.each([
  [['Enter'], '0'],
  [['ArrowDown', 'Enter'], '1'],
  [['ArrowUp', 'Enter'], '2999'],
])('%j before that list has come picks %s', async (keys, id) => {
  const { ids } = mountField({ source: thousands });
  expect(typeAtOnce('p')).toEqual([]);
  for (const key of keys) {
    await Promise.resolve();
    input.element().dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
  }
  await expect.poll(ids).toEqual([id]);
});

test.each([
  ['light', 'ltr'],
  ['dark', 'rtl'],
])('in %s, %s, it fits 360 px and has no axe violation, open or closed', async (colorScheme, dir) => {
  const long = { id: 9, name: 'Llanfair'.repeat(12) };
  const { container } = mountField({ source: [...source, long], multiple: true, defaultValue: [1, 9] });
  Object.assign(container.style, { colorScheme, width: '360px' });
  container.dir = dir;
  await expectAccessible(container);
  await input.fill('o');
  await expect.element(option('Oslo')).toBeVisible();
  expect(container.scrollWidth).toBe(360);
  await expectAccessible(container);
});

test('with no stylesheet, the list fits the window and can be picked from', async () => {
  for (const sheet of document.styleSheets) {
    sheet.disabled = true;
    onTestFinished(() => void (sheet.disabled = false));
  }
  const { ids } = mountField({ source: Array.from({ length: 500 }, (_, i) => `Place ${i}`) });
  await input.click();
  await option('Place 2').hover();
  const { width, bottom } = page.getByRole('listbox').element().getBoundingClientRect();
  expect([width > 100, bottom <= innerHeight]).toEqual([true, true]);
  await option('Place 2').click();
  expect(ids()).toEqual(['Place 2']);
});
