import { expect, test } from 'vitest';
import recorded from '../../stories/data/screening-options.json';
import { useSite } from './site';

const open = useSite();
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const names = (page) => () => page.getByTestId('name').allTextContents();
const focused = (page) => () =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.role);

function api(page, path = '', method = 'GET', data) {
  return page.evaluate(
    async ([path, method, data]) => {
      const headers = {
        'Content-Type': 'application/json',
        'X-CSRFToken': /csrftoken=(\w+)/.exec(document.cookie)[1],
      };
      const reply = await fetch(`/api/screenings/${path}`, { method, headers, body: JSON.stringify(data) });
      if (!reply.ok) throw new Error(await reply.text());
      return reply.status === 204 ? null : reply.json();
    },
    [path, method, data],
  );
}

const stored = (page) => async () =>
  (await api(page)).map(({ name, position }) => `${name}${position}`).join(' ');

/** Opens the page on just these screenings. `writes` collects what it then sends. */
async function openWith(rows) {
  const page = await open('/programme/');
  for (const { id } of await api(page)) await api(page, `${id}/`, 'DELETE');
  for (const row of rows) await api(page, '', 'POST', { film: 1, ...row });
  await page.reload();
  await page.getByRole('form').waitFor();
  await eventually(names(page)).toHaveLength(rows.length);
  const writes = [];
  page.on('request', (request) => {
    if (['POST', 'PATCH'].includes(request.method())) writes.push(request);
  });
  return { page, writes, form: page.getByRole('form') };
}

const inOrder = (letters) => [...letters].map((name, position) => ({ name, position }));

async function moveByKeys(page, name, keys) {
  await page.getByRole('button', { name: `Move ${name}` }).press('Enter');
  await page.getByRole('button', { name: `Move ${name}`, pressed: true }).waitFor();
  for (const key of [...keys, 'Enter']) await page.keyboard.press(key);
}

test('the OPTIONS reply that the stories and core tests use is the real one', async () => {
  const { actions } = await api(await open('/programme/'), '', 'OPTIONS');
  // The range of an integer column differs between databases.
  const portable = (fields) => ({ ...fields, position: fields.position.type, hall: fields.hall.choices });
  expect(portable(actions.POST)).toEqual(portable(recorded.actions.POST));
});

test('a drag writes only the rows that moved, and lasts', async () => {
  const { page, writes } = await openWith(inOrder('ABCDE'));
  await page.getByRole('button', { name: 'Move B' }).hover();
  await page.mouse.down();
  await page.getByRole('button', { name: 'Move B', pressed: true }).waitFor();
  const { x, y, height } = await page.getByRole('listitem').nth(3).boundingBox();
  await page.mouse.move(x + 40, y + height - 4, { steps: 5 });
  await page.mouse.up();
  await page.getByText('Order saved.').waitFor();
  expect(writes.map((write) => write.postDataJSON())).toEqual([1, 2, 3].map((position) => ({ position })));
  expect(await stored(page)()).toBe('A0 C1 D2 B3 E4');
  await page.reload();
  await eventually(names(page)).toEqual([...'ACDBE']);
});

test('moves made during a slow save show at once, and mend gaps and ties', async () => {
  const { page } = await openWith([5, 5, 9, null].map((position, i) => ({ name: 'ABCD'[i], position })));
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  await page.route('**/api/screenings/*/', (route) => gate.then(() => route.continue()));
  await moveByKeys(page, 'D', ['Home']);
  await moveByKeys(page, 'A', ['End']);
  await eventually(names(page)).toEqual([...'DBCA']);
  expect(await stored(page)()).toBe('A5 B5 C9 Dnull');
  release();
  await page.getByText('Order saved.').waitFor();
  expect(await stored(page)()).toBe('D0 B1 C2 A3');
  expect(await focused(page)()).toBe('Move A');
});

test('a move that the server refuses half way is undone on both sides', async () => {
  const rows = inOrder('ABC');
  Object.assign(rows[2], { on_sale: true, starts: '2030-05-01T18:00Z' });
  const { page, writes } = await openWith(rows);
  await moveByKeys(page, 'A', ['End']);
  await eventually(() => page.getByRole('alert').textContent()).toMatch(/could not be saved.*“C” is on sale/);
  expect(await names(page)()).toEqual([...'ABC']);
  await eventually(() => writes.map((write) => write.postDataJSON().position)).toEqual([0, 1, 1]);
  await eventually(stored(page)).toBe('A0 B1 C2');
});

test("a form from OPTIONS shows the server's errors, keeps what was typed, and creates once", async () => {
  const { page, form, writes } = await openWith(inOrder('A'));
  const add = form.getByRole('button', { name: 'Add', exact: true });
  await add.click();
  await eventually(focused(page)).toBe('Name');
  expect([await form.getByText('This field is required.').count(), writes.length]).toEqual([2, 0]);

  await form.getByLabel('Name').fill('A');
  await form.getByRole('combobox', { name: 'Film' }).pressSequentially('casablanca');
  await page.getByRole('option', { name: 'Casablanca' }).click();
  await form.getByRole('combobox', { name: 'Guests' }).pressSequentially('kurosawa');
  await page.getByRole('option', { name: 'Akira Kurosawa' }).click();
  await page.keyboard.press('Escape');
  await form.getByLabel('Price').fill('9.505');
  await form.getByLabel('On sale', { exact: true }).selectOption({ label: 'Yes' });
  await form.getByLabel('Notes').fill('One\nTwo');
  await add.click();
  await form.locator('[data-name="name"]').getByText('already exists').waitFor();
  await form.locator('[data-name="price"]').getByText('no more than 2 decimal places').waitFor();
  await eventually(focused(page)).toBe('Name');

  await form.getByLabel('Name').fill('Opening night');
  await form.getByLabel('Price').fill('9.5');
  await page.keyboard.press('Enter');
  await eventually(focused(page)).toBe('alert');
  expect(await form.getByRole('alert').textContent()).toBe(
    'A screening needs a start before it goes on sale.',
  );

  await form.getByLabel('Starts').fill('2030-07-01T20:30');
  await add.dblclick();
  await eventually(names(page)).toEqual(['A', 'Opening night']);
  expect(writes).toHaveLength(3);
  expect((await api(page))[1]).toMatchObject({
    starts: '2030-07-01T11:30:00-07:00',
    price: '9.50',
    on_sale: true,
    notes: 'One\nTwo',
    hall: 1,
    guests: [expect.any(Number)],
  });
  expect(await form.getByLabel('Name').inputValue()).toBe('');
});

test('an edit sends only what changed, and can upload a file while it empties a list', async () => {
  const row = { name: 'A', guests: [1], price: '9.50', starts: '2030-07-01T18:30:00Z', notes: 'Old' };
  const { page, form, writes } = await openWith([row]);
  await page.getByRole('button', { name: 'Edit A' }).click();
  await eventually(() => form.getByRole('combobox', { name: 'Film' }).inputValue()).toBe('The Land Girls');
  expect(await form.getByLabel('Starts').inputValue()).toBe('2030-07-01T20:30');
  await form.getByLabel('Price').fill('9.5');
  await form.getByLabel('Starts').fill('');
  await form.getByLabel('Notes').fill('');
  await form.getByRole('button', { name: 'Save' }).click();
  await form.getByText('Saved.').waitFor();
  expect(writes.map((write) => write.postDataJSON())).toEqual([{ starts: null, notes: '' }]);

  await form.getByRole('button', { name: /^Remove/ }).click();
  await form
    .getByLabel('Handout')
    .setInputFiles({ name: 'notes.txt', mimeType: 'text/plain', buffer: Buffer.from('Hi') });
  await form.getByRole('button', { name: 'Save' }).click();
  await form.getByText(/^notes.*\.txt$/).waitFor();
  expect(await api(page)).toMatchObject([
    { guests: [], price: '9.50', handout: expect.stringMatching(/notes.*txt$/) },
  ]);
});
