import { SavedFilters } from 'changelist';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';
import { record } from '../../support/filter-store';
import { schema } from '../../support/library';

const thick = ['gt', 'pages', 500];
const button = (name) => page.getByRole('button', { name, exact: true });
const nameBox = page.getByRole('textbox', { name: 'Save the current filter' });
const seed = (saved) => localStorage.setItem(`changelist:saved:tabs:${saved.id}`, JSON.stringify(saved));

afterEach(() => {
  for (const key of Object.keys(localStorage))
    if (/^(changelist:saved:tabs|filler)/.test(key)) localStorage.removeItem(key);
});

async function openFrame() {
  const frame = document.createElement('iframe');
  frame.src = '/test/browser/filter/saved-filters.page.html';
  document.body.append(frame);
  onTestFinished(() => frame.remove());
  await expect.poll(() => frame.contentWindow.saved?.isLoading, { timeout: 20_000 }).toBe(false);
  return frame.contentWindow;
}

test('two pages over one localStorage keep and show each other’s writes', async () => {
  const pages = await Promise.all([openFrame(), openFrame()]);
  const names = Array.from({ length: 20 }, (_, i) => `Filter ${i}`);
  const shown = () => pages.map(({ saved }) => saved.filters.map((filter) => filter.name));
  await Promise.all(names.map((name, i) => pages[i % 2].saved.save(name)));
  await expect.poll(shown).toEqual([names, names]);

  const [first, second] = pages[0].saved.filters;
  await Promise.all([pages[0].saved.rename(first.id, 'A'), pages[1].saved.remove(second.id)]);
  const left = ['A', ...names.slice(2)];
  await expect.poll(shown).toEqual([left, left]);

  // Neither page acts here, so only the storage event can tell them.
  seed(record('Z', thick));
  await expect.poll(shown).toEqual([
    [...left, 'Z'],
    [...left, 'Z'],
  ]);
});

test('a full localStorage gives a message, and loses neither the list nor the typed name', async () => {
  seed(record('Thick', thick));
  for (let size = 2 ** 22, i = 0; size >= 1; i++) {
    try {
      localStorage.setItem(`filler${i}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
  const { container } = mount(<SavedFilters storageKey="tabs" schema={schema} value={['gt', 'pages', 1]} />);
  await button('Saved filters').click();
  await nameBox.fill('Thick');
  await button('Replace').click();
  await expect.element(page.getByRole('alert')).toHaveTextContent('Storage is full');
  await expect.element(nameBox).toHaveValue('Thick');
  expect(JSON.parse(localStorage.getItem('changelist:saved:tabs:thick')).spec).toEqual(thick);
  await expectAccessible(container);
});

test('it works by keyboard alone', async () => {
  seed(record('Lent', ['exact', 'lent', true]));
  seed(record('Thick', thick));
  const onChange = vi.fn();
  const { container } = mount(
    <>
      <SavedFilters storageKey="tabs" schema={schema} value={['gt', 'id', 1]} onChange={onChange} />
      <button>After</button>
    </>,
  );
  async function keys(typed, focused) {
    await userEvent.keyboard(typed);
    await expect.element(button(focused), { timeout: 20_000 }).toHaveFocus();
  }
  button('Saved filters').element().focus();
  await keys('{Enter}', 'Lent');
  await keys('{ArrowDown}{Tab}{Enter}{Tab}', 'And');
  await expectAccessible(container);
  await keys('{Escape}', 'More for Thick');
  await keys('{Enter}{Tab}{Tab}{Enter}', 'Saved filters');
  expect(onChange.mock.calls).toEqual([[['or', ['gt', 'id', 1], thick]]]);
  await keys('{Enter}', 'Lent');
  await keys('{Escape}', 'Saved filters');
  await keys('{Enter}', 'Lent');
  await keys('{Shift>}{Tab}{/Shift}', 'Saved filters');
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
  await keys('{Enter}', 'Lent');
  await keys('{ArrowDown}{Tab}{Tab}{Tab}', 'Save');
  await keys('{Tab}', 'After');
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
});
