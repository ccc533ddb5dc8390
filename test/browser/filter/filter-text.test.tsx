import { FilterText } from 'changelist';
import { expect, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';
import { schema } from '../../support/library';

const box = page.getByRole('textbox');
const list = page.getByRole('listbox');

function mountText(props = {}, wrap = (view) => view) {
  const sent = [];
  return {
    ...mount(wrap(<FilterText schema={schema} onChange={(spec) => sent.push(spec)} {...props} />)),
    sent,
  };
}

test('a quantifier is written by keyboard alone, and Tab then leaves', async () => {
  const { sent, container } = mountText();
  await userEvent.keyboard('{Tab}{ArrowDown}');
  await expect.element(list).toBeVisible();
  await expectAccessible(container);
  await userEvent.keyboard('any lo{Tab}wh{Enter}da{Tab}> 3) ');
  await expect.element(box).toHaveValue('any loans where (days > 3) ');
  expect(sent.at(-1)).toEqual(['any', 'loans', ['gt', 'days', 3]]);
  await expect.element(list).toBeVisible();
  await userEvent.keyboard('{Tab}');
  await expect.element(page.getByRole('button', { name: 'Undo' })).toHaveFocus();
});

test('a press on a completion keeps focus, and the browser’s undo takes it back', async () => {
  const { sent } = mountText();
  await userEvent.keyboard('{Tab}format = ');
  await page.getByRole('option', { name: /Paperback/ }).click();
  await expect.element(box).toHaveFocus();
  expect(sent).toEqual([['exact', 'format', 'pb']]);
  await userEvent.keyboard('{Control>}z{/Control}');
  await expect.element(box).toHaveValue('format = ');
});

test('an edit in the middle keeps the caret, and Enter selects a fault', async () => {
  const { container } = mountText({ defaultValue: ['and', ['gt', 'pages', 1], ['exact', 'id', 2]] });
  await userEvent.keyboard('{Tab}{Home}{ArrowRight>9/}00x{Enter}');
  await expect.element(box).toHaveValue('pages > 100x and id = 2');
  expect([box.element().selectionStart, box.element().selectionEnd]).toEqual([8, 12]);
  await expectAccessible(container);
});

test('long text wraps under its mirror, and the list hangs from its word outside a clipping box', async () => {
  const { container } = mountText({ defaultValue: ['in', 'title', Array(12).fill('some words')] }, (view) => (
    <div style={{ width: 300, overflow: 'hidden', transform: 'translateX(0)' }}>{view}</div>
  ));
  await userEvent.keyboard('{Tab}{Control>}{End}{/Control} and pr');
  const input = box.element();
  expect(input.clientHeight).toBeGreaterThan(100);
  expect(input.scrollHeight).toBe(input.clientHeight);
  const word = container.querySelector('[data-anchor]').getBoundingClientRect();
  const option = page.getByRole('option').first().element();
  const { top, left } = option.getBoundingClientRect();
  expect(top - word.bottom).toBeGreaterThan(0);
  expect(top - word.bottom).toBeLessThan(20);
  expect(option.contains(document.elementFromPoint(left + 20, top + 15))).toBe(true);
});

test('Escape closes the list before the dialog around it', async () => {
  const { container } = mountText({}, (view) => <dialog>{view}</dialog>);
  container.firstChild.showModal();
  await userEvent.keyboard('ti{Escape}');
  await expect.element(list).not.toBeInTheDocument();
  expect(container.firstChild.open).toBe(true);
});

test('a real composition is applied only when it is committed', async () => {
  const { sent } = mountText();
  await userEvent.keyboard('{Tab}title = ');
  await cdp().send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  await expect.element(box).toHaveValue('title = にほ');
  expect(sent).toEqual([]);
  await cdp().send('Input.insertText', { text: '日本' });
  await expect.element(box).toHaveValue('title = 日本');
  expect(sent).toEqual([['exact', 'title', '日本']]);
});
