import { compileSpec, formatQuery, parseQuery, QueryError } from 'changelist/core';
import { describe, expect, test } from 'vitest';
import { meaningOf } from '../../../../src/core/filter/query-text/meaning';
import { attempt } from '../../../../src/core/spec/format/error';

const at = { type: 'datetime' };
const schema = {
  n: { type: 'integer' },
  price: { type: 'decimal' },
  at,
  sent: { ...at, lookups: ['exact', 'gt', 'lte', 'range'] },
  visits: { type: 'relation', many: true, fields: { id: { type: 'integer' }, at } },
};
const options = { schema, timeZone: 'America/New_York' };

describe('a bare day on a datetime', () => {
  // In New York: the last moment of the 23rd, three on the 24th, and the first of the 25th.
  const rows = ['24T03:59:59.999999', '24T04:00', '24T16:00', '25T03:59:59.999999', '25T04:00']
    .map((moment) => `2024-04-${moment}Z`)
    .map((moment, id) => ({ id, at: moment, sent: moment, visits: [{ id, at: moment }] }));
  const select = (spec) =>
    rows
      .filter(compileSpec(spec, options))
      .map(({ id }) => id)
      .join('');

  test.each([
    ['at = 2024-04-24', '123'],
    ['at = "2024-4-24"', '123'],
    ['at != 2024-04-24', '04'],
    ['at > 2024-04-24', '4'],
    ['at >= 2024-04-24', '1234'],
    ['at < 2024-04-24', '0'],
    ['at <= 2024-04-24', '0123'],
    ['at between 2024-04-23 and 2024-04-24', '0123'],
    ['at between 2024-04-24T12:00 and 2024-04-24', '23'],
    ['at between 2024-04-24 and 2024-04-24T12:00', '12'],
    ['at in (2024-04-23, 2024-04-25, null)', '04'],
    ['at in (2024-04-23, 2024-04-24T12:00)', '02'],
    ['at not in (2024-04-23, 2024-04-24T12:00)', '134'],
    ['at = 2024-04-24T00:00', '1'],
    ['any visits where (at = 2024-04-24)', '123'],
    ['visits.at has all of (2024-04-24, 2024-04-24T12:00)', '2'],
    ['sent <= 2024-04-24', '0123'],
    ['sent > 2024-04-24', '4'],
    ['sent between 2024-04-24 and 2024-04-24', '123'],
  ])('%s selects %s', (text, ids) => expect(select(parseQuery(text, options))).toBe(ids));

  test('it is the rule that the builder makes', () =>
    expect(parseQuery('at = 2024-04-24', options)).toEqual(['exact', 'at__date', '2024-04-24']));

  test('it is refused where the schema allows no way to ask for it', () =>
    expect(() => parseQuery('sent = 2024-04-24', options)).toThrow(/whole day.*T00:00/));

  test.each([
    [['exact', 'at', '2024-04-24'], 'at = 2024-04-24T00:00'],
    [['gt', 'at', '2024-4-24'], 'at > 2024-4-24T00:00'],
    [['gte', 'at', '2024-04-24'], 'at >= 2024-04-24'],
    [['in', 'at', ['2024-04-24', null]], 'at in (2024-04-24T00:00, null)'],
    [['range', 'at', ['2024-04-23', '2024-04-24']], 'at between 2024-04-23T00:00 and 2024-04-24T00:00'],
    [['and', ['any', 'visits', ['exact', 'at', '2024-04-24']]], 'visits.at has all of (2024-04-24T00:00)'],
  ])('the midnight of %j is written %s', (spec, text) => {
    expect(formatQuery(spec, options)).toBe(text);
    expect(select(parseQuery(text, options))).toBe(select(spec));
    expect(meaningOf(parseQuery(text, options), options)).toBe(meaningOf(spec, options));
  });
});

describe('commas among numbers', () => {
  test.each([
    ['n in (1,2,3)', [1, 2, 3]],
    ['n in (100,200,300)', [100, 200, 300]],
    ['n in (7,100,)', [7, 100]],
    ['n in (1, 000, 2, 500)', [1, 0, 2, 500]],
    ['n in (001,002)', [1, 2]],
    ['n in (1,2, 3)', [1, 2, 3]],
    ['n in (2019,2020, 2021)', [2019, 2020, 2021]],
    ['n in (101,102,\n  103,104)', [101, 102, 103, 104]],
    ['price in (1,5)', [1, 5]],
    ['price in (1.5,2.5, 3)', [1.5, 2.5, 3]],
  ])('%j is %j', (text, values) => expect(parseQuery(text, options)[2]).toEqual(values));

  test.each([
    ['n in (1,000, 2,500)', '1,000'],
    ['n in (1,500, 2,500)', '1,500'],
    ['n in (1,500,\n2,500)', '1,500'],
    ['n in (1,000)', '1,000'],
    ['n in (1,000,2,500)', '1,000,2,500'],
    ['n not in [5, -12,34,567]', '-12,34,567'],
    ['n range (1,000)', '1,000'],
    ['visits has all of (1,200, 7)', '1,200'],
    ['price in (1,250.50, 3)', '1,250.50'],
    ['price in (1,5, 2,5)', '1,5'],
    ['n = 1,000', '1,000'],
    ['price between 1,5 and 2', '1,5'],
  ])('%j is refused at %s', (text, fault) => {
    const error = attempt(() => parseQuery(text, options));
    expect(error).toBeInstanceOf(QueryError);
    expect(text.slice(error.start, error.end)).toBe(fault);
    expect(error.message).toContain('a decimal point and no thousands marks');
  });
});
