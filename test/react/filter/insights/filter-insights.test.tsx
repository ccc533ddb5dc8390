import { act, render, renderHook, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  ChangelistProvider,
  FilterBuilder,
  FilterChips,
  useFilterBuilder,
  useFilterCount,
  useFilterInsights,
} from 'changelist';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { button } from '../../../support/builder';
import { badges, Insightful } from '../../../support/insights';
import { schema } from '../../../support/library';

// A picker's code is fetched when it opens.
const rows = [
  { title: 'Emma', pages: 474, format: 'hb', tags: ['a', 'b'], loans: [{ days: 3 }, { days: 30 }] },
  { title: 'Ulysses', pages: 730, format: 'pb', tags: ['a'], loans: [{ days: 40 }] },
  { title: 'Kim', pages: 300, format: 'pb', tags: [], loans: [] },
];
const long = ['gt', 'pages', 400];
const paperback = ['exact', 'format', 'pb'];
const tagged = ['and', ['exact', 'tags', 'a'], ['exact', 'tags', 'b']];

const show = (props) => ({
  ...render(<Insightful {...props} />, { wrapper: StrictMode }),
  user: userEvent.setup(),
});
const expectBadges = (texts) => waitFor(() => expect(badges()).toEqual(texts));

function server() {
  const calls = [];
  const count = (spec, { signal }) =>
    new Promise((resolve, reject) => calls.push({ spec, signal, resolve, reject }));
  return { calls, count, asked: (n) => waitFor(() => expect(calls).toHaveLength(n)) };
}

test('each rule and group has a count, which says what it means', async () => {
  show({ rows, filter: ['and', paperback, ['all', 'loans', ['gt', 'days', 7]]] });
  await expectBadges(['2 rows', '2', '2', 'in 2 rows']);
  expect(screen.getByText('In 2 rows, at least one of Loans matches this')).toBeInTheDocument();
});

test('chips have counts too, and other rows are counted afresh', async () => {
  const props = {
    filter: ['and', long, ['or', paperback]],
    children: (builder) => <FilterChips builder={builder} />,
  };
  const { rerender } = show({ ...props, rows });
  await expectBadges(['2', '2']);
  rerender(<Insightful {...props} rows={[...rows]} />);
  expect(badges()).toEqual(['2', '2']);
  rerender(<Insightful {...props} rows={rows.slice(1)} />);
  expect(badges()).toEqual(['…', '…']);
  await expectBadges(['1', '2']);
});

test('a choice shows what the whole filter would give, also in an unfinished rule', async () => {
  const { user } = show({ rows, filter: ['lt', 'pages', 400] });
  await user.click(button('Add rule'));
  await user.click(button('Field: Choose a field'));
  await user.click(await screen.findByRole('option', { name: /^Format/ }));
  await user.click(button(/^Value/));
  await screen.findByRole('option', { name: /^Hardback\s*gives 0 rows$/ });
  await screen.findByRole('option', { name: /^Paperback\s*gives 1 row$/ });
});

test('with no results, the rule in the way is marked and can be removed', async () => {
  const { user } = show({ rows, filter: ['and', long, paperback, ['exact', 'title', 'Dune']] });
  const remove = await screen.findByRole('button', { name: 'Remove: Title is “Dune”' });
  expect(screen.getAllByRole('button', { name: /^Remove:/ })).toHaveLength(1);
  expect(screen.getByRole('group', { name: 'Rule: Title' })).toHaveTextContent('1 row without it');
  await screen.findByRole('group', { name: 'No rows match.' });
  await user.click(remove);
  expect(button('Field: Format')).toHaveFocus();
  await expectBadges(['1 row', '2', '2']);
  expect(screen.queryByText('No rows match.')).toBeNull();
  await screen.findByText('The filter matches 1 row', { selector: '[role="status"] *' }, { timeout: 5000 });
});

test('where no single rule is in the way, a group may be', async () => {
  show({ rows, filter: ['and', long, ['or', ['exact', 'title', 'A'], ['exact', 'title', 'B']]] });
  await screen.findByRole('button', { name: 'Remove: Title is “A” or Title is “B”' });
});

test('with nothing to count by there are only warnings, and a mend can be undone', async () => {
  const { user } = show({ filter: tagged });
  expect(badges()).toEqual([]);
  const warning = screen.getByRole('group', { name: /a single one of Tags that is both/ });
  expect(screen.getAllByText('See the warning below the filter')).toHaveLength(2);
  await user.click(within(warning).getByRole('button', { name: 'Use “has all of”' }));
  expect(screen.getByRole('combobox', { name: 'Operator' })).toHaveDisplayValue('has all of');
  expect(button('Field: Tags')).toHaveFocus();
  await user.click(button('Undo'));
  expect(screen.getAllByRole('group', { name: 'Rule: Tags' })).toHaveLength(2);
});

test('tied rules are not said to be about some related row', () => {
  show({ filter: ['and', ['gt', 'loans__days', 5], ['lt', 'loans__days', 3]] });
  expect(screen.getByRole('group', { name: /a single one of Loans/ })).toContainElement(
    screen.getByText('Loans › Days is more than 5'),
  );
});

test('"has all of" is not offered without quantifiers, and nothing is while disabled', () => {
  show({ filter: tagged, allowQuantifiers: false, disabled: true });
  expect(screen.queryByRole('button', { name: 'Use “has all of”' })).toBeNull();
  expect(button('Match any of the values')).toBeDisabled();
});

test('a warning inside a quantifier names the related key, in the provider’s words', () => {
  const messages = {
    filterBuilder: { operators: { exact: ['est', 'n’est pas'] } },
    filterInsights: { conflict: () => 'Non' },
  };
  render(
    <ChangelistProvider messages={messages}>
      <Insightful filter={['any', 'tags', ['and', ['exact', 'pk', 'a'], ['not', ['exact', 'pk', 'a']]]]} />
    </ChangelistProvider>,
  );
  expect(
    within(screen.getByRole('group', { name: 'Non' }))
      .getAllByRole('listitem')
      .map((item) => item.textContent.replace(/\s+/g, ' ')),
  ).toEqual(['Slug est “a” Remove', 'Slug n’est pas “a” Remove']);
});

test('a server gets fixed dates, and a new countKey asks again where a new function does not', async () => {
  const { calls, count, asked } = server();
  const props = {
    filter: ['before', 'printed', ['day', 0, 0]],
    now: Date.UTC(2024, 0, 1, 20),
    timeZone: 'Asia/Tokyo',
    debounce: 0,
  };
  const { rerender } = show({ ...props, count });
  await asked(1);
  expect(calls[0].spec).toEqual(['lt', 'printed', '2024-01-02']);
  await act(async () => calls[0].resolve(1234));
  rerender(<Insightful {...props} count={(...given) => count(...given)} />);
  expect(badges()).toEqual(['1,234 rows', '1,234']);
  rerender(<Insightful {...props} count={count} countKey="emma" />);
  await asked(2);
});

test('an edit takes the old number away at once, and unmounting aborts', async () => {
  const { calls, count, asked } = server();
  const { user, unmount } = show({ count, filter: long, debounce: 0 });
  await asked(1);
  await act(async () => calls[0].resolve(2));
  await user.type(screen.getByLabelText('Value'), '0');
  expect(badges()).toEqual(['…', '…']);
  await asked(2);
  unmount();
  await waitFor(() => expect(calls[1].signal.aborted).toBe(true));
});

test('a count that arrives renders its own badge and nothing else', async () => {
  const { calls, count, asked } = server();
  const editor = vi.fn(() => null);
  const nodeMeaning = vi.fn(() => '');
  const widgets = { byType: { integer: editor } };
  show({
    count,
    debounce: 0,
    filter: ['and', long, paperback],
    messages: { nodeMeaning },
    children: (builder) => <FilterBuilder builder={builder} widgets={widgets} />,
  });
  await asked(3);
  const answer = (lookup, value) =>
    act(async () => calls.find(({ spec }) => spec[0] === lookup).resolve(value));
  await answer('gt', 11);
  vi.clearAllMocks();
  await answer('and', 5);
  await answer('exact', 22);
  expect(badges()).toEqual(['5 rows', '11', '22']);
  expect(new Set(nodeMeaning.mock.calls.map(([value]) => value))).toEqual(new Set([22]));
  expect(editor).not.toHaveBeenCalled();
});

test('a failure is shown, leaves the editor alone, and can be tried again', async () => {
  const { calls, count, asked } = server();
  const { user } = show({ count, filter: long, debounce: 0 });
  await asked(1);
  await act(async () => calls[0].reject(new Error('The server is down.')));
  expect(screen.getByRole('alert')).toHaveTextContent('could not be counted. The server is down.');
  expect(badges()).toEqual(['?', '?']);
  expect(screen.getByLabelText('Value')).toHaveValue('400');
  await user.click(button('Try again'));
  await act(async () => calls[1].resolve(2));
  expect(badges()).toEqual(['2 rows', '2']);
  expect(screen.queryByRole('alert')).toBeNull();
  expect(button('Add rule')).toHaveFocus();
});

test('a row that does not fit the schema is named', async () => {
  show({ rows: [{ pages: 'many' }], filter: long });
  expect(await screen.findByRole('alert')).toHaveTextContent('A row holds "many" at "pages"');
});

test('an invalid spec has no total, and its good rules are still counted', async () => {
  show({ rows, filter: ['and', long, ['exact', 'gone', 1]] });
  await expectBadges(['2']);
});

test('the hooks give the same without markup', async () => {
  const { result } = renderHook(() => {
    const builder = useFilterBuilder({
      schema,
      defaultValue: ['and', ['gt', 'pages', 500], ['exact', 'format', 'hb']],
    });
    const insights = useFilterInsights({ builder, rows: [...rows] });
    const rule = builder.root.children[1];
    const counts = [
      insights.total,
      useFilterCount(insights, rule),
      useFilterCount(insights, rule, { value: 'pb' }),
    ];
    return [counts.map(({ value }) => value), insights.culprits?.map(({ node }) => node.path)];
  });
  await waitFor(() =>
    expect(result.current).toEqual([
      [0, 1, 1],
      ['pages', 'format'],
    ]),
  );
});
