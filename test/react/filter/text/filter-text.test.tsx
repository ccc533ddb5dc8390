import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ChangelistProvider, FilterText, useFilterBuilder, useFilterText } from 'changelist';
import { SpecError } from 'changelist/core';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { schema } from '../../../support/library';

const one = ['exact', 'id', 1];
const box = () => screen.getByRole('textbox');
const enter = (value) => fireEvent.change(box(), { target: { value } });
const underlined = () =>
  Array.from(document.querySelectorAll('[data-fault]'), (each) => each.textContent).join('');

function renderText(defaultValue = [], options = {}) {
  const view = { sent: [], user: userEvent.setup(), builder: undefined };
  function App(props) {
    const builder = useFilterBuilder({
      schema,
      defaultValue,
      onChange: (spec) => view.sent.push(spec),
      ...options,
      ...props,
    });
    Object.assign(view, { builder });
    return <FilterText builder={builder} />;
  }
  const { rerender } = render(<App />, { wrapper: StrictMode });
  return Object.assign(view, { setProps: (props) => rerender(<App {...props} />) });
}

test('valid text is applied as it is typed, and never reformatted', async () => {
  const { sent, user } = renderText();
  await user.type(box(), 'id=1  AND pages=2');
  expect(box()).toHaveValue('id=1  AND pages=2');
  expect(sent).toEqual([one, ['and', one, ['exact', 'pages', 2]]]);
});

test('a late echo of the value leaves the text alone, and a new value rewrites it', () => {
  const { setProps } = renderText([], { value: [] });
  enter('id=1');
  enter('id=12 or');
  setProps({ value: structuredClone(one) });
  expect(box()).toHaveValue('id=12 or');
  setProps({ value: ['gt', 'pages', 3] });
  expect(box()).toHaveValue('pages > 3');
});

test('text with the same meaning emits nothing, and keeps unfinished rules', () => {
  const view = renderText(['and', ['eq', 'price', '1.50'], []]);
  act(() => void view.builder.actions.addRule(view.builder.root.id));
  enter('(price==1.5)');
  expect(view.sent).toEqual([]);
  expect(view.builder.unfinished).toHaveLength(1);
});

test('invalid text stays, underlined and not applied, until it is reverted', async () => {
  const view = renderText(one);
  enter('id = 2 and titel ~ x');
  act(() => void view.builder.actions.addRule(view.builder.root.id));
  expect(view.builder.spec).toEqual(one);
  expect(underlined()).toBe('titel');
  expect(box()).toBeInvalid();
  expect(box()).toHaveAccessibleDescription('Not applied Unknown field "titel". Did you mean "title"?');
  await screen.findByText('Not applied. Unknown field "titel". Did you mean "title"?', {}, { timeout: 5000 });
  await view.user.click(screen.getByRole('button', { name: 'Revert' }));
  expect(box()).toHaveValue('id = 1');
  expect(box()).toHaveFocus();
});

test('text that only stops too soon is invalid once the box is left', async () => {
  const { user } = renderText();
  await user.type(box(), 'pages > ');
  expect(box()).toBeValid();
  expect(box()).toHaveAccessibleDescription(/^Not applied Expected a whole number/);
  await user.tab();
  expect(box()).toBeInvalid();
});

test('a word that has completions is not yet called a fault', async () => {
  const { user } = renderText();
  await user.type(box(), 'pag');
  expect(box()).toHaveAccessibleDescription('Not applied Keep typing, or pick a suggestion.');
  await user.keyboard('{Escape}');
  expect(box()).toHaveAccessibleDescription(/Unknown field "pag"/);
});

test('blank text is no condition', () => {
  const { sent } = renderText(one);
  enter(' ');
  expect(sent).toEqual([[]]);
});

test('a run of typing is one step of the shared history, which rewrites the text', async () => {
  const { user } = renderText(one);
  enter('id=12');
  enter('id=123');
  enter('id=123 or');
  await user.click(screen.getByRole('button', { name: 'Undo' }));
  expect(box()).toHaveValue('id = 1');
  await user.type(box(), '{Control>}{Shift>}z');
  expect(box()).toHaveValue('id = 123');
});

test('a value that no longer fits the schema is shown with its fault, and can be mended', () => {
  const { sent } = renderText(['and', one, ['gt', 'gone', 5]]);
  expect(box()).toHaveValue('id = 1 and gone > 5');
  expect(underlined()).toBe('gone');
  enter('id = 1 and pages > 5');
  expect(sent).toEqual([['and', one, ['gt', 'pages', 5]]]);
  expect(screen.queryByRole('alert')).toBeNull();
});

test('text that a new schema makes valid waits for Enter', async () => {
  const { sent, setProps, user } = renderText();
  enter('shelf = 1');
  setProps({ schema: { shelf: { type: 'integer' } } });
  expect(box()).toHaveAccessibleDescription('Not applied Press Enter to apply it.');
  await user.type(box(), '{Enter}');
  expect(sent).toEqual([['exact', 'shelf', 1]]);
});

test.each([
  ['any loans', 'any', { allowQuantifiers: false }],
  ['printed before today', 'before', { allowRelativeDates: false }],
])('%s is refused where the builder does not allow it', (text, fault, options) => {
  const { sent } = renderText([], options);
  enter(text);
  expect([sent, underlined()]).toEqual([[], fault]);
});

test('a rule is built from completions alone', async () => {
  const { sent, user } = renderText();
  await user.type(box(), 'form{Tab}{ArrowDown}{Enter}{ArrowUp}');
  await screen.findByRole('listbox', {}, { timeout: 20_000 });
  expect(box()).toHaveAttribute(
    'aria-activedescendant',
    screen.getByRole('option', { name: '"pb" Paperback' }).id,
  );
  await user.keyboard('{Enter}');
  expect(box()).toHaveValue('format = "pb" ');
  expect(sent).toEqual([['exact', 'format', 'pb']]);
  await user.keyboard('{Escape}');
  expect(screen.queryByRole('listbox')).toBeNull();
});

test('nothing is applied or picked while an input method composes', () => {
  const { sent } = renderText();
  enter('title = ');
  fireEvent.compositionStart(box());
  enter('title = ni');
  expect(fireEvent.keyDown(box(), { key: 'Enter', isComposing: true })).toBe(true);
  enter('title = 日');
  expect(sent).toEqual([]);
  fireEvent.compositionEnd(box());
  expect(sent).toEqual([['exact', 'title', '日']]);
});

test('a form gets the spec in force, and its reset clears invalid text', () => {
  const { container } = render(
    <form>
      <FilterText schema={schema} name="filter" defaultValue={one} />
    </form>,
  );
  enter('id = x');
  expect([...new FormData(container.firstChild)]).toEqual([['filter', JSON.stringify(one)]]);
  act(() => container.firstChild.reset());
  expect(box()).toHaveValue('id = 1');
});

test('a refusal by the server is shown', () => {
  render(<FilterText schema={schema} value={one} serverError={new SpecError('Not this one.')} />);
  expect(box()).toHaveAccessibleDescription('Refused Not this one.');
});

test('strings come from the provider and the prop', () => {
  render(
    <ChangelistProvider messages={{ filterText: { label: 'Abfrage', help: 'Hilfe' } }}>
      <FilterText schema={schema} textMessages={{ help: 'Eigene' }} />
    </ChangelistProvider>,
  );
  expect(screen.getByRole('textbox', { name: 'Abfrage' })).toHaveAccessibleDescription('Eigene');
});

test('the hook works without the markup', () => {
  const onChange = vi.fn();
  const { result } = renderHook(() => useFilterText(useFilterBuilder({ schema, onChange })));
  act(() => result.current.setText('id=1 pag'));
  expect(result.current).toMatchObject({ isApplied: false, error: { start: 5, end: 8 } });
  expect(result.current.completeAt(8)[0].text).toBe('pages ');
  act(() => result.current.setText('id=1'));
  expect(onChange.mock.calls).toEqual([[one]]);
});

const coloured = (token) =>
  Array.from(document.querySelectorAll(`[data-token="${token}"]`), (each) => each.textContent);

test('expressions are written, coloured and applied where they are allowed', () => {
  const { sent } = renderText(['gt', ['count', 'loans', []], 1], { allowExpressions: true });
  expect(box()).toHaveValue('count(loans) > 1');
  expect(coloured('keyword')).toEqual(['count', '>']);
  enter('added > printed');
  expect(sent).toEqual([['gt', 'added__date', { field: 'printed' }]]);
});

test('a value that looks like a field is pointed out, and the field is on offer', async () => {
  const { sent, user } = renderText([], { allowExpressions: true });
  await user.type(box(), 'title = note');
  expect(sent.at(-1)).toEqual(['exact', 'title', 'note']);
  expect(coloured('value')).toEqual(['note']);
  expect(box()).toHaveAccessibleDescription(/“note” is read as a value.*field\(note\)/);
  await user.click(await screen.findByRole('option', { name: /field\(note\)/ }));
  expect(sent.at(-1)).toEqual(['exact', 'title', { field: 'note' }]);
  expect(box()).not.toHaveAccessibleDescription(/read as a value/);
});
