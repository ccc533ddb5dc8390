import { duration, formatQuery, parseQuery, withFieldTypes } from 'changelist/core';
import { expect, test } from 'vitest';
import { completeQuery } from '../../../../src/core/filter/query-text/complete';
import { writeLeniently } from '../../../../src/core/filter/query-text/format';
import { lookalikesIn } from '../../../../src/core/filter/query-text/lookalikes';
import { refusalOf } from '../../../support/library';

const [text, integer, date, datetime] = ['text', 'integer', 'date', 'datetime'].map((type) => ({ type }));
const status = { ...text, choices: ['paid', 'due'].map((value) => ({ value, label: value })) };
const many = (fields) => ({ type: 'relation', many: true, fields: { id: integer, ...fields } });
const schema = withFieldTypes(
  {
    title: text,
    name: text,
    status,
    paid: text,
    price: { type: 'decimal' },
    count: integer,
    secret: { ...integer, lookups: ['exact'] },
    shipped: datetime,
    due: date,
    'Sent on': date,
    today: date,
    opens: { type: 'time' },
    took: { type: 'duration' },
    limit: { type: 'duration' },
    shop: { type: 'relation', fields: { id: integer, city: text, staff: many({}) } },
    reviews: many({ stars: integer }),
    orders: many({ total: { type: 'decimal' }, status, placed: datetime, lines: many({ units: integer }) }),
  },
  [duration],
);
const options = { schema, allowExpressions: true };
const field = (path) => ({ field: path });
const reviews = ['count', 'reviews', []];
const latest = (of) => ['max', 'orders', [], of];

test.each([
  ['price > count', ['gt', 'price', field('count')]],
  ['price != count', ['not', ['exact', 'price', field('count')]]],
  ['not price > count', ['not', ['gt', 'price', field('count')]]],
  ['shipped.date > due', ['gt', 'shipped__date', field('due')]],
  ['due <= `Sent on`', ['lte', 'due', field('Sent on')]],
  ['due < field(today)', ['lt', 'due', field('today')]],
  ['title = field(shop.city)', ['exact', 'title', field('shop__city')]],
  ['status = field(paid)', ['exact', 'status', field('paid')]],
  ['count(reviews) != 0', ['not', ['exact', reviews, 0]]],
  ['count(shop.staff) in (1, 2)', ['in', ['count', 'shop__staff', []], [1, 2]]],
  ['count(reviews where stars >= 4) >= 3', ['gte', ['count', 'reviews', ['gte', 'stars', 4]], 3]],
  [
    'sum(orders.total where status = "paid") < 100',
    ['lt', ['sum', 'orders', ['exact', 'status', 'paid'], 'total'], 100],
  ],
  ['avg(reviews.stars) between 3.5 and 4', ['range', ['avg', 'reviews', [], 'stars'], [3.5, 4]]],
  ['min(orders.placed.year) is null', ['isnull', ['min', 'orders', [], 'placed__year'], true]],
  ['max(orders.placed.date) in last 7 days', ['during', latest('placed__date'), ['day', -6, 0]]],
  ['max(orders.placed) > 2024-01-01T00:00', ['gt', latest('placed'), '2024-01-01T00:00']],
  [
    'count(orders where sum(lines.units) > 5 or total < id) = 1',
    [
      'exact',
      ['count', 'orders', ['or', ['gt', ['sum', 'lines', [], 'units'], 5], ['lt', 'total', field('id')]]],
      1,
    ],
  ],
])('%s is read and written', (query, spec) => {
  expect(parseQuery(query, options)).toEqual(spec);
  expect(formatQuery(spec, { schema })).toBe(query);
  expect(refusalOf(() => parseQuery(query, { schema })).code).toBe('expressions_off');
});

test.each([
  ['shipped > due', ['gt', 'shipped__date', field('due')]],
  ['due = shipped', ['exact', 'due', field('shipped__date')]],
  ['shipped after due', ['gt', 'shipped__date', field('due')]],
  ['shipped < opens', ['lt', 'shipped__time', field('opens')]],
  ['took > limit', ['gt', 'took', field('limit')]],
  ['status = name', ['exact', 'status', field('name')]],
  ['title = `name`', ['exact', 'title', field('name')]],
  ['due = FIELD ("Sent on")', ['exact', 'due', field('Sent on')]],
  ['count > 1 COUNT (reviews) > 2', ['and', ['gt', 'count', 1], ['gt', reviews, 2]]],
  ['count(reviews where (stars = 5)) > 2', ['gt', ['count', 'reviews', ['exact', 'stars', 5]], 2]],
  ['max(orders__total) > 2', ['gt', latest('total'), 2]],
  ['max(orders.placed) < today', ['before', latest('placed__date'), ['day', 0, 0]]],
  ['max(orders.placed) != 2024-01-01', ['not', ['exact', latest('placed__date'), '2024-01-01']]],
  [
    'max(orders.placed) in (2024-01-01, 2024-01-02T09:00)',
    ['or', ['in', latest('placed__date'), ['2024-01-01']], ['in', latest('placed'), ['2024-01-02T09:00']]],
  ],
])('%s is read', (query, spec) => {
  expect(parseQuery(query, options)).toEqual(spec);
});

test.each([
  ['title = name', ['exact', 'title', 'name']],
  ['status = paid', ['exact', 'status', 'paid']],
  ['status > name', ['gt', 'status', 'name']],
  ['due < today', ['before', 'due', ['day', 0, 0]]],
  ['title = field(count = 1)', ['and', ['exact', 'title', 'field'], ['exact', 'count', 1]]],
  ['title = count(count = 1)', ['and', ['exact', 'title', 'count'], ['exact', 'count', 1]]],
])('%s keeps its value', (query, spec) => {
  expect([parseQuery(query, options), parseQuery(query, { schema })]).toEqual([spec, spec]);
});

test.each([
  ['price > title', 'title', /One is a number, and the other a text/],
  ['price > secret', 'secret', /restricts its lookups/],
  ['price > reviews.stars', 'reviews.stars', /inside "any"/],
  ['shipped > dew', 'dew', /does not fit/],
  ['shipped > duee', 'duee', /Did you mean "due"/],
  ['price > shop.idd', 'idd', /Did you mean "id"/],
  ['title = field(nane)', 'nane', /Did you mean "name"/],
  ['title = field()', ')', /Expected a field/],
  ['title = field(name', '', /Expected "\)"/],
  ['title = `war`', '`war`', /double quotes/],
  ['title ~ field(name)', '~', /cannot compare "title" with another field/],
  ['price between count and 5', 'between', /cannot compare "price" with another field/],
  ['count(reviews) > price', 'price', /compare it with a value/],
  ['price > sum(orders.total)', 'sum', /Put a count or a total first/],
  ['price > count(reviews)', 'count', /Put a count or a total first/],
  ['count(reviews) > count(orders)', 'count', /compare it with a value/],
  ['count(reviews) ~ 1', '~', /cannot be used on "count\(reviews\)"/],
  ['max(orders.placed) year 2024', 'year', /cannot be used/],
  ['count(reviews) > 1.5', '1.5', /whole number/],
  ['count(reviews)', '', /Expected an operator/],
  ['count()', ')', /to-many relation/],
  ['count(shop) > 1', 'shop', /not a to-many relation/],
  ['count(orders.lines) > 1', 'orders.lines', /two to-many/],
  ['count(reviews stars = 5) > 1', 'stars', /"where" or "\)"/],
  ['count(reviews where price = 5) > 1', 'price', /Unknown field/],
  ['count(reviews where stars = 5', '(', /never closed/],
  ['sum(orders) > 1', 'orders', /Say which field/],
  ['sum(price) > 1', 'price', /not a to-many relation/],
  ['sum(orders.totl) > 1', 'totl', /Did you mean "total"/],
  ['sum(orders.) > 1', 'orders.', /each side of the dot/],
  ['avg(orders.status) > 1', 'orders.status', /takes numbers/],
])('%s is refused at %j', (query, fault, message) => {
  const error = refusalOf(() => parseQuery(query, options));
  expect([query.slice(error.start, error.end), error.message]).toEqual([
    fault,
    expect.stringMatching(message),
  ]);
});

test.each([
  ['price > title', 'invalid_value'],
  ['status = name', 'not_a_choice'],
  ['count (1, 2)', 'expected_token'],
])('without expressions, %s is no clear one', (query, code) => {
  expect(refusalOf(() => parseQuery(query, { schema })).code).toBe(code);
});

test.each([
  [['gt', 'price', field('gone')], 'price > field(gone)'],
  [['near', 'price', field('count')], 'price near field(count)'],
  [['gt', ['count', 'gone', ['exact', 'a', 1]], 1], 'count(gone where a = 1) > 1'],
  [['gt', ['sum', 'orders', ['exact', 'id', 1], 'gone'], 'x'], 'sum(orders.gone where id = 1) > "x"'],
  [['gt', ['count', 'orders', ['exact', 'gone', 1]], 1], 'count(orders where gone = 1) > 1'],
])('%j no longer fits, and is written so that it can be mended', (spec, query) => {
  expect(writeLeniently(spec, schema)).toBe(query);
  refusalOf(() => parseQuery(query, options));
});

// The caret is at |.
function complete(marked, given = options) {
  const query = marked.replace('|', '');
  return completeQuery(query, marked.indexOf('|'), given).map(
    (each) => query.slice(0, each.start) + each.text + query.slice(each.end),
  );
}

test.each([
  ['price > |', ['price > count ', 'price > shop.id ']],
  ['shipped > |', ['shipped > due ', 'shipped > `Sent on` ', 'shipped > field(today) ']],
  ['due > sh|', ['due > shipped.date ']],
  ['due.year = shipped.|', ['due.year = shipped.year ']],
  ['title = name|', ['title = "name" ', 'title = field(name) ']],
  ['title = cit|', ['title = "cit" ', 'title = field(shop.city) ']],
  ['status = paid|', ['status = "paid" ', 'status = field(paid) ']],
  ['title = field(na|', ['title = field(name) ']],
  ['title = field(na|) or', ['title = field(name)  or']],
  ['(due > tod|)', ['(due > field(today) )']],
  ['title = war|', []],
  ['title = "na|', []],
  ['title ~ na|', []],
  ['secret = |', []],
  ['av|', ['avg(']],
  ['count(r|', ['count(reviews) ', 'count(reviews where ']],
  ['count(sta|', ['count(shop.staff) ', 'count(shop.staff where ']],
  ['sum(tot|', ['sum(orders.total) ', 'sum(orders.total where ']],
  ['max(orders.p|', ['max(orders.placed) ', 'max(orders.placed where ']],
  ['count(reviews |', ['count(reviews where ']],
  ['count(reviews where st|', ['count(reviews where stars ']],
  ['count(reviews) > |', []],
  ['max(orders.placed) in last 7|', ['max(orders.placed) in last 7 days ']],
])('%s offers %j', (marked, offers) => {
  expect(complete(marked)).toEqual(offers);
});

test('totals are offered only where there is something to total', () => {
  expect(complete('|')).toContain('sum(');
  expect(complete('any reviews where (|')).not.toContain('any reviews where (count(');
  expect(complete('|', { schema })).not.toContain('count(');
  expect(complete('price > |', { schema })).toEqual([]);
});

test('a value that is also the name of a field that fits is pointed out', () => {
  const query = 'title = name or title = due or title = "name" or title = field(name) or title = title';
  expect(lookalikesIn(query, options)).toEqual([{ start: 8, end: 12, text: 'name', asField: 'field(name)' }]);
  expect(lookalikesIn('shipped > due', options)).toEqual([]);
  expect(lookalikesIn(query, { schema })).toEqual([]);
});
