import { act, fireEvent, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { FilterBuilder, FilterChips, FilterEditor, FilterText, useFilterBuilder } from 'changelist';
import { compileSpec, formatQuery, parseQuery } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded, spec } from '../../../support/arbitraries';
import { button } from '../../../support/builder';
import { schema } from '../../../support/library';
import { shelf } from '../../../support/shelf';

test('switching views loses neither an unfinished rule nor text that is not valid yet', async () => {
  const sent = [];
  render(
    <FilterEditor
      schema={schema}
      defaultView="tree"
      defaultValue={['gt', 'id', 1]}
      onChange={(each) => sent.push(each)}
    />,
  );
  await userEvent.click(button('Add rule'));
  await userEvent.click(button('Text'));
  const box = await screen.findByDisplayValue('id > 1', {}, { timeout: 20_000 });
  await userEvent.type(box, ' and (');
  await userEvent.click(button('Chips'));
  expect(screen.getByRole('group', { name: 'New rule' })).toBeVisible();
  await userEvent.click(button('Text'));
  expect(box).toBeVisible();
  expect([box.value, sent]).toEqual(['id > 1 and (', []]);
});

const rows = shelf(30);
const selected = (each) => rows.map(compileSpec(each, { schema }));

function ThreeViews({ initial, onState }) {
  const builder = useFilterBuilder({ schema, defaultValue: initial });
  onState(builder);
  return (
    <>
      <FilterBuilder builder={builder} data-testid="tree" />
      <FilterChips builder={builder} data-testid="chips" />
      <FilterText builder={builder} data-testid="text" />
    </>
  );
}

const view = (name) => screen.getByTestId(name);
const textBox = () => view('text').querySelector('textarea');

/** What a view shows of the rules at its top level. */
const shownIn = (name, selector) =>
  Array.from(view(name).querySelectorAll(selector), (rule) =>
    Array.from(
      rule.querySelectorAll(':scope > [data-part="controls"] :is(button, select, input)'),
      (control) => control.value || control.textContent,
    ),
  );

const edit = fc.oneof(
  fc.record({ text: spec }),
  {
    weight: 3,
    arbitrary: fc.record({
      in: fc.constantFrom('tree', 'chips'),
      press: fc.constantFrom('remove', 'negate', 'duplicate', 'wrap', 'add-rule'),
      n: fc.nat(20),
    }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      in: fc.constantFrom('tree', 'chips'),
      choose: fc.constantFrom('operator', 'combinator', 'quantifier'),
      n: fc.nat(20),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      in: fc.constantFrom('tree', 'chips'),
      type: fc.constantFrom('', '2', 'x'),
      n: fc.nat(20),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      in: fc.constantFrom('tree', 'text'),
      press: fc.constantFrom('undo', 'undo', 'redo'),
      n: fc.constant(0),
    }),
  },
);

function apply(step) {
  if ('text' in step)
    return fireEvent.change(textBox(), { target: { value: formatQuery(step.text, { schema }) } });
  const found = view(step.in).querySelectorAll(
    'type' in step ? 'input[type="text"][data-part="input"]' : `[data-part="${step.press ?? step.choose}"]`,
  );
  const control = found[step.n % found.length];
  if (!control) return;
  if (step.press) fireEvent.click(control);
  else fireEvent.change(control, { target: { value: step.type ?? step.n % control.options.length } });
}

test('after random edits in any view the three agree, and undo leads back to the start', () => {
  let changes = 0;
  fc.assert(
    fc.property(spec, fc.array(edit, { minLength: 4, maxLength: 10 }), (initial, steps) => {
      let builder;
      const { unmount } = render(<ThreeViews initial={initial} onState={(state) => (builder = state)} />);
      try {
        for (const step of steps) {
          const before = builder.spec;
          apply(step);
          changes += Number(builder.spec !== before);
          expect(selected(parseQuery(textBox().value, { schema }))).toEqual(selected(builder.spec));
          expect(shownIn('chips', '[data-part="chips"] > [data-part="rule"]')).toEqual(
            shownIn('tree', '[data-root] > [data-part="item"] > [data-part="rule"]'),
          );
          expect(within(view('chips')).queryAllByLabelText('Remove group')).toHaveLength(
            builder.root.children.filter((node) => node.kind === 'group').length,
          );
        }
        while (builder.canUndo) act(builder.actions.undo);
        expect(builder.spec).toEqual(initial);
      } finally {
        unmount();
      }
    }),
    seeded(40),
  );
  expect(changes).toBeGreaterThan(60);
}, 180_000);
