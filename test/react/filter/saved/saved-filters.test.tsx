import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { FilterBuilder, SavedFilters, useFilterBuilder } from 'changelist';
import { beforeEach, expect, test, vi } from 'vitest';
import { memoryStore, record } from '../../../support/filter-store';
import { schema } from '../../../support/library';

const thick = ['gt', 'pages', 500];
const tag = (slug) => ['exact', 'tags', slug];
const button = (name) => screen.getByRole('button', { name });
const press = async (name) => userEvent.click(await screen.findByRole('button', { name }));
const nameBox = () => screen.getByRole('textbox', { name: 'Save the current filter' });
const seed = (saved) => localStorage.setItem(`changelist:saved:books:${saved.id}`, JSON.stringify(saved));
const stored = () => Object.values({ ...localStorage }).map((text) => JSON.parse(text));

async function open(element) {
  const view = render(element);
  await press(/^Saved filters/);
  await screen.findByRole('dialog', {}, { timeout: 20_000 });
  return view;
}

const saved = (props) => <SavedFilters storageKey="books" schema={schema} {...props} />;

function WithBuilder(props) {
  const builder = useFilterBuilder({ schema, ...props });
  return (
    <>
      <SavedFilters storageKey="books" builder={builder} />
      <FilterBuilder builder={builder} />
      <button onClick={builder.actions.undo}>Go back</button>
    </>
  );
}

beforeEach(() => localStorage.clear());

test('Enter saves, and leaves the form around it alone', async () => {
  const onSubmit = vi.fn();
  await open(<form onSubmit={onSubmit}>{saved({ value: thick })}</form>);
  await userEvent.type(nameBox(), '<b>Thick</b>{Enter}');
  await waitFor(() => expect(button('Saved filters: <b>Thick</b>')).toHaveFocus());
  expect(screen.getByRole('status')).toHaveTextContent('Saved <b>Thick</b>');
  expect(stored()).toEqual([{ version: 1, id: expect.any(String), name: '<b>Thick</b>', spec: thick }]);
  expect(onSubmit).not.toHaveBeenCalled();
});

test('it says that a name will replace a filter before it does', async () => {
  seed(record('Thick', tag('a')));
  await open(saved({ value: thick }));
  await userEvent.type(nameBox(), 'thick');
  expect(nameBox()).toHaveAccessibleDescription('This replaces the saved filter “Thick”.');
  await press('Replace');
  expect(stored()).toMatchObject([{ name: 'thick', spec: thick }]);
});

test.each([
  ['And', ['and', tag('a'), ['any', 'tags', ['exact', 'pk', 'b']]]],
  ['Or', ['or', tag('a'), tag('b')]],
  ['And not', ['and', tag('a'), ['not', tag('b')]]],
  ['B', tag('b')],
])('“%s” changes the builder in one step that can be undone', async (name, spec) => {
  seed(record('B', tag('b')));
  const onChange = vi.fn();
  await open(<WithBuilder defaultValue={tag('a')} onChange={onChange} />);
  await press('More for B');
  await press(name);
  await press('Go back');
  expect(onChange.mock.calls).toEqual([[spec], [tag('a')]]);
});

test('with no current filter, there is nothing to save, and a saved one can be excluded', async () => {
  seed(record('Thick', thick));
  const onChange = vi.fn();
  await open(saved({ onChange }));
  await userEvent.type(nameBox(), 'All{Enter}');
  expect(screen.getByRole('alert')).toHaveTextContent('nothing to save');
  await press('More for Thick');
  await press('Exclude these rows');
  expect(onChange.mock.calls).toEqual([[['not', thick]]]);
});

test('it renames and deletes, and focus stays in the popup', async () => {
  seed(record('Thick', thick));
  await open(saved());
  await press('More for Thick');
  await press('Rename');
  await userEvent.keyboard('Long{Enter}');
  await waitFor(() => expect(button('More for Long')).toHaveFocus());
  await press('More for Long');
  await press('Delete');
  expect(stored()).toMatchObject([{ name: 'Long' }]);
  await press('Delete');
  await waitFor(() => expect(nameBox()).toHaveFocus());
  expect(stored()).toEqual([]);
});

test('a filter whose field has gone opens in a builder with that rule marked, and is not emitted', async () => {
  seed(record('Old', ['and', thick, ['exact', 'colour', 'red']]));
  const onChange = vi.fn();
  const { container } = await open(<WithBuilder onChange={onChange} />);
  expect(button('Old')).toHaveAccessibleDescription(/Needs mending. Unknown field "colour"/);
  await press('Old');
  const rules = [...container.querySelectorAll('[data-part="rule"]')];
  expect(rules.map((rule) => rule.textContent.includes('Unknown field "colour"'))).toEqual([false, true]);
  expect(onChange).not.toHaveBeenCalled();
});

test('with no builder to mark it, such a filter is refused', async () => {
  seed(record('Old', ['exact', 'colour', 'red']));
  const onChange = vi.fn();
  await open(saved({ value: [], onChange }));
  await press('Old');
  expect(screen.getByRole('alert')).toHaveTextContent('Unknown field "colour"');
  expect(onChange).not.toHaveBeenCalled();
});

test('it warns that unfinished rules are not saved', async () => {
  await open(<WithBuilder defaultValue={thick} />);
  await userEvent.keyboard('{Escape}');
  await press(/^Add (rule|condition|filter)/);
  await press('Saved filters');
  expect(nameBox()).toHaveAccessibleDescription('1 unfinished rule will be left out.');
});

test('entries that it cannot read are counted and kept, and those of other lists are not shown', async () => {
  const odd = {
    'changelist:saved:books:cut': '{"version":1,"id":"cut","na',
    'changelist:saved:books:copy': JSON.stringify(record('Original', thick)),
    'changelist:saved:books:later': '{"version":2}',
    'changelist:saved:books%3Aold:other': JSON.stringify(record('Other', thick)),
  };
  for (const [key, text] of Object.entries(odd)) localStorage.setItem(key, text);
  await open(saved({ value: thick }));
  expect(screen.getByRole('dialog')).toHaveTextContent(
    /No saved.*2 saved filters are damaged.*1 saved filter is from a newer/,
  );
  await userEvent.type(nameBox(), 'New{Enter}');
  expect(localStorage).toHaveLength(5);
  expect({ ...localStorage }).toMatchObject(odd);
});

test('a store that cannot be read says so, and can be tried again', async () => {
  const store = memoryStore([record('Thick', thick)]);
  const list = vi.spyOn(store, 'list').mockRejectedValue(new Error('Offline'));
  await open(saved({ store }));
  expect(screen.getByRole('alert')).toHaveTextContent('could not be read');
  list.mockRestore();
  await press('Try again');
  expect(button('Thick')).toBeVisible();
});

test('a slow write is sent once, and its failure shows though the popup has closed', async () => {
  let fail;
  const put = vi.fn(() => new Promise((_, reject) => (fail = reject)));
  await open(saved({ value: thick, store: { ...memoryStore(), put } }));
  await userEvent.type(nameBox(), 'Thick{Enter}{Enter}{Escape}');
  await act(async () => fail(new Error('Offline')));
  expect(screen.getByRole('alert')).toHaveTextContent('could not be stored');
  expect(put).toHaveBeenCalledOnce();
});

test('an inline store is read again only for another storageKey', async () => {
  const list = vi.fn((key) => [record(key, thick)]);
  const at = (storageKey) => saved({ storageKey, value: thick, store: { ...memoryStore(), list } });
  const { rerender } = render(at('books'));
  await screen.findByText('books');
  rerender(at('books'));
  rerender(at('films'));
  await screen.findByText('films');
  expect(list.mock.calls).toEqual([['books'], ['films']]);
});
