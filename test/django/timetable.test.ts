import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { useSite } from './site';

const open = useSite();
const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const cells = (page) => () => page.locator('[data-part="cell"]').allTextContents();

beforeAll(() => {
  const script = `
from films.models import *
Screening.objects.all().delete()
for title, starts, guests in [
    ("Alien", "2024-12-19T03:30Z", ["Ridley Scott", "Akira Kurosawa"]),
    ("Fargo", "2024-12-19T20:00Z", []),
]:
    screening = Screening.objects.create(name=title, film=Film.objects.get(title=title), starts=starts)
    screening.guests.set(Person.objects.filter(name__in=guests))
`;
  execFileSync(process.env.PYTHON, ['test/django/manage.py', 'shell', '-c', script]);
});

const ALIEN = ['Dec 18, 2024, 7:30 PM', 'Alien', 'Akira Kurosawa, Ridley Scott', 'Main hall', 'No'];
const FARGO = ['Dec 19, 2024, 12:00 PM', 'Fargo', '–', 'Main hall', 'No'];

test("bare keys get names, times are the server's, and a list with no search has no box", async () => {
  const asked = [];
  const page = await open('/timetable/', (each) =>
    each.on('request', (request) => asked.push(request.url())),
  );
  await eventually(cells(page)).toEqual([...ALIEN, ...FARGO]);
  expect(asked.filter((url) => url.includes('/schema/names/'))).toHaveLength(2);
  expect(await page.getByRole('searchbox').count()).toBe(0);
});

test('at 5:30 PM in Los Angeles, "today" is still that day', async () => {
  const page = await open('/timetable/?filter=["during","starts__date",["day",0,0]]', (each) =>
    each.clock.setFixedTime('2024-12-19T01:30Z'),
  );
  await eventually(cells(page)).toEqual(ALIEN);
});

test('a film is picked by name, from those that the list leads to', async () => {
  const page = await open('/timetable/');
  await page.getByRole('button', { name: 'Tree', exact: true }).click();
  await page.getByRole('button', { name: 'Add rule' }).click();
  await page.getByRole('button', { name: 'Choose a field' }).click();
  await page.getByRole('option', { name: 'Film' }).click();
  await page.getByRole('option', { name: 'itself' }).click();
  await page.getByRole('combobox', { name: 'Value' }).pressSequentially('far');
  await page.getByRole('option', { name: 'Fargo' }).click();
  await eventually(cells(page)).toEqual(FARGO);
});
