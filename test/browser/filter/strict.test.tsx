import { FilterBuilder, FilterChips, FilterEditor, FilterText } from 'changelist';
import { startTransition, useReducer, useState, useSyncExternalStore } from 'react';
import { createMemoryRouter, RouterProvider, useSearchParams } from 'react-router';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mount } from '../../support/browser';

const schema = { title: { type: 'text' }, year: { type: 'integer' } };
const year = (value) => ['gte', 'year', value];

const button = (name) => page.getByRole('button', { name, exact: true });
const box = page.getByRole('textbox', { name: 'Value' });
const notApplied = page.getByText('Not applied', { exact: true });
const pause = (ms) => new Promise((done) => setTimeout(done, ms));

/** Each takes a first value, and a function from the old value and the proposed one to the next. */
const STORES = {
  useState(first, decide) {
    const [value, set] = useState(first);
    return [value, (next) => set(decide(value, next))];
  },
  useReducer: (first, decide) => useReducer(decide, first),
  'an external store'(first, decide) {
    const [store] = useState(() => {
      let value = first;
      const listeners = new Set();
      return {
        get: () => value,
        subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
        set(next) {
          value = decide(value, next);
          listeners.forEach((listener) => listener());
        },
      };
    });
    return [useSyncExternalStore(store.subscribe, store.get), store.set];
  },
  'a transition'(first, decide) {
    const [value, send] = useReducer(decide, first);
    return [value, (next) => startTransition(() => send(next))];
  },
  "a router's URL"(first, decide) {
    const [params, setParams] = useSearchParams();
    const value = JSON.parse(params.get('filter')) ?? first;
    return [value, (next) => setParams({ filter: JSON.stringify(decide(value, next)) })];
  },
  'a store that answers 150 ms late'(first, decide) {
    const [value, send] = useReducer(decide, first);
    return [value, (next) => setTimeout(send, 150, next)];
  },
};

const clamp = (_, next) => (next[1] === 'year' ? [next[0], 'year', Math.max(1900, next[2])] : next);
const refuseEarly = (old, next) => (next[0] === 'gte' && next[2] >= 1900 ? next : old);

describe.each(Object.entries(STORES))('with %s', (_, useStore) => {
  function open(decide, View = FilterBuilder, first = year(2000)) {
    function App() {
      const [value, onChange] = useStore(first, decide);
      return (
        <>
          <h1>Films</h1>
          <View strict schema={schema} value={value} onChange={onChange} />
          <output hidden>{JSON.stringify(value)}</output>
        </>
      );
    }
    const router = createMemoryRouter([{ path: '/', element: <App />, loader: () => pause(30) }], {
      hydrationData: { loaderData: { 0: null } },
    });
    const { container } = mount(<RouterProvider router={router} />);
    const held = () => JSON.parse(container.querySelector('output').textContent);
    return {
      expectHeld: (spec) => expect.poll(held).toEqual(spec),
      leave: () => page.getByRole('heading').click(),
    };
  }

  async function typeOver(keys) {
    await box.click();
    await userEvent.keyboard(`{Control>}a{/Control}${keys}`);
  }

  test.each([
    ['clamps', clamp],
    ['refuses', refuseEarly],
  ])('1995 can be typed where the app %s earlier years, and is one step of undo', async (_, decide) => {
    const { expectHeld } = open(decide);
    await typeOver('199');
    await expect.element(notApplied).toBeVisible();
    await expect.element(box).toHaveValue('199');
    await userEvent.keyboard('5');
    await expectHeld(year(1995));
    await expect.element(notApplied).not.toBeInTheDocument();
    await expect.element(box).toHaveValue('1995');
    await expect.element(box).toHaveFocus();

    await button('Undo').click();
    await expectHeld(year(2000));
    await expect.element(box).toHaveValue('2000');
    await expect.element(button('Undo')).toHaveAttribute('aria-disabled', 'true');
  });

  test.each([
    ['FilterBuilder', FilterBuilder],
    ['FilterChips', FilterChips],
    ['FilterEditor', FilterEditor],
  ])('%s shows the clamped year once the box is left', async (_, View) => {
    const { expectHeld, leave } = open(clamp, View);
    await typeOver('1800');
    await expectHeld(year(1900));
    await expect.element(box).toHaveValue('1800');
    await expect.element(notApplied).toBeVisible();
    await leave();
    await expect.element(box).toHaveValue('1900');
    await expect.element(notApplied).not.toBeInTheDocument();
  });

  test('the caret stays in the middle of refused text', async () => {
    const { expectHeld } = open(refuseEarly);
    await box.click();
    await userEvent.keyboard('{End}{ArrowLeft}{Backspace}');
    await pause(250);
    await userEvent.keyboard('2');
    await expectHeld(year(2020));
    expect(box.element().selectionStart).toBe(3);
  });

  test('a refused operator or removal does not show, and leaves an unfinished rule alone', async () => {
    const { expectHeld } = open(refuseEarly);
    await button('Add rule').click();
    const operator = page.getByRole('combobox', { name: 'Operator' });
    await operator.selectOptions('is at most');
    await expect.element(operator).toHaveDisplayValue('is at least');
    await button('Remove rule').first().click();
    await pause(250);
    await expectHeld(year(2000));
    await expect.element(box).toHaveValue('2000');
    await expect.element(page.getByRole('group', { name: 'New rule' })).toBeVisible();
    await expect.element(button('Remove rule').first()).toHaveFocus();
    await expect.element(page.getByText('Rule removed')).not.toBeInTheDocument();
  });

  test('an accepted removal moves the focus and is announced', async () => {
    const { expectHeld } = open((_, next) => next, FilterBuilder, [
      'and',
      year(1990),
      ['exact', 'title', 'a'],
    ]);
    await button('Remove rule').first().click();
    await expectHeld(['exact', 'title', 'a']);
    await expect.element(button('Field: Title')).toHaveFocus();
    await expect.element(page.getByText('Rule removed')).toBeInTheDocument();
  });

  test('query text can be finished, and shows the clamped year once it is left', async () => {
    const { expectHeld, leave } = open(clamp, FilterText);
    const text = page.getByRole('textbox');
    await text.click();
    await userEvent.keyboard('{End}{Backspace>3/}');
    await expectHeld(year(1900));
    await expect.element(text).toHaveValue('year >= 2');
    await expect.element(notApplied).toBeVisible();
    await userEvent.keyboard('{Backspace}1995');
    await expectHeld(year(1995));
    await expect.element(notApplied).not.toBeInTheDocument();
    await userEvent.keyboard('{Backspace}');
    await expectHeld(year(1900));
    await leave();
    await expect.element(text).toHaveValue('year >= 1900');
  });
});

test('typing goes on in a rule that a late answer moves', async () => {
  const title = (text) => ['contains', 'title', text];
  const sorted = (first) => ['and', title('m'), title(first)];
  const view = (value) => <FilterBuilder strict schema={schema} value={value} />;
  const { rerender } = mount(view(['and', title('b'), title('m')]));
  await box.first().click();
  await userEvent.keyboard('{Control>}a{/Control}ze');
  rerender(view(sorted('z')));
  await expect.element(box.first()).toHaveValue('m');
  await userEvent.keyboard('bra');
  await expect.element(box.last()).toHaveValue('zebra');
});
