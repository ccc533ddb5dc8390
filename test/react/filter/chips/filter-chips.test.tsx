import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { FilterChips } from 'changelist';
import { country, withFieldTypes } from 'changelist/core';
import { expect, test } from 'vitest';
import { quickRules } from '../../../../src/core/filter/builder/quick-rules';
import { rootOf } from '../../../../src/core/spec/schema/path';
import { button } from '../../../support/builder';
import { schema } from '../../../support/library';

const group = ['or', ['exact', 'pages', 1], ['exact', 'note', null]];

function open(defaultValue) {
  const sent = [];
  render(<FilterChips schema={schema} defaultValue={defaultValue} onChange={(spec) => sent.push(spec)} />);
  return sent;
}

async function add(typed, name) {
  await userEvent.click(button(/Add filter/));
  await userEvent.type(await screen.findByRole('combobox', { name: 'Search' }, { timeout: 20_000 }), typed);
  await userEvent.click(screen.getByRole('option', { name }));
}

test('keys that are typed before the search box has come are not lost', async () => {
  open([]);
  const opener = button(/Add filter/);
  opener.focus();
  fireEvent.click(opener);
  for (const key of ['h', 'x', 'Backspace', 'a', 'Shift', ' ', 'r']) fireEvent.keyDown(opener, { key });
  const box = await screen.findByRole('combobox', { name: 'Search' }, { timeout: 20_000 });
  await waitFor(() => expect(box).toHaveFocus());
  await userEvent.keyboard('d');
  expect(box).toHaveValue('ha rd');
});

test('typing offers whole rules, and a second choice joins the first', async () => {
  const sent = open([]);
  await add('har', 'Format is Hardback');
  await add('pap', 'Format is Paperback');
  await add('1999', 'Printed (year) is 1999');
  expect(sent.at(-1)).toEqual(['and', ['in', 'format', ['hb', 'pb']], ['exact', 'printed__year', 1999]]);
  expect(button(/Add filter/)).toHaveFocus();
});

test('countries are offered and shown in the locale of the moment', async () => {
  const own = withFieldTypes({ origin: { type: 'country' } }, [country]);
  const { rerender } = render(<FilterChips schema={own} locale="en" />);
  await add('Austria', 'Origin is Austria');
  // A plain box stands in until the combobox has loaded, and is then replaced.
  const box = await screen.findByRole('combobox', { name: 'Value' }, { timeout: 20_000 });
  expect(box).toHaveValue('Austria');
  rerender(<FilterChips schema={own} locale="de" />);
  await waitFor(() => expect(box).toHaveValue('Österreich'));
  await add('Deutschland', 'Origin is Deutschland');
  expect(button('Remove Deutschland')).toBeVisible();
});

test.each([
  ['de', '24.04.2024', 'printed', ['2024-04-24']],
  ['fa', '۲۰۲۴', 'printed__year', [2024]],
  ['ja', '03/04/2024', 'added__date', ['2024-04-03', '2024-03-04']],
  ['en', '$1,250.00', 'price', [1250]],
])('in %s, %s offers rules on %s for %j', (locale, text, path, values) => {
  const { guessed } = quickRules(text, { relation: rootOf(schema) }, locale);
  expect(guessed.filter((rule) => rule[1] === path).map((rule) => rule[2])).toEqual(values);
});

test('picking a field puts the caret in its value', async () => {
  const sent = open([]);
  await add('tit', /^Title ?text/);
  expect(screen.getByText('Not applied')).toBeVisible();
  await userEvent.keyboard('a');
  expect(sent).toEqual([['icontains', 'title', 'a']]);
});

test('a group is a chip that opens its tree, and says when it hides an unfinished rule', async () => {
  const sent = open(['and', group]);
  await userEvent.click(button('Pages is 1 or Note is empty'));
  await userEvent.clear(screen.getByLabelText('Value'));
  await userEvent.click(button('Note is empty'));
  expect(screen.getByText('1 not applied')).toBeVisible();
  await userEvent.click(button('Remove group'));
  expect(sent.at(-1)).toEqual([]);
  expect(button(/Add filter/)).toHaveFocus();
});

test('a root that is not "all of these" says so', () => {
  open(['not', group]);
  expect(screen.getByLabelText('Combine rules')).toHaveDisplayValue('none of these');
});

test('only what the schema allows is offered', () => {
  const fields = {
    a: { type: 'text', lookups: ['exact'] },
    b: { type: 'text' },
    n: { type: 'integer' },
    x: { type: 'float' },
  };
  expect(quickRules('1,5', { relation: rootOf(fields) }, 'de').guessed).toEqual([
    ['exact', 'x', 1.5],
    ['icontains', 'b', '1,5'],
  ]);
});
