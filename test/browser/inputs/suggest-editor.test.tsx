import { FilterBuilder } from 'changelist';
import { expect, test, vi } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { button, createEndpoint, expectOptions, option } from '../../support/auto-complete';
import { expectAccessible, mount } from '../../support/browser';

const chunk = vi.hoisted(() => Promise.withResolvers());

vi.mock('../../../src/react/inputs/widgets/suggest-input', async (importOriginal) => {
  await chunk.promise;
  return importOriginal();
});

const choices = Array.from({ length: 30 }, (_, i) => ({ value: i, label: `Zone ${i}` }));

function mountBuilder(defaultValue) {
  const sent = [];
  const schema = {
    place: { type: 'relation', autocomplete: createEndpoint().url, fields: { id: { type: 'integer' } } },
    zone: { type: 'integer', choices },
    size: { type: 'integer', choices: choices.slice(0, 3) },
  };
  const builder = (
    <FilterBuilder schema={schema} defaultValue={defaultValue} onChange={(spec) => sent.push(spec)} />
  );
  return { ...mount(builder), sent };
}

// First, since the chunk arrives only once.
test('when the chunk arrives, nothing moves, and focus, text, caret and composition are kept', async () => {
  const { container, sent } = mountBuilder([
    'and',
    ['exact', 'place', 4],
    ['in', 'zone', [1, 2]],
    ['exact', 'zone', 3],
  ]);
  const boxes = () =>
    Array.from(
      container.querySelectorAll('[data-part="list"], button:not([data-part="clear-value"])'),
      (element) => element.getBoundingClientRect().toJSON(),
    );
  const before = boxes();
  await expect.element(button('Remove Zone 2')).toBeVisible();
  await page.getByRole('textbox', { name: 'Value' }).first().click();
  await userEvent.keyboard('sl{ArrowLeft}');
  await cdp().send('Input.imeSetComposition', { text: 'e', selectionStart: 1, selectionEnd: 1 });

  chunk.resolve();
  const editors = page.getByRole('combobox', { name: 'Value' });
  await expect.poll(() => editors.elements().length, { timeout: 20_000 }).toBe(2);
  await cdp().send('Input.insertText', { text: 'e' });
  await expect.poll(() => editors.elements().length).toBe(3);
  await expect.element(editors.first()).toHaveFocus();
  expect(boxes()).toEqual(before);
  await userEvent.keyboard('arch');
  await expectOptions(['Searchlight']);
  await userEvent.keyboard('{Enter}');
  expect(sent.at(-1)[1]).toEqual(['exact', 'place', 3]);
});

test('a loaded spec shows names, which last through a change of operator', async () => {
  chunk.resolve();
  const { container, sent } = mountBuilder(['exact', 'place', 4]);
  const editor = page.getByRole('combobox', { name: 'Value' });
  await expect.element(editor).toHaveValue('Seal');
  await page.getByRole('combobox', { name: 'Operator' }).selectOptions('is any of');
  await expect.element(button('Remove Seal')).toBeVisible();
  await editor.click();
  await option('Seaside').click();
  await expectAccessible(container);
  expect(sent.at(-1)).toEqual(['in', 'place', [4, 1]]);
});

test('a column is pasted into a short list of choices, and a cell that is none holds the rule back', async () => {
  const { sent } = mountBuilder(['in', 'size', [0]]);
  await button('Value: Zone 0').click();
  const search = page.getByRole('combobox', { name: 'Search' });
  await expect.element(search).toHaveFocus();
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', 'zone 2\r\nMars\r\n');
  search
    .element()
    .dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  await expect.element(page.getByText(/“Mars” does not name/)).toBeVisible();
  await option('Mars').click();
  expect(sent).toEqual([[], ['in', 'size', [0, 2]]]);
});
