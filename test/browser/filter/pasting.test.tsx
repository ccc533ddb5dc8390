import { FilterBuilder } from 'changelist';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';

const schema = {
  n: { type: 'integer' },
  price: { type: 'decimal', written: { prefix: '$' } },
  weight: { type: 'decimal', written: { decimal: ',' } },
  code: { type: 'text' },
  due: { type: 'date' },
  at: { type: 'datetime' },
  opens: { type: 'time' },
};

const box = page.getByLabelText('Value', { exact: true });
const button = (name) => page.getByRole('button', { name, exact: true });

/** Through the browser's own clipboard, since a date input and a text box each treat a paste in their own way. */
async function paste(text) {
  const onCopy = (event) => {
    event.clipboardData.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', onCopy, { once: true });
  await userEvent.copy();
  await userEvent.paste();
}

async function pasteInto(spec, text, props = {}) {
  const sent = [];
  const { container } = mount(
    <FilterBuilder schema={schema} defaultValue={spec} onChange={(next) => sent.push(next)} {...props} />,
  );
  await box.click({ position: { x: 15, y: 10 } });
  if (box.element().type === 'text') box.element().select();
  await paste(text);
  return { sent, container };
}

test.each([
  ['en', 'due', '2020-01-01', '2024-04-24', '2024-04-24'],
  ['de', 'due', '2020-01-01', '24.04.2024\r\n', '2024-04-24'],
  ['fa', 'due', '2020-01-01', '۲۰۲۴-۰۴-۲۴', '2024-04-24'],
  ['en', 'at__date', '2020-01-01', '2024-04-24 13:05:00', '2024-04-24'],
  ['en', 'at', '2020-01-01T00:00', 'Apr 24, 2024, 1:05 PM', '2024-04-24T13:05'],
  ['en', 'opens', '09:00', '1:05 PM', '13:05'],
  ['en', 'price', 1, '$1,250.00', 1250],
  ['en', 'code', 'x', 'AB-1\t', 'AB-1'],
  ['en', 'code', 'x', '\tAB-1\r\n\r\n', 'AB-1'],
  ['en', 'code', 'x', '"5"" disk"\r\n', '5" disk'],
  ['en', 'code', 'x', ' AB ', ' AB '],
])('in %s, %s goes from %j, by a paste of %j, to %j', async (locale, path, before, text, after) => {
  const { sent } = await pasteInto(['exact', path, before], text, { locale });
  expect(sent).toEqual([['exact', path, after]]);
  await expect.element(box).toHaveFocus();
});

test('a cell goes in at the caret, and the box can undo it', async () => {
  const { sent } = await pasteInto(['exact', 'code', 'x'], 'AB');
  await userEvent.keyboard('{ArrowLeft}');
  await paste('-1\t');
  await userEvent.keyboard('!');
  expect(sent.at(-1)).toEqual(['exact', 'code', 'A-1!B']);
  await userEvent.keyboard('{Control>}zz{/Control}');
  expect(sent.at(-1)[2]).not.toContain('-1');
});

test('a date is pasted while text elsewhere is selected, and is shown back in words', async () => {
  const { sent, container } = await pasteInto(['exact', 'due', '2020-01-01'], '2021-01-01', {
    locale: 'en-GB',
  });
  getSelection().selectAllChildren(page.getByText('Where').element());
  box.element().focus();
  await paste('03/04/2024');
  expect(sent.at(-1)).toEqual(['exact', 'due', '2024-04-03']);
  await expect.element(page.getByText('Read as 3 April 2024')).toBeVisible();
  await expectAccessible(container);
});

test('what is no date stays in the box, to be mended', async () => {
  const { sent } = await pasteInto(['exact', 'due', '2020-01-01'], '2024-02-30');
  expect(sent).toEqual([[]]);
  await expect.element(page.getByText('“2024-02-30” is not a date.')).toBeVisible();
  await userEvent.keyboard('{End}{Backspace}{Backspace}29');
  expect(sent.at(-1)).toEqual(['exact', 'due', '2024-02-29']);
});

test.each([
  ['n', '101\r\n102\r\n', '“101; 102” is not a whole number.'],
  ['price', '€5', '“€5” is not in $, which this field uses.'],
])('%s refuses %j', async (path, text, message) => {
  const { sent } = await pasteInto(['exact', path, 1], text);
  expect(sent).toEqual([[]]);
  await expect.element(page.getByText(message)).toBeVisible();
});

test('a number that the column and the locale read differently is asked about', async () => {
  const { sent, container } = await pasteInto(['exact', 'weight', 1], '1.500');
  expect(sent).toEqual([[]]);
  await expectAccessible(container);
  await button('1500').click();
  expect(sent.at(-1)).toEqual(['exact', 'weight', 1500]);
  await expect.element(box).toHaveFocus();
});

test('numbers that can only be several are added at once', async () => {
  const { sent } = await pasteInto(['in', 'n', [7]], '101, 102, 103');
  expect(sent).toEqual([['in', 'n', [7, 101, 102, 103]]]);
});

test.each([
  ['101,102,103', '3 values: 101, 102, 103', [7, 101, 102, 103]],
  ['101 102 103', '3 values: 101, 102, 103', [7, 101, 102, 103]],
  ['101,102,103\n', '101102103', [7, 101102103]],
])('%j holds the rule back until %j is chosen', async (text, answer, values) => {
  const { sent, container } = await pasteInto(['in', 'n', [7]], text);
  expect(sent).toEqual([[]]);
  await expect.element(page.getByText('can be read in more than one way')).toBeVisible();
  await expectAccessible(container);
  button(answer).element().focus();
  await userEvent.keyboard('{Enter}');
  expect(sent.at(-1)).toEqual(['in', 'n', values]);
  await expect.element(box).toHaveFocus();
});
