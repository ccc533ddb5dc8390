import { execFileSync } from 'node:child_process';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { useSite } from './site';

const open = useSite();
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

/** Runs Python in the project, and gives what it leaves in `result`. */
function django(script) {
  const whole = `import csv, json\nfrom films.models import *\nresult = None\n${script}\nprint(json.dumps(result))`;
  const printed = execFileSync(process.env.PYTHON, ['test/django/manage.py', 'shell', '-v0', '-c', whole]);
  return JSON.parse(printed);
}

// No film of the shared data is from this year, and these are all that the tests touch.
const OURS = 'Film.objects.filter(released__year=1888)';
const REELS = Array.from({ length: 23 }, (_, i) => `Reel ${String(i + 1).padStart(2, '0')}`);
const TITLES = ['=SUM(1, 2)', ...REELS, 'Été, "à deux"'];
const UNTICKED = ['Reel 02', 'Reel 15'];
const CHOSEN = TITLES.filter((title) => !UNTICKED.includes(title));

const certified = () =>
  django('result = dict(Film.objects.filter(certificate="NC-17").values_list("id", "title"))');
let before;

beforeEach(() => {
  // Only those with some votes match the filter.
  django(`${OURS}.delete()
Film.objects.bulk_create(
    Film(title=title, released="1888-10-14", votes=votes, rating=7.5)
    for votes, title in enumerate(["Unseen", *${JSON.stringify(TITLES)}])
)`);
  before ??= certified();
});
afterAll(() => void django(`${OURS}.delete()`));

const newlyCertified = () =>
  Object.entries(certified()).flatMap(([id, title]) => (id in before ? [] : title));

/** Filters, selects all that match, and unticks a row on each of two pages. */
async function choose() {
  const page = await open('/certificates/?ordering=votes');
  await page.getByRole('button', { name: 'Text', exact: true }).click();
  await page.getByLabel('Filter as text').fill('released < 1889-01-01 and votes > 0');
  await page.keyboard.press('Enter');
  await eventually(() => page.url()).toContain('filter=');
  await page
    .getByText(/of 25\b/)
    .first()
    .waitFor();
  await page.getByRole('checkbox', { name: 'Select all rows on this page' }).check();
  await page.getByRole('button', { name: 'Select all 25 that match' }).click();
  await page.getByRole('checkbox', { name: `Select ${UNTICKED[0]}` }).uncheck();
  await page
    .getByRole('link', { name: /next/i })
    .or(page.getByRole('button', { name: /next/i }))
    .click();
  await page.getByRole('checkbox', { name: `Select ${UNTICKED[1]}` }).uncheck();
  await page.getByText('23 rows selected').waitFor();
  return page;
}

/** Gives the status of the server's reply. `meanwhile` runs while the reader is asked to confirm. */
async function certify(page, meanwhile) {
  await page.getByRole('button', { name: 'Set certificate' }).click();
  const dialog = page.getByRole('dialog').or(page.getByRole('alertdialog'));
  await dialog.getByText('This applies to 23 rows.').waitFor();
  await dialog.getByRole('button', { name: 'Certificate: Choose…' }).click();
  await page.getByRole('option', { name: 'NC-17' }).click();
  await meanwhile?.();
  const reply = page.waitForResponse(/query\/actions\/certify/);
  await dialog.getByRole('button', { name: 'Set certificate' }).click();
  return (await reply).status();
}

test('an action changes all that match but the two that were unticked', async () => {
  const page = await choose();
  expect(await certify(page)).toBe(200);
  await page.getByText('Set certificate: done for 23 rows.').waitFor();
  expect(newlyCertified()).toEqual(CHOSEN);
  await eventually(() => page.getByRole('cell', { name: 'NC-17' }).count()).toBe(9);
});

test('it is refused if a row was added meanwhile', async () => {
  const page = await choose();
  const add = () => django('Film.objects.create(title="Late", released="1888-12-31", votes=99)');
  expect(await certify(page, add)).toBe(409);
  await page.getByRole('alert').getByText('The list has changed').waitFor();
  expect(newlyCertified()).toEqual([]);
});

test('it is refused without permission, and then no longer offered', async () => {
  const page = await choose();
  const demote = () =>
    page.context().addCookies([{ name: 'role', value: 'guest', url: new URL(page.url()).origin }]);
  expect(await certify(page, demote)).toBe(403);
  // The form stays open, with what was entered.
  const dialog = page.getByRole('dialog').or(page.getByRole('alertdialog'));
  await dialog.getByRole('alert').getByText('Authentication credentials were not provided.').waitFor();
  expect(newlyCertified()).toEqual([]);
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await eventually(() => page.getByRole('button', { name: 'Set certificate' }).count()).toBe(0);
});

test("Python's csv reads those rows back from the export, in the order shown", async () => {
  const page = await choose();
  await page.getByRole('button', { name: 'Export' }).click();
  const [download, reply] = await Promise.all([
    page.waitForEvent('download'),
    page.waitForResponse(/query\/export/),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  expect(reply.headers()['content-type']).toBe('application/x-ndjson');
  const path = JSON.stringify(await download.path());
  const rows = django(`result = list(csv.DictReader(open(${path}, encoding="utf-8-sig", newline="")))`);
  expect(rows.map((row) => [row.Title, row.Released, row['IMDb rating'], row['IMDb votes']])).toEqual(
    CHOSEN.map((title) => [
      title.replace(/^=/, "'="),
      '1888-10-14',
      '7.5',
      String(TITLES.indexOf(title) + 1),
    ]),
  );
});
