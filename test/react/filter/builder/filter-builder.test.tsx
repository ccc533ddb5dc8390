import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider, FilterBuilder, useFilterBuilder } from 'changelist';
import { resolveRelative, SpecError } from 'changelist/core';
import fc from 'fast-check';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { seeded, spec } from '../../../support/arbitraries';
import { button, renderBuilder, valueBox } from '../../../support/builder';
import { schema } from '../../../support/library';

const titled = (text) => ['icontains', 'title', text];

describe('focus and caret survive typing', () => {
  async function typeInTheMiddle(afterEachKey = () => {}) {
    const user = userEvent.setup();
    const input = valueBox();
    await user.click(input);
    input.setSelectionRange(1, 1);
    for (const key of 'bcd') {
      await user.keyboard(key);
      act(afterEachKey);
    }
    expect(input).toHaveFocus();
    expect([input.value.toLowerCase(), input.selectionStart]).toEqual(['abcde', 4]);
  }

  test('with a cloned value, and an inline schema, editor and messages', async () => {
    function App() {
      const [value, setValue] = useState(titled('ae'));
      const text = ({ value, onChange, inputProps }) => {
        const [id] = useState('own');
        return (
          <input id={id} {...inputProps} value={value} onChange={(event) => onChange(event.target.value)} />
        );
      };
      return (
        <FilterBuilder
          schema={{ title: { type: 'text' } }}
          value={structuredClone(value)}
          onChange={setValue}
          widgets={{ byType: { text } }}
          messages={{ rule: () => 'Rule' }}
        />
      );
    }
    render(<App />);
    await typeInTheMiddle();
  });

  test('with a value that lags one keystroke behind', async () => {
    const queue = [];
    const builder = (value) => (
      <FilterBuilder schema={schema} value={value} onChange={(next) => queue.push(next)} />
    );
    const { rerender } = render(builder(titled('ae')));
    await typeInTheMiddle(() => void (queue.length > 1 && rerender(builder(queue.shift()))));
  });
});

test('a keystroke renders only its own rule', async () => {
  const rendered = [];
  function Spy({ path, value, onChange }) {
    rendered.push(path);
    return <input aria-label={path} value={value} onChange={(event) => onChange(event.target.value)} />;
  }
  const { user } = renderBuilder(['and', titled('a'), ['or', ['exact', 'note', 'b']]], {
    widgets: { byType: { text: Spy } },
  });
  rendered.length = 0;
  await user.type(screen.getByLabelText('note'), 'c');
  expect(new Set(rendered)).toEqual(new Set(['note']));
});

test('adding, duplicating, negating and removing move focus and are announced', async () => {
  const { user, sent } = renderBuilder(titled('a'));
  const status = screen.getByRole('status');
  await user.click(button('Duplicate rule'));
  expect(screen.getAllByRole('button', { name: 'Field: Title' })[1]).toHaveFocus();
  await user.click(screen.getAllByRole('button', { name: 'Not: negate rule' })[1]);
  await user.selectOptions(screen.getByRole('combobox', { name: 'Combine rules' }), 'none of these');
  expect(sent.at(-1)).toEqual(['not', ['or', titled('a'), ['not', titled('a')]]]);
  await user.click(button('Add group'));
  expect(button('Field: Choose a field')).toHaveFocus();
  expect(status).toHaveTextContent('Group added');
  await user.click(button('Remove group'));
  expect(screen.getAllByRole('button', { name: 'Field: Title' })[1]).toHaveFocus();
  await user.click(button('Clear'));
  expect(button('Add rule')).toHaveFocus();
  expect(sent.at(-1)).toEqual([]);
});

test('a new value from the app is shown, and undefined clears', async () => {
  const { rerender } = render(<FilterBuilder schema={schema} value={titled('a')} />);
  await userEvent.type(valueBox(), 'b');
  rerender(<FilterBuilder schema={schema} value={titled('z')} />);
  expect(valueBox()).toHaveValue('z');
  expect(valueBox()).toHaveFocus();
  rerender(<FilterBuilder schema={schema} value={undefined} />);
  expect(button('Add rule')).toHaveFocus();
});

test.each([[['exact', 'titel', 'a']], [{ title: 'a' }], [['exact', 'pages', NaN]]])(
  'the invalid value %j is shown and kept',
  async (value) => {
    const { user, sent, container } = renderBuilder(value, { name: 'filter' });
    expect(screen.getByRole('alert')).toHaveTextContent(/titel|not a valid clause|NaN/);
    expect(container.querySelector('[name=filter]').value).toMatch(/tit|invalid/);
    expect(sent).toEqual([]);
    await user.click(button('Discard it and start over'));
    expect(sent).toEqual([[]]);
  },
);

test('in a form it submits its JSON alone, no button submits, and a reset restores it', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const initial = ['and', ['in', 'title', ['a']], ['or', ['exact', 'format', 'hb']]];
  render(
    <form aria-label="Search" onSubmit={onSubmit}>
      <FilterBuilder schema={schema} name="filter" defaultValue={initial} />
      <input type="submit" hidden />
    </form>,
  );
  const form = screen.getByRole('form');
  await userEvent.type(valueBox(), 'b{Enter}');
  expect([...new FormData(form)]).toEqual([
    ['filter', '["and",["in","title",["a","b"]],["or",["exact","format","hb"]]]'],
  ]);
  expect(new Set(screen.getAllByRole('button').map((each) => each.type))).toEqual(new Set(['button']));
  expect(onSubmit).not.toHaveBeenCalled();
  act(() => form.reset());
  expect(new FormData(form).get('filter')).toBe(JSON.stringify(initial));
});

test('a form reset leaves a controlled builder alone', async () => {
  function App() {
    const [value, setValue] = useState(titled('a'));
    return (
      <form aria-label="Search">
        <FilterBuilder schema={schema} value={value} onChange={setValue} />
      </form>
    );
  }
  render(<App />);
  await userEvent.type(valueBox(), 'b');
  act(() => screen.getByRole('form').reset());
  expect(valueBox()).toHaveValue('ab');
});

test("a server's error is shown on its rule, or else below", () => {
  const rule = ['gt', 'id', 5];
  const value = ['and', [], rule, ['any', 'loans', ['not', rule]]];
  const builder = (path) => (
    <FilterBuilder schema={schema} value={value} serverError={new SpecError('Too big.', path)} />
  );
  const { rerender } = render(builder([3, 2, 1]));
  expect(
    screen.getAllByLabelText('Value').map((box) => box.closest('[data-part=rule]').dataset.state),
  ).toEqual(['applied', 'invalid']);
  expect(screen.getAllByLabelText('Value')[1]).toHaveAccessibleDescription('Refused Too big.');
  rerender(builder([]));
  expect(screen.getByRole('alert')).toHaveTextContent('Too big.');
});

test('disabled turns every control off', () => {
  const { container } = renderBuilder(titled('a'), { disabled: true, name: 'filter' });
  expect(container.querySelectorAll(':is(button, input, select):enabled')).toHaveLength(0);
});

test('providers nest, and props come before them', () => {
  render(
    <ChangelistProvider
      locale="de"
      messages={{ filterBuilder: { addRule: 'outer', addGroup: 'outer group', clear: 'outer clear' } }}
    >
      <ChangelistProvider messages={{ filterBuilder: { addGroup: 'inner' } }}>
        <FilterBuilder schema={schema} value={['gt', 'price', 1.5]} messages={{ clear: 'own' }} />
      </ChangelistProvider>
    </ChangelistProvider>,
  );
  for (const name of ['outer', 'inner', 'own']) expect(button(name)).toBeVisible();
  expect(valueBox()).toHaveValue('1,5');
});

test('the hook takes an inline schema and value without looping', () => {
  const { result } = renderHook(() =>
    useFilterBuilder({ schema: { title: { type: 'text' } }, value: titled('a') }),
  );
  act(() => result.current.actions.setNegated(result.current.root.children[0].id, true));
  expect(result.current.spec).toEqual(['not', titled('a')]);
});

test('any valid spec renders as applied, and emits nothing', () => {
  fc.assert(
    fc.property(spec, (value) => {
      const { container, sent, unmount } = renderBuilder(value, { name: 'filter', timeZone: 'Asia/Kolkata' });
      expect(container.querySelector('[data-state]:not([data-state="applied"]), [role="alert"]')).toBeNull();
      expect(JSON.parse(container.querySelector('[name=filter]').value)).toEqual(
        resolveRelative(value, { timeZone: 'Asia/Kolkata' }),
      );
      expect(sent).toEqual([]);
      unmount();
    }),
    seeded(80),
  );
});

test('a long list has every rule in its first render, and the buttons of the far ones in the next', () => {
  const rules = ['and', ...Array.from({ length: 26 }, (_, i) => titled(`word ${i}`))];
  const builder = <FilterBuilder schema={schema} defaultValue={rules} />;
  const container = document.body.appendChild(document.createElement('div'));
  const counts = () =>
    ['field', 'operator', 'input', 'handle', 'remove'].map(
      (part) => container.querySelectorAll(`[data-part="${part}"]`).length,
    );
  container.innerHTML = renderToString(builder);
  expect(counts()).toEqual([26, 26, 26, 24, 24]);
  const last = container.querySelector('[value="word 25"]');
  const onRecoverableError = vi.fn();
  render(builder, { container, hydrate: true, onRecoverableError });
  expect(counts()).toEqual([26, 26, 26, 26, 26]);
  expect(last).toBeInTheDocument();
  expect(onRecoverableError).not.toHaveBeenCalled();
});
