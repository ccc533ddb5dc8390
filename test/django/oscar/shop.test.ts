import { createResource } from 'changelist/core';
import { execFileSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { useSite } from '../site';

const manage = 'test/django/oscar/manage.py';
const openPage = useSite({ manage, load: 'load_shop' });
// By now it is December 19 in UTC and in Tokyo.
const now = '2025-12-18T17:30:00-08:00';
const open = (path, timezoneId = 'America/Los_Angeles') =>
  openPage(path, (page) => page.clock.setFixedTime(now), { timezoneId, locale: 'en-US' });

let orders, customers;
beforeAll(() => {
  const printed = execFileSync(process.env.PYTHON, [manage, 'expected_rows'], { encoding: 'utf8' });
  ({ orders, customers } = JSON.parse(printed));
});

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const EMPTY = '–';

/** Reads the cells under these headers, row by row. */
function cells(page, ...headers) {
  const read = (rows, wanted) => {
    const textsOf = (row) => [...row.cells].map((cell) => cell.innerText.replace(/\s+/g, ' ').trim());
    const [head, ...body] = rows.map(textsOf);
    return body.map((row) => wanted.map((header) => row[head.indexOf(header)]));
  };
  return () => page.locator('tr').evaluateAll(read, headers);
}

async function addRule(page, ...steps) {
  await page.getByRole('button', { name: 'Tree', exact: true }).click();
  await page.getByRole('button', { name: 'Add rule' }).click();
  await page.getByRole('button', { name: 'Choose a field' }).click();
  for (const name of steps) await page.getByRole('option', { name }).click();
}

async function addToday(page) {
  await addRule(page, 'Date placed');
  await page.getByLabel('Operator').selectOption({ label: 'is within' });
  await page.getByLabel('Value').selectOption({ label: 'today' });
}

const dates = (page) => cells(page, 'Order number', 'Date placed');

function placedOn(day, zone) {
  const rows = orders.map((order) => [order.number, order[zone]]).filter(([, at]) => at.startsWith(day));
  // One order every two hours, and two that are within a microsecond of midnight in Los Angeles.
  expect(rows).toHaveLength(14);
  return rows;
}

test('a list with no schema shows the orders, with names for their foreign keys', async () => {
  const page = await open('/orders/');
  const shown = cells(page, 'Order number', 'Date placed', 'User', 'Site', 'Order total (inc. tax)');
  const expected = orders.map((order) => [
    order.number,
    order.inLosAngeles,
    order.username ?? EMPTY,
    order.site,
    order.total,
  ]);
  await eventually(shown).toEqual(expected.slice(0, 25));
  await page.getByRole('link', { name: 'Next' }).click();
  await eventually(shown).toEqual(expected.slice(25, 50));
});

test('"placed on Dec 18" shows all of Dec 18, and no other day', async () => {
  const page = await open('/orders/');
  await addRule(page, 'Date placed');
  await page.getByLabel('Value').fill('2025-12-18');
  await eventually(dates(page)).toEqual(placedOn('Dec 18', 'inLosAngeles'));
});

test.each(['America/Los_Angeles', 'Europe/Berlin'])(
  '"today" at 5:30 PM is still the server\'s Dec 18, for a browser in %s',
  async (browserZone) => {
    const page = await open('/orders/', browserZone);
    await addToday(page);
    await eventually(dates(page)).toEqual(placedOn('Dec 18', 'inLosAngeles'));
  },
);

test('the app\'s own zone decides "today", the rows and their cells', async () => {
  const page = await open('/orders-in-tokyo/');
  await addToday(page);
  await eventually(dates(page)).toEqual(placedOn('Dec 19', 'inTokyo'));
});

test('a user is picked by name in the builder, and has that name after a reload', async () => {
  const page = await open('/orders/');
  await addRule(page, /^User/, 'User itself');
  const value = page.getByRole('combobox', { name: 'Value' });
  await value.pressSequentially('dol');
  await page.getByRole('option', { name: 'dolores' }).click();
  const shown = cells(page, 'Order number', 'User');
  const expected = orders
    .filter(({ username }) => username === 'dolores')
    .map(({ number }) => [number, 'dolores']);
  expect(expected).not.toEqual([]);
  await eventually(shown).toEqual(expected);

  await page.reload();
  await page.getByRole('button', { name: 'Tree', exact: true }).click();
  await eventually(() => value.inputValue()).toBe('dolores');
  await eventually(shown).toEqual(expected);
});

const emails = (page) => cells(page, 'User', 'User › Email address', 'Currency');

test('a column through a bare key is unavailable, and a warning names the cure', async () => {
  const page = await open('/emails/');
  await eventually(emails(page)).toEqual(
    orders
      .slice(0, 25)
      .map(({ username, currency }) => [username ?? EMPTY, username ? 'Unavailable' : EMPTY, currency]),
  );
  const warnings = (await page.consoleMessages()).filter((message) => message.type() === 'warning');
  expect(warnings.map((message) => message.text())).toEqual([
    expect.stringMatching(/"user__email".*bare key.*Nest the related row/),
  ]);
});

test.each(['nested', 'flat'])('a serializer with a %s email fills that column', async (kind) => {
  const page = await open(`/${kind}-emails/`);
  await eventually(emails(page)).toEqual(
    orders.slice(0, 25).map(({ username, email, currency }) => [username ?? EMPTY, email ?? EMPTY, currency]),
  );
});

test("search reaches a user's email, a guest's and an order's lines", async () => {
  const page = await open('/orders/');
  await page.getByRole('searchbox').fill('example.NET "left hand"');
  const found = orders.filter(
    ({ email, guestEmail, titles }) =>
      (email ?? guestEmail).endsWith('example.net') && titles.includes('The Left Hand of Darkness'),
  );
  expect(new Set(found.map(({ email }) => email === null))).toEqual(new Set([true, false]));
  await eventually(cells(page, 'Order number')).toEqual(found.map(({ number }) => [number]));
});

const totals = (page) => cells(page, 'Username', 'Spent');
const bySpent = (rows) =>
  rows.toSorted((a, b) => a.spent - b.spent).map(({ username, spent }) => [username, spent]);

test('customers are sorted and filtered by total spent', async () => {
  const page = await open('/customers/');
  const header = page.getByRole('columnheader', { name: 'Spent' }).getByRole('button');
  await header.click();
  await eventually(totals(page)).toEqual(bySpent(customers));
  await header.click();
  await eventually(totals(page)).toEqual(bySpent(customers).toReversed());

  await addRule(page, 'Spent');
  await page.getByLabel('Operator').selectOption({ label: 'is at least' });
  const [, fourthLargest] = bySpent(customers).at(-4);
  await page.getByLabel('Value').fill(fourthLargest);
  await eventually(totals(page)).toEqual(bySpent(customers).toReversed().slice(0, 4));
});

test('rules on the orders behind a total neither narrow it nor multiply it', async () => {
  const filter = ['and', ['exact', 'orders__lines__title', 'Dune'], ['lt', 'order_count', 9]];
  const page = await open(`/customers/?ordering=spent&filter=${JSON.stringify(filter)}`);
  const readers = orders.filter(({ titles }) => titles.includes('Dune')).map(({ username }) => username);
  const found = customers.filter(({ username, orderCount }) => readers.includes(username) && orderCount < 9);
  expect(found).not.toEqual([]);
  await eventually(totals(page)).toEqual(bySpent(found));
});

const cents = (amount) => Math.round(amount * 100);
const ordersOf = (name) => orders.filter(({ username }) => username !== null && username === name);
const keptBy = (name) => ordersOf(name).filter(({ status }) => status !== 'Cancelled');

test.each([
  [
    'whose dearest line is under 50',
    ['lt', ['max', 'lines', [], 'line_price_incl_tax'], 50],
    ({ prices }) => Math.max(...prices) < 50,
  ],
  [
    'of customers who never cancelled more than once, and of guests',
    ['lte', ['count', 'user__orders', ['exact', 'status', 'Cancelled']], 1],
    ({ username }) => ordersOf(username).length - keptBy(username).length <= 1,
  ],
  [
    'whose hour in Los Angeles is past their day of the month',
    ['gt', 'date_placed__hour', { field: 'date_placed__day' }],
    ({ inLosAngeles }) => new Date(inLosAngeles).getHours() > new Date(inLosAngeles).getDate(),
  ],
])('orders %s', async (_, filter, matches) => {
  const expected = orders.filter(matches).map(({ number }) => number);
  expect(expected.length).toBeGreaterThan(0);
  expect(expected.length).toBeLessThan(orders.length);
  const page = await open(`/orders/?page_size=100&filter=${JSON.stringify(filter)}`);
  await eventually(cells(page, 'Order number')).toEqual(expected.map((number) => [number]));
});

test('customers by what they spent and by their number of orders, without the cancelled ones', async () => {
  const filter = JSON.stringify(['lt', ['sum', 'orders', [], 'total_incl_tax'], 600]);
  const expected = customers
    .filter(({ username }) => keptBy(username).reduce((sum, { total }) => sum + cents(total), 0) < 60_000)
    .map(({ username }) => [username, keptBy(username).length])
    .toSorted((a, b) => b[1] - a[1]);
  expect(expected.length).toBeLessThan(customers.length);
  expect(expected.at(-1)).toEqual(['ivan', 0]);
  const page = await open(`/regulars/?filter=${filter}`);
  const header = page.getByRole('columnheader', { name: /orders/i });
  await header.getByRole('button').click();
  await header.getByRole('button').click();
  const shown = cells(page, 'Username', await header.innerText());
  await eventually(shown).toEqual(expected.map(([username, count]) => [username, String(count)]));
});

async function tallied(list, question) {
  const page = await open('/orders/');
  const answers = await createResource({ url: new URL(`/api/${list}/`, page.url()).href }).tally(question);
  return answers.map(({ groups }) => groups.map(({ keys, count, totals }) => [...keys, count, ...totals]));
}

/** A line for each key, in order, with the number of its rows and their sum. */
function added(rows, keysOf, amount) {
  return [...new Set(rows.flatMap(keysOf))].sort().map((key) => {
    const own = rows.filter((row) => [keysOf(row)].flat().includes(key));
    return [key, own.length, own.reduce((sum, row) => sum + cents(row[amount]), 0) / 100];
  });
}

test('takings by status, by book and by day in Tokyo, for a search of the order lines', async () => {
  const totals = [['sum', 'total_incl_tax']];
  const asks = ['status', 'lines__title', 'date_placed__day'].map((key) => ({ by: [key], totals }));
  const found = orders.filter(({ titles }) => titles.includes('Dune'));
  const keys = [
    ({ status }) => status,
    ({ titles }) => titles,
    ({ inTokyo }) => Number(/\d+/.exec(inTokyo)[0]),
  ];
  expect(found.length).toBeGreaterThan(10);
  expect(await tallied('orders', { asks, search: 'dune', timeZone: 'Asia/Tokyo' })).toEqual(
    keys.map((keysOf) => added(found, keysOf, 'total')),
  );
});

test('a histogram of order totals, and takings by buyer with guests under null', async () => {
  const totals = [['sum', 'total_incl_tax']];
  const asks = [[{ path: 'total_incl_tax', bands: 'auto' }], ['user', 'user__username']].map((by) => ({
    by,
    totals,
  }));
  const [bands, buyers] = await tallied('orders', { asks });
  // The totals are more than 20 and at most 200 apart, so a band is 1 wide.
  const wholes = added(orders, ({ total }) => Math.floor(cents(total) / 100), 'total');
  expect(bands).toEqual(wholes.sort(([a], [b]) => a - b));
  const names = added(orders, ({ username }) => username, 'total');
  expect(new Set(buyers.map(([, ...named]) => named))).toEqual(new Set(names));
  expect(buyers.at(-1).slice(0, 2)).toEqual([null, null]);
});

test('what customers spent, by the books that they bought, is multiplied by no join', async () => {
  const asks = [
    { filter: ['gt', 'order_count', 0], by: ['orders__lines__title'], totals: [['sum', 'spent']] },
  ];
  const bought = ({ username }) =>
    orders.filter((order) => order.username === username).flatMap(({ titles }) => titles);
  expect(await tallied('customers', { asks })).toEqual([added(customers, bought, 'spent')]);
});
