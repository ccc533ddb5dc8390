import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Explanation } from 'changelist';
import { expect, test } from 'vitest';
import { schema } from '../../../support/library';

const row = {
  pages: 47400,
  format: 'hb',
  lent: false,
  tags: ['a', 'b'],
  loans: Array.from({ length: 12 }, (_, id) => ({ id, days: id })),
};
const show = (spec, props) => render(<Explanation spec={spec} row={row} schema={schema} {...props} />);
const lines = () =>
  Array.from(document.querySelectorAll('[data-part="line"]'), (line) => line.textContent.trim());

test('each rule is shown with its verdict and what the row holds', () => {
  show([
    'and',
    ['gt', 'pages', 5],
    ['not', ['exact', 'format', 'hb']],
    ['not', ['or', ['exact', 'lent', true], ['exact', 'note', 'x']]],
  ]);
  expect(screen.getByRole('status')).toHaveTextContent('This row does not match the filter');
  expect(lines()).toEqual([
    'Passed: Pages is more than 5 47,400',
    'Failed: Format is not Hardback Hardback',
    'Passed: None of these',
    'Failed: Lent is yes no',
    'Failed: Note is “x” empty',
  ]);
});

test('rules that pass only apart are said to', () => {
  show(['and', ['exact', 'tags', 'a'], ['exact', 'tags', 'b']]);
  expect(lines()).toEqual([
    'Failed: All of these Each holds, but not for the same related row.',
    'Passed: Tags has “a” a, b',
    'Passed: Tags has “b” a, b',
  ]);
});

test('related rows open on request, with those that decide first', async () => {
  show(['all', 'loans', ['lt', 'days', 11]]);
  expect(lines()).toHaveLength(1);
  await userEvent.click(screen.getByText('11 of 12 match'));
  const more = await screen.findByRole('button', { name: 'Show more (2 left)' });
  expect(lines().slice(1, 4)).toEqual([
    'Failed: Loans: 11',
    'Failed: Days is less than 11 11',
    'Passed: Loans: 0',
  ]);
  await userEvent.click(more);
  expect(lines()).toHaveLength(25);
  expect(document.querySelector('summary')).toHaveFocus();
});

test('no rules is a match', () => {
  show([]);
  expect(screen.getByRole('status')).toHaveTextContent('This row matches the filter');
});

test.each([
  [['gt', 'page', 1], row, 'Unknown field "page"'],
  [['gt', 'pages', 1], { pages: 'many' }, 'A row holds "many"'],
])('%j on a row that it cannot read says why', (spec, given, message) => {
  show(spec, { row: given });
  expect(screen.getByRole('alert')).toHaveTextContent(message);
});
