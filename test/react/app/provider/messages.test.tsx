import { render, screen } from '@testing-library/react';
import * as cl from 'changelist';
import { byDate, SpecError } from 'changelist/core';
import de from 'changelist/locales/de';
import { expect, test, vi } from 'vitest';

const schema = { n: { type: 'integer' }, ok: { type: 'boolean' }, day: { type: 'date' } };
const rule = ['gte', 'n', 8];

const within = (layers, element) =>
  render(
    layers.reduceRight(
      (inner, messages) => <cl.ChangelistProvider messages={messages}>{inner}</cl.ChangelistProvider>,
      element,
    ),
  ).container;
const operator = () => document.querySelector('[data-part="operator"] option:checked').textContent;
const gte = (word) => ({ operators: { gte: [word, `not ${word}`] } });

test('ChangeListProvider is ChangelistProvider', () =>
  expect(cl.ChangeListProvider).toBe(cl.ChangelistProvider));

test('a shared string is given once, and reaches every component that shows it', () => {
  const container = within(
    [{ rules: gte('≥'), common: { yes: 'Aye' } }],
    <>
      <cl.FilterBuilder schema={schema} value={rule} />
      <cl.Explanation schema={schema} spec={rule} row={{ n: 9 }} />
      <cl.ChangeList schema={schema} source={[{ ok: true }]} filterProps={false} />
      <cl.Outliner items={[{ ok: true }]} sectionizers={['ok']} children={() => null} />
    </>,
  );
  expect(operator()).toBe('≥');
  for (const [name, text] of [
    ['explanation', 'N ≥ 8'],
    ['change-list', 'Aye'],
    ['outliner', 'Aye'],
  ])
    expect(container.querySelector(`:scope > [data-cl="${name}"]`)).toHaveTextContent(text);
});

test.each([
  ['an inner shared table over an outer one', [de, { rules: gte('inner') }], undefined, 'inner'],
  ["a component's table over a shared one", [{ filterBuilder: gte('own') }, de], undefined, 'own'],
  ['a prop over all', [de, { filterBuilder: gte('own') }], gte('prop'), 'prop'],
  [
    'the locale where nothing else speaks',
    [de, { filterBuilder: { addRule: '+' } }],
    undefined,
    'ist mindestens',
  ],
])('%s', (_, layers, messages, expected) => {
  within(layers, <cl.FilterBuilder schema={schema} value={rule} messages={messages} />);
  expect(operator()).toBe(expected);
});

test("a shared key does not replace a component's own string of that name", () => {
  within(
    [{ common: { matches: () => 'shared' } }],
    <cl.Explanation schema={schema} spec={rule} row={{ n: 9 }} />,
  );
  expect(screen.getByText('This row matches the filter')).toBeInTheDocument();
});

test('a message that takes an error gets the same error, in the language', () => {
  const error = vi.fn(({ message }) => `Fehler: ${message}`);
  within([de], <cl.FilterBuilder schema={schema} value={['and', ['gt', 'alter', 1]]} messages={{ error }} />);
  expect(screen.getByRole('alert')).toHaveTextContent('Fehler: Das Feld „alter“ gibt es nicht.');
  const [given] = error.mock.lastCall;
  expect(given).toBeInstanceOf(SpecError);
  expect([given.code, given.path]).toEqual(['unknown_field', [1]]);
});

test('quarters and weeks are headed in the language', () => {
  const sectionizers = [byDate('day', 'quarter'), byDate('day', 'week')];
  const outliner = (
    <cl.Outliner items={[{ day: '2024-03-20' }]} sectionizers={sectionizers} children={() => null} />
  );
  expect(within([de], outliner)).toHaveTextContent(/Q1.*KW 12/);
  expect(within([], outliner)).toHaveTextContent(/Q1[^K]*W12/);
});
