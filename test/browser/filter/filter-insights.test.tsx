import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { expectAccessible, mount } from '../../support/browser';
import { badges, Insightful } from '../../support/insights';

const SIZE = 200_000;
const patient = { timeout: 20_000 };

test('keys are handled in the middle of counting 200,000 rows', async () => {
  let reached = 0;
  let run = 0;
  let longestRun = 0;
  const reachedAtKey = [];
  class Row {
    constructor(id) {
      this.id = id;
      this.title = `Volume ${id}`;
    }
    // It is read in row order. Reading takes time, so that one slice cannot hold most rows, and more until a key has come.
    get added() {
      if (this.id % (reachedAtKey.length ? 100 : 4) === 0)
        for (const end = performance.now() + 0.1; performance.now() < end;);
      reached = this.id;
      if (run++ === 0) queueMicrotask(() => (run = 0));
      longestRun = Math.max(longestRun, run);
      return this.id % 2 ? '2024-03-10T07:00:00Z' : '2023-12-31T23:30:00+05:30';
    }
  }
  const rows = Array.from({ length: SIZE }, (_, id) => new Row(id));
  const filter = ['and', ['year', 'added', 2024], ['icontains', 'title', 'v']];
  const { container } = mount(<Insightful rows={rows} filter={filter} timeZone="America/New_York" />);
  container.addEventListener('input', () => reachedAtKey.push(reached));

  const box = page.getByRole('group', { name: 'Rule: Title' }).getByLabelText('Value');
  box.element().focus();
  await expect.poll(() => reached).toBeGreaterThan(0);
  await userEvent.keyboard('{End}olume 19999');
  await expect.element(box).toHaveValue('volume 19999');
  await expect.poll(badges, patient).toEqual(['6 rows', '100,000', '11']);
  expect(reachedAtKey.filter((id) => id > 0 && id < SIZE - 1).length).toBeGreaterThan(0);
  expect(longestRun).toBeLessThan(SIZE / 4);
});

const choices = Array.from({ length: 300 }, (_, value) => ({ value, label: `Shelf ${value}` }));

test.each([
  [
    'a picker',
    { type: 'integer', choices: choices.slice(0, 20) },
    19,
    () => page.getByRole('button', { name: /^Value/ }),
  ],
  [
    'a searched list',
    { type: 'relation', fields: { id: { type: 'integer' } }, choices },
    299,
    () => page.getByRole('combobox', { name: 'Value' }),
  ],
])('%s counts only the choices in view, while it is open', async (_, shelf, last, opener) => {
  const asked = [];
  const count = async ([, , value]) => (asked.push(value), 1000 + value);
  const { container } = mount(
    <Insightful schema={{ shelf }} filter={['exact', 'shelf', 1]} count={count} debounce={0} />,
  );
  await expect.poll(badges).toEqual(['1,001 rows', '1,001']);
  expect(asked).toEqual([1]);

  await opener().click();
  await expect.element(page.getByRole('option', { name: 'Shelf 5 gives 1,005 rows' }), patient).toBeVisible();
  await expectAccessible(container);
  expect(Math.max(...asked)).toBeLessThan(13);
  page.getByRole('listbox').element().scrollTop = 1e6;
  await expect.poll(() => asked).toContain(last);
  expect(asked.filter((value) => value > 13 && value < last - 13)).toEqual([]);
});

test('warnings and the rule in the way are accessible, and mended by keyboard', async () => {
  const rows = [{ tags: ['a', 'b'] }, { tags: ['a'] }];
  const { container } = mount(
    <Insightful rows={rows} filter={['and', ['exact', 'tags', 'a'], ['exact', 'tags', 'b']]} />,
  );
  await expect.element(page.getByRole('group', { name: 'No rows match.' })).toBeVisible();
  await expectAccessible(container);
  page.getByRole('button', { name: 'Add group' }).element().focus();
  await userEvent.keyboard('{Tab}{Enter}');
  await expect.element(page.getByRole('button', { name: 'Field: Tags' })).toHaveFocus();
  await expect.poll(badges).toEqual(['1 row', '1']);
});

test('a badge keeps its size while its number is out of date', async () => {
  const count = ([, , pages]) => (pages === 5 ? Promise.resolve(123_456) : new Promise(() => {}));
  mount(<Insightful count={count} debounce={0} filter={['gt', 'pages', 5]} />);
  await expect.poll(badges).toEqual(['123,456 rows', '123,456']);
  const sizes = () =>
    Array.from(document.querySelectorAll('[data-part="count"]'), (badge) => [
      badge.offsetWidth,
      badge.offsetHeight,
    ]);
  const before = sizes();
  await page.getByLabelText('Value').fill('6');
  expect(badges()).toEqual(['…', '…']);
  expect(sizes()).toEqual(before);
});
