import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { button, renderBuilder, valueBox } from '../../../support/builder';

test.each([
  ['en', 'title', '00123', '00123'],
  ['en', 'title', ' a ', ' a '],
  ['en', 'pages', '0', 0],
  ['de', 'price', '1,5', 1.5],
  ['en', 'price', ' −1,500.25 ', -1500.25],
])('in %s, %s typed as %j is %j', async (locale, path, text, value) => {
  const { user, sent } = renderBuilder(['exact', path, '7'], { locale });
  await user.clear(valueBox());
  await user.keyboard(text);
  expect(sent.at(-1)).toEqual(['exact', path, value]);
  expect(valueBox()).toHaveValue(text);
});

test.each([
  ['price', ',5', /could mark decimals or thousands/],
  ['pages', '.5', /“7.5” is not a whole number/],
])('unreadable text in %s stays, with the reason, and is not applied', async (path, text, reason) => {
  const reports = [];
  const { user, sent } = renderBuilder(['exact', path, 7], {
    onUnfinishedChange: (rules) => reports.push(rules),
  });
  await user.type(valueBox(), text);
  expect(valueBox()).toBeInvalid();
  expect(valueBox()).toHaveAccessibleDescription(reason);
  expect(sent.at(-1)).toEqual([]);
  expect(reports.at(-1)).toMatchObject([{ path, reason: 'invalid' }]);
});

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('a day picked in %s is that day', (timeZone) => {
  const { sent } = renderBuilder(['exact', 'added__date', '2024-1-1'], { timeZone });
  expect(valueBox()).toHaveValue('2024-01-01');
  fireEvent.change(valueBox(), { target: { value: '2024-04-24' } });
  expect(sent).toEqual([['exact', 'added__date', '2024-04-24']]);
});

test('microseconds are shown, not rounded', () => {
  renderBuilder(['gt', 'added', '2024-01-01T00:00:00.000001Z']);
  expect(valueBox()).toHaveValue('2024-01-01T00:00:00.000001Z');
});

test('"no", "blank" and "is not" can be chosen', async () => {
  const { user, sent } = renderBuilder(['and', ['exact', 'lent', true], ['exact', 'note', 'a']]);
  const [lent, note] = screen.getAllByRole('combobox', { name: 'Operator' });
  await user.selectOptions(screen.getByRole('combobox', { name: 'Value' }), 'no');
  await user.selectOptions(lent, 'is not');
  await user.selectOptions(note, 'is blank text');
  expect(sent.at(-1)).toEqual(['and', ['not', ['exact', 'lent', false]], ['exact', 'note', '']]);
});

test('a list takes typed values whole and pasted ones by cell', async () => {
  const { user, sent } = renderBuilder(['in', 'title', ['a']]);
  await user.type(valueBox(), 'Smith, J{Enter}');
  await user.paste('007\tb\r\na\r\n\r\n');
  await user.keyboard('left behind');
  await user.click(button('Remove b'));
  expect(sent.at(-1)).toEqual(['in', 'title', ['a', 'Smith, J', '007', 'left behind']]);
  expect(valueBox()).toHaveFocus();
});

test('a bad cell deep in a long list is shown, and holds the rule back until removed', async () => {
  const { user, sent } = renderBuilder(['in', 'pages', [0]]);
  const numbers = Array.from({ length: 500 }, (_, i) => i);
  await user.click(valueBox());
  await user.paste([...numbers, 'n/a', '1,000'].join('\n'));
  expect(screen.getByText('Not applied')).toBeVisible();
  await user.click(button('Remove n/a'));
  expect(sent).toEqual([[], ['in', 'pages', [...numbers, 1000]]]);
});

test('a loaded value that is no choice, and an empty list, are shown as they are', () => {
  renderBuilder(['and', ['in', 'format', ['hb', 'scroll']], ['in', 'id', []]]);
  expect(button('Value: Hardback, scroll')).toBeVisible();
  expect(screen.getByText(/The list is empty/)).toBeVisible();
  expect(screen.queryByText('Not applied')).toBeNull();
});

test("a field's editor comes before its type's, and also adds to a list", async () => {
  const fixed = (value) => (props) => (
    <button onClick={() => props.onChange(value)}>{`${props.path} ${value}`}</button>
  );
  const widgets = { byType: { integer: fixed(1) }, byField: { loans__days: fixed(2) } };
  const { user, sent } = renderBuilder(
    ['and', ['exact', 'pages', 0], ['any', 'loans', ['in', 'days', [0]]]],
    { widgets },
  );
  await user.click(button('pages 1'));
  await user.click(button('loans__days 2'));
  await user.click(button('Add value'));
  expect(sent.at(-1)).toEqual(['and', ['exact', 'pages', 1], ['any', 'loans', ['in', 'days', [0, 2]]]]);
});

test('a period is picked by name or typed, and its box stays while the number passes a preset', async () => {
  const { user, sent } = renderBuilder(['exact', 'printed', '2024-01-01']);
  await user.selectOptions(screen.getByLabelText('Operator'), 'is within');
  expect(valueBox()).toHaveDisplayValue('the last 7 days');
  await user.selectOptions(valueBox(), 'the last…');
  await user.clear(screen.getByLabelText('How many'));
  await user.keyboard('70');
  await user.selectOptions(screen.getByLabelText('Unit'), 'weeks');
  expect(sent.at(-1)).toEqual(['during', 'printed', ['week', -69, 0]]);
  await user.keyboard('{Control>}z{/Control}');
  expect(sent.at(-1)).toEqual(['during', 'printed', ['day', -6, 0]]);
});
