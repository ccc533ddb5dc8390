import { FilterBuilder } from 'changelist';
import { expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';
import { schema } from '../../support/library';

const button = (name) => page.getByRole('button', { name, exact: true });
const search = page.getByRole('combobox', { name: 'Search' });

function mountBuilder(props = {}, wrap = (builder) => builder) {
  const sent = [];
  return {
    ...mount(wrap(<FilterBuilder schema={schema} onChange={(spec) => sent.push(spec)} {...props} />)),
    sent,
  };
}

async function openPicker(keys = '{Enter}') {
  await userEvent.keyboard(keys);
  await expect.element(search).toHaveFocus();
}

test('a filter with a quantifier is built by keyboard alone', async () => {
  const { sent } = mountBuilder();
  await userEvent.keyboard('{Tab}{Enter}');
  await openPicker();
  await userEvent.keyboard('loans{Enter}');
  await expect.element(page.getByRole('option', { name: 'Loans itself' })).toBeVisible();
  await userEvent.keyboard('{Backspace}');
  await expect.element(page.getByRole('option', { name: 'Title text' })).toBeVisible();
  await userEvent.keyboard('loans{Enter}{ArrowDown}{ArrowDown}{ArrowDown}{Enter}');
  await expect.element(button('Field: Choose a field')).toHaveFocus();
  await openPicker('{ArrowDown}');
  await userEvent.keyboard('reader born{Enter}');
  await expect.element(button('Field: Reader › Born')).toHaveFocus();
  await userEvent.keyboard('{Tab}{Tab}{Tab}04242024');
  expect(sent.at(-1)).toEqual(['any', 'loans', ['exact', 'reader__born', '2024-04-24']]);
});

test('several choices are picked in one opening', async () => {
  const { sent } = mountBuilder({ defaultValue: ['in', 'format', ['hb']] });
  await button('Value: Hardback').click();
  await page.getByRole('option', { name: 'Paperback' }).click();
  await page.getByRole('option', { name: 'Hardback', selected: true }).click();
  await userEvent.keyboard('{Escape}');
  await expect.element(button('Value: Paperback')).toHaveFocus();
  expect(sent).toEqual([
    ['in', 'format', ['hb', 'pb']],
    ['in', 'format', ['pb']],
  ]);
});

test('the popup closes on its button, outside it, and on Tab, which moves on', async () => {
  mountBuilder({ defaultValue: ['exact', 'id', 1] });
  for (const close of [
    () => button('Field: ID').click(),
    () => page.getByText('Match').click(),
    () => userEvent.tab(),
  ]) {
    await button('Field: ID').click();
    await expect.element(search).toHaveFocus();
    await close();
    await expect.element(search).not.toBeInTheDocument();
  }
  await expect.element(page.getByRole('combobox', { name: 'Operator' })).toHaveFocus();
});

test('the popup works in a form in a clipping modal dialog, and neither submits nor closes it', async () => {
  let submits = 0;
  const { container, sent } = mountBuilder({ defaultValue: ['exact', 'id', 1] }, (builder) => (
    <dialog style={{ overflow: 'hidden', transform: 'translateX(10px)', height: 120 }}>
      <form onSubmit={(event) => (event.preventDefault(), submits++)}>
        {builder}
        <button>Go</button>
      </form>
    </dialog>
  ));
  container.firstChild.showModal();
  await button('Field: ID').click();
  await expect.element(search).toHaveFocus();
  await userEvent.keyboard('nothing{Enter}{Escape}');
  await button('Field: ID').click();
  await page.getByRole('option', { name: 'Pages number' }).click();
  expect([submits, container.firstChild.open, sent]).toEqual([0, true, [['exact', 'pages', 1]]]);
});

test('of 5,000 fields only those scrolled to are rendered', async () => {
  const wide = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`f${i}`, { type: 'text' }]));
  mountBuilder({ schema: wide, defaultValue: ['exact', 'f0', 'a'] });
  await button('Field: F0').click();
  await expect.poll(() => page.getByRole('option', { name: / text$/ }).elements().length).toBeGreaterThan(0);
  const list = page.getByRole('listbox').element();
  const first = list.children.length;
  expect(first).toBeLessThan(200);
  list.scrollTop = list.scrollHeight;
  await expect.poll(() => list.children.length).toBeGreaterThan(first);
});

const everything = [
  'or',
  ['not', ['in', 'title', ['a long value '.repeat(8), 'b']]],
  ['range', 'added', ['2024-01-01', '2024-02-01']],
  [
    'not',
    [
      'all',
      'loans',
      [
        'or',
        ['and', ['not', ['icontains', 'reader__name', 'x'.repeat(90)]], ['not', ['gt', 'fines__cents', 1]]],
      ],
    ],
  ],
];

test.each([
  ['light', 'ltr', 1000],
  ['dark', 'ltr', 1000],
  ['light', 'rtl', 360],
])('in %s, %s, %i px wide, it fits and has no axe violation', async (colorScheme, dir, width) => {
  const { container } = mountBuilder({ defaultValue: everything });
  Object.assign(container.style, { colorScheme, width: `${width}px` });
  container.dir = dir;
  await page.getByRole('textbox', { name: 'Value' }).last().fill('x');
  await button('Add rule').first().click();
  expect(container.scrollWidth).toBe(width);
  await expectAccessible(container);
  await openPicker();
  await expectAccessible(container);
});

test('after a form reset, the selects show the spec and not their first options', async () => {
  const defaultValue = ['or', ['gte', 'printed__year', 3], ['none', 'loans', []], ['exact', 'lent', false]];
  const { container } = mountBuilder({ defaultValue }, (builder) => (
    <form>
      {builder}
      <button type="reset">Reset</button>
    </form>
  ));
  const shown = () =>
    Array.from(container.querySelectorAll('select'), (select) => select.selectedOptions[0].text);
  const before = shown();
  await page.getByRole('combobox', { name: 'Operator' }).first().selectOptions('is at most');
  await button('Reset').click();
  expect(shown()).toEqual(before);
});

test.each([
  ['opens', '09:05:30', 2, '{Backspace}45', '09:05:45'],
  ['added', '2024-01-02T09:05:30', 5, '07', '2024-01-02T09:05:07'],
  ['added', '2024-01-02T09:05:30', 5, '{Backspace}45', '2024-01-02T09:05:45'],
])('the seconds of %s %s stay while they are retyped', async (path, value, tabs, keys, typed) => {
  const { container, sent } = mountBuilder({ defaultValue: ['gt', path, value] });
  container.querySelector('input').focus();
  await userEvent.keyboard('{Tab}'.repeat(tabs) + keys);
  expect(sent.at(-1)).toEqual(['gt', path, typed]);
});

test('a day that does not exist is called so, and can be mended in place', async () => {
  const { container, sent } = mountBuilder({ defaultValue: ['exact', 'printed', '2023-01-30'] });
  const input = container.querySelector('input');
  input.focus();
  await userEvent.keyboard('02');
  await page.getByText('Match').click();
  await expect.element(page.getByText(/does not exist/)).toBeVisible();
  input.focus();
  await userEvent.keyboard('3');
  expect(sent.at(-1)).toEqual(['exact', 'printed', '2023-03-30']);
});

test('with no stylesheet, the popup is opaque, fits the window and shows the highlighted option', async () => {
  for (const sheet of document.styleSheets) {
    sheet.disabled = true;
    onTestFinished(() => void (sheet.disabled = false));
  }
  const wide = Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`f${i}`, { type: 'text' }]));
  const { container } = mountBuilder({ schema: wide, defaultValue: ['exact', 'f0', 'a'] });
  button('Field: F0').element().focus();
  await openPicker();
  await userEvent.keyboard('{ArrowDown}');
  const popup = container.querySelector(':popover-open');
  expect(getComputedStyle(popup).backgroundColor).toBe('rgb(255, 255, 255)');
  expect(popup.getBoundingClientRect().bottom).toBeLessThanOrEqual(innerHeight);
  expect(getComputedStyle(popup.querySelector('[data-highlighted]')).outline).toBe('rgb(0, 0, 0) solid 2px');
});

test('a click that leaves a typed list value lands, and the value is submitted with it', async () => {
  const submitted = [];
  function onSubmit(event) {
    event.preventDefault();
    submitted.push(JSON.parse(new FormData(event.target).get('filter')));
  }
  mountBuilder({ name: 'filter', defaultValue: ['in', 'title', ['a']] }, (builder) => (
    <form onSubmit={onSubmit} style={{ width: 360 }}>
      {builder}
      <button>Go</button>
    </form>
  ));
  const long = 'a value that needs more lines'.repeat(3);
  await page.getByRole('textbox', { name: 'Value' }).fill(long);
  await button('Go').click({ delay: 50 });
  expect(submitted).toEqual([['in', 'title', ['a', long]]]);
});
