import { PGlite } from '@electric-sql/pglite';
import {
  compileSpec,
  describe,
  duration,
  formatQuery,
  parseQuery,
  parseSpec,
  sortRows,
  toSql,
  withFieldTypes,
} from 'changelist/core';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { durationTyping } from '../../../../src/core/spec/field-types/duration-entry';
import { formatDuration, parseDuration } from '../../../../src/core/spec/field-types/timedelta';
import { seeded } from '../../../support/arbitraries';

const schema = withFieldTypes({ id: { type: 'integer' }, length: { type: 'duration' } }, [duration]);
const options = { schema, mapping: { table: 'track', columns: ['id', 'length'] } };

// The microseconds are those of Django's parse_duration, or of timedelta(seconds=…) for a number.
const DJANGO = [
  ['01:30:00', 5400_000000n],
  ['1:30', 90_000000n],
  ['90', 90_000000n],
  [90.5, 90_500000n],
  [-0.0000015, -2n],
  ['2 00:00:00.000001', 172800_000001n],
  ['0,1234569', 123456n],
  ['-1 23:00:00', -3600_000000n],
  ['-1 day, 23:59:59.999999', -1n],
  ['-1 -01:00:00', -90000_000000n],
  ['-00:00:00.5', -500000n],
  ['3 days', 259200_000000n],
  ['-1 days +04:00:00', -72000_000000n],
  ['-P1DT1H', -90000_000000n],
  ['PT1,5H', 5400_000000n],
  ['PT0.0000025S', 2n],
  ['999999999 23:59:59.999999', 86399999999999_999999n],
];

test.each(DJANGO)('%j is read as Django reads it', (value, micros) =>
  expect(parseDuration(value)).toBe(micros),
);

test.each([
  '',
  'P',
  'P1M',
  'P1W',
  '1h',
  '1:2:3:4',
  '1000000000 00:00:00',
  `P${'9'.repeat(400)}D`,
  1e15,
  true,
])('%j is refused in a spec', (value) =>
  expect(() => parseSpec(['gt', 'length', value], options)).toThrow('a length of time'),
);

const micros = fc.oneof(
  fc.constantFrom(...DJANGO.map(([, each]) => each)),
  fc.bigInt(-(10n ** 12n), 10n ** 12n),
  fc.bigInt(-(10n ** 19n), 10n ** 19n),
);
const value = fc.oneof(micros.map(formatDuration), fc.constantFrom(...DJANGO.map(([each]) => each)));
const rule = fc.oneof(
  fc.tuple(fc.constantFrom('exact', 'gt', 'gte', 'lt', 'lte'), fc.constant('length'), value),
  fc.tuple(fc.constantFrom('in', 'range'), fc.constant('length'), fc.tuple(value, value)),
);
const rows = fc.sample(fc.option(value, { freq: 20 }), seeded(300)).map((length, id) => ({ id, length }));
const db = new PGlite();

beforeAll(async () => {
  await db.exec('CREATE TABLE track (id int, length interval)');
  for (const { id, length } of rows) {
    const total = parseDuration(length);
    const day = 86400_000000n;
    const text = length === null ? null : `${total / day} days ${total % day} microseconds`;
    await db.query('INSERT INTO track VALUES ($1, $2::text::interval)', [id, text]);
  }
}, 60_000);
afterAll(() => db.close());

test("the order is PostgreSQL's", async () => {
  const found = await db.query('SELECT id FROM track ORDER BY length, id');
  expect(sortRows(rows, ['length'], { schema }).map(({ id }) => ({ id }))).toEqual(found.rows);
});

test.each(['postgres', 'sql_standard'])(
  'every lookup selects the same rows with IntervalStyle %s',
  async (style) => {
    await db.exec(`SET IntervalStyle = ${style}`);
    await fc.assert(
      fc.asyncProperty(rule, async (spec) => {
        const { sql, params } = toSql(spec, options);
        const found = await db.query(`SELECT id FROM track WHERE ${sql} ORDER BY id`, params);
        expect(rows.filter(compileSpec(spec, options)).map(({ id }) => ({ id }))).toEqual(found.rows);
      }),
      seeded(150),
    );
  },
  30_000,
);

test.each([
  ['90 min', 'en', '01:30:00'],
  ['1h 30m', 'en', '01:30:00'],
  ['1H30M', 'en', '01:30:00'],
  ['1.5 hours', 'en', '01:30:00'],
  ['1:30:00', 'en', '01:30:00'],
  ['pt90m', 'en', '01:30:00'],
  ['2 days', 'en', '2 00:00:00'],
  ['1 week, 1 day', 'en', '8 00:00:00'],
  ['1 day, 2:03:04.5', 'en', '1 02:03:04.500000'],
  ['−1d 2h', 'en', '-26:00:00'],
  ['1,500 ms', 'en', '00:00:01.500000'],
  ['7 µs', 'en', '00:00:00.000007'],
  ['0', 'en', '00:00:00'],
  ['2 Tage 1,5 Std.', 'de', '2 01:30:00'],
  ['１時間３０分', 'ja', '01:30:00'],
])('%j typed in %s is %s', (text, locale, value) =>
  expect(durationTyping.read(text, locale, {})).toEqual({ value }),
);

test.each([
  ['90', 'en', 'needs a unit'],
  ['1:30', 'en', 'Write 1h 30min or 1min 30s.'],
  ...[
    '1h 30',
    '1 month',
    '1h 2h',
    '1h -5m',
    '-1 23:00:00',
    '1:75:00',
    '0.5 us',
    '1,5 h',
    '-',
    '1000000000 d',
  ].map((text) => [text, 'en', 'not a length of time']),
  ['2 s', 'tr', 'not a length of time'],
])('%j typed in %s is asked about', (text, locale, message) =>
  expect(durationTyping.read(text, locale, {}).message).toContain(message),
);

test.each([
  ['en', '01:30:00', '1h 30min'],
  ['de', '01:30:00', '1 Std. 30 Min.'],
  ['ja', '2 00:00:01.5', '2 日 1.5 秒'],
  ['ar', '2 00:00:00', '2 يوم'],
])('in %s, an editor shows %s as %j', (locale, value, text) =>
  expect(durationTyping.write(value, locale)).toBe(text),
);

test.each(['en', 'de', 'fr', 'tr', 'ar-EG', 'ja', 'fi', 'hi', 'he', 'sw'])(
  'what an editor shows in %s is read back',
  (locale) =>
    fc.assert(
      fc.property(micros.map(formatDuration), (value) => {
        expect(durationTyping.read(durationTyping.write(value, locale), locale, {})).toEqual({ value });
      }),
      seeded(200),
    ),
);

test('the text form keeps the meaning of every rule', () => {
  const meaning = ([lookup, , argument]) => [lookup, [argument].flat().map(parseDuration)];
  fc.assert(
    fc.property(rule, (spec) => {
      expect(meaning(parseQuery(formatQuery(spec, options), options))).toEqual(meaning(spec));
    }),
    seeded(300),
  );
});

test('the text form has units, and does not guess', () => {
  expect(formatQuery(['in', 'length', [90, '-1 23:00:00']], options)).toBe('length in (1min 30s, -1h)');
  expect(parseQuery('length between 1h 30 min and "2 days" or id = 1', options)).toEqual([
    'or',
    ['range', 'length', ['01:30:00', '2 00:00:00']],
    ['exact', 'id', 1],
  ]);
  expect(() => parseQuery('length > 90', options)).toThrow('needs a unit');
  expect(() => parseQuery('length > "1:30"', options)).toThrow('hours or minutes');
});

test('a sentence rounds nothing away', () => {
  expect(describe(['range', 'length', ['-1 22:30:00', '2 00:00:01.000001']], options)).toBe(
    'Length is between -1 hr 30 min and 2 days 1.000001 sec',
  );
  expect(describe(['gte', 'length', 5400], { schema, locale: 'de' })).toBe(
    'Length is at least 1 Std. 30 Min.',
  );
});
