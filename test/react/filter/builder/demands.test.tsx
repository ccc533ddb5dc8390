import { act, render, renderHook, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  FilterBuilder,
  FilterChips,
  FilterEditor,
  FilterText,
  useFilterBuilder,
  useSavedFilters,
} from 'changelist';
import { describe, expect, test, vi } from 'vitest';
import { button, renderBuilder, valueBox } from '../../../support/builder';
import { schema } from '../../../support/library';

const pages = ['gt', 'pages', 5];
const lockedRules = () => screen.getByRole('group', { name: 'Always applied' });

test('with expressions off, nothing offers them', async () => {
  const { user } = renderBuilder(pages);
  expect(screen.queryByRole('button', { name: 'Compare with another field' })).toBeNull();
  await user.click(button('Field: Pages'));
  await user.click(await screen.findByRole('option', { name: 'Loans' }, { timeout: 10_000 }));
  expect(screen.queryByRole('option', { name: /Number of|Total of/ })).toBeNull();
});

describe('locked', () => {
  const locked = ['and', ['exact', 'format', 'hb'], ['not', ['exact', 'lent', true]]];

  test.each([FilterBuilder, FilterChips, FilterText, FilterEditor])(
    'is shown, and is in no value: %#',
    async (View) => {
      const onChange = vi.fn();
      const { container } = render(
        <View name="f" schema={schema} locked={locked} defaultValue={pages} onChange={onChange} />,
      );
      expect(lockedRules()).toHaveTextContent('Format is Hardback and Lent is not yes');
      expect(lockedRules().querySelector('button, input, select')).toBeNull();
      expect(JSON.parse(container.querySelector('[name=f]').value)).toEqual(pages);
      await userEvent.click(screen.queryByRole('button', { name: 'Clear' }) ?? button('Remove rule'));
      expect(onChange.mock.calls).toEqual([[[]]]);
      expect(lockedRules()).toHaveTextContent('Hardback');
    },
  );

  test('is in each count, and is not tied to the reader’s related row', async () => {
    const rows = [{ loans: [{ days: 1 }, { days: 9 }] }, { loans: [{ days: 9 }] }];
    render(
      <FilterEditor
        schema={schema}
        rows={rows}
        locked={['lt', 'loans__days', 2]}
        defaultValue={['gt', 'loans__days', 8]}
      />,
    );
    expect(await within(screen.getByRole('group', { name: /^Rule/ })).findByText('1')).toBeVisible();
  });

  test('that does not fit the schema is an error, and is never counted without', async () => {
    render(
      <FilterEditor
        schema={schema}
        rows={[{ pages: 9 }]}
        locked={['exact', 'tenant', 1]}
        defaultValue={pages}
      />,
    );
    expect(within(lockedRules()).getByRole('alert')).toHaveTextContent('Unknown field "tenant"');
    expect(await within(screen.getByRole('group', { name: /^Rule/ })).findByText('?')).toBeVisible();
  });

  test('names a related row by its source', async () => {
    const widgets = { sources: { author: [{ id: 7, name: 'Le Guin' }] } };
    render(<FilterBuilder schema={schema} widgets={widgets} locked={['exact', 'author', 7]} />);
    expect(await within(lockedRules()).findByText('Le Guin', {}, { timeout: 10_000 })).toBeVisible();
  });
});

describe('limits', () => {
  test('with maxDepth 1, nothing offers a group', async () => {
    const { user } = renderBuilder(['gte', ['count', 'loans', []], 1], {
      maxDepth: 1,
      allowExpressions: true,
    });
    expect(screen.queryByRole('button', { name: /Add group|Wrap|Where/ })).toBeNull();
    await user.click(button('Field: Number of Loans'));
    await user.click(await screen.findByRole('option', { name: 'Loans' }, { timeout: 10_000 }));
    expect(screen.queryByRole('option', { name: /where…/ })).toBeNull();
  });

  test('a spec past them shows whole, and can be edited but not grown', async () => {
    const title = ['exact', 'title', 'a'];
    const { user, sent } = renderBuilder(['and', pages, ['or', title, title]], { maxDepth: 1, maxRules: 2 });
    expect(screen.getAllByRole('group', { name: /^Rule/ })).toHaveLength(3);
    await user.type(screen.getAllByLabelText('Value')[0], '0');
    await user.click(screen.getAllByRole('button', { name: 'Duplicate rule' })[0]);
    expect(screen.getByRole('alert')).toHaveTextContent('at most 2 rules');
    expect(sent).toEqual([['and', ['gt', 'pages', 50], ['or', title, title]]]);
  });

  test.each([{ maxDepth: 0 }, { maxRules: 1.5 }])('%j is refused', (limit) => {
    expect(() => render(<FilterBuilder schema={schema} {...limit} />)).toThrow(Object.keys(limit)[0]);
  });
});

test('a value that its validator objects to is marked, and is not applied', async () => {
  const validate = { pages: (value) => (value > 100 ? 'No book is that long.' : undefined) };
  const { user, sent } = renderBuilder(pages, { validate });
  await user.type(valueBox(), '00');
  expect(valueBox()).toBeInvalid();
  expect(valueBox()).toHaveAccessibleDescription('Not applied No book is that long.');
  expect(sent).toEqual([['gt', 'pages', 50], []]);
});

test('read-only, it says every kind of rule, and still submits', () => {
  const spec = [
    'or',
    ['not', ['and', ['range', 'printed__year', [1990, 1999]], ['isnull', 'note', true]]],
    ['not', ['all', 'loans', ['lt', 'days', { field: 'id' }]]],
    ['gte', ['count', 'loans', ['during', 'reader__born', ['day', -6, 0]]], 2],
  ];
  const { container } = render(
    <FilterEditor readOnly allowExpressions name="f" schema={schema} value={spec} />,
  );
  expect(container.querySelector('button, select, textarea')).toBeNull();
  expect(container.querySelector('[data-part=read-only-group]')).toHaveTextContent(
    'not all of these Printed (year) is between 1990 and 1999 and Note is empty or ' +
      'Not (Loans: every one matches) Days is less than ID or ' +
      'Number of Loans is at least 2 where Reader › Born is within the last 7 days',
  );
  expect(container.querySelector('[name=f]')).not.toBeDisabled();
});

test.each([
  ['pages > 5 and pages > 500', 'No book is that long.'],
  ['pages > 5 and id = 1 and id = 2', 'at most 2 rules'],
  ['pages > 5 and (id = 1 or id = 2)', 'no groups'],
])('text keeps to them too: %s', async (text, message) => {
  const onChange = vi.fn();
  const validate = { pages: (value) => (value > 100 ? 'No book is that long.' : undefined) };
  render(<FilterText schema={schema} maxDepth={1} maxRules={2} validate={validate} onChange={onChange} />);
  await userEvent.click(screen.getByRole('textbox'));
  await userEvent.paste(text);
  await userEvent.tab();
  expect(screen.getByRole('textbox')).toHaveValue(text);
  expect(await screen.findByText(message, { exact: false })).toBeVisible();
  expect(onChange).not.toHaveBeenCalled();
});

test('a locked or read-only "is not" across a to-many relation says that it is about all of them', () => {
  render(<FilterBuilder schema={schema} locked={['not', ['gt', 'loans__days', 3]]} />);
  expect(lockedRules()).toHaveTextContent(
    'Loans › Days is not more than 3 Applies to every one of its Loans.',
  );
});

test.each([{ locked: pages }, { maxDepth: 1 }, { maxRules: 1 }, { validate: {} }])(
  '%j beside a builder is an error',
  (demand) => {
    const { result } = renderHook(() => useFilterBuilder({ schema }));
    expect(() => render(<FilterChips builder={result.current} {...demand} />)).toThrow('to useFilterBuilder');
  },
);

describe('no way round a validator', () => {
  const not7 = (value) => (value === 7 ? 'Not 7.' : undefined);

  test('through the chips’ whole rules', async () => {
    render(<FilterChips schema={schema} validate={{ pages: not7 }} />);
    await userEvent.click(button(/Add filter/));
    await userEvent.type(await screen.findByLabelText('Search', {}, { timeout: 10_000 }), '7');
    expect(await screen.findByRole('option', { name: 'Price is 7' })).toBeVisible();
    expect(screen.queryByRole('option', { name: 'Pages is 7' })).toBeNull();
  });

  test.each([
    ['author', 'author__id'],
    ['author__id', 'author'],
  ])('of %s, through %s', (key, path) => {
    const { result } = renderHook(() => useFilterBuilder({ schema, validate: { [key]: not7 } }));
    const { actions, root } = result.current;
    act(() => actions.setValues(actions.addRule(root.id, path), [7]));
    expect(result.current.unfinished).toMatchObject([{ message: 'Not 7.' }]);
    expect(result.current.spec).toEqual([]);
  });

  test('by pointing a lost field’s rule at it', () => {
    const { result } = renderHook(() =>
      useFilterBuilder({ schema, defaultValue: ['gt', 'leaves', 7], validate: { pages: not7 } }),
    );
    act(() => result.current.actions.setField(result.current.root.children[0].id, 'pages'));
    expect(result.current.unfinished).toMatchObject([{ path: 'pages' }]);
  });
});

test('a saved filter opens whole past a limit, but is not joined past one', async () => {
  const spec = ['and', ['gt', 'price', 1], ['lt', 'price', 9], ['exact', 'lent', true]];
  const store = { list: () => [{ version: 1, id: 'a', name: 'A', spec }], put() {}, remove() {} };
  const { result } = renderHook(() => {
    const builder = useFilterBuilder({ schema, defaultValue: pages, maxRules: 2 });
    return { builder, saved: useSavedFilters({ storageKey: 'k', store, builder }) };
  });
  await waitFor(() => expect(result.current.saved.filters).toHaveLength(1));
  for (const mode of ['and', 'or', 'not'])
    expect(result.current.saved.apply('a', mode)).toMatchObject({ cause: { code: 'rule_limit' } });
  expect(result.current.builder.spec).toEqual(pages);
  act(() => void result.current.saved.apply('a'));
  expect(result.current.builder.spec).toEqual(spec);
});

describe('a warning’s mend', () => {
  const clash = ['and', pages, ['lt', 'pages', 3]];

  test('is made whole at maxRules', async () => {
    const onChange = vi.fn();
    const { container } = render(
      <FilterEditor schema={schema} maxRules={2} defaultValue={clash} onChange={onChange} />,
    );
    await userEvent.click(container.querySelector('[data-part=mend]'));
    expect(onChange.mock.calls).toEqual([[['and', ['or', pages, ['lt', 'pages', 3]]]]]);
  });

  test('is not offered past maxDepth', () => {
    const { container } = render(<FilterEditor schema={schema} maxDepth={1} defaultValue={clash} />);
    expect(container.querySelector('[data-part=mend]')).toBeNull();
    expect(container.querySelectorAll('[data-part=remove-rule]')).toHaveLength(2);
  });
});
