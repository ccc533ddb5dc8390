import { activeWindow, compileSpec } from 'changelist/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextUpdate } from '../../../../src/core/filter/active-window/active-window';
import { seeded } from '../../../support/arbitraries';
import { refusalOf, schema as library } from '../../../support/library';

const schemaOf = (type) => ({ starts: { type }, ends: { type } });
const ends = { from: 'starts', to: 'ends' };
const isActive = (row, options) => compileSpec(activeWindow({ ...ends, ...options }), options)(row);

test.each([
  ['datetime', null, null, true],
  ['datetime', '2024-03-10T03:00:00Z', null, true],
  ['datetime', '2024-03-10T03:00:00.000001Z', null, false],
  ['datetime', null, '2024-03-10T03:00:00Z', false],
  ['datetime', null, '2024-03-09T22:00:01', true],
  ['date', '2024-03-09', '2024-03-09', true],
  ['date', '2024-03-10', null, false],
  ['date', null, '2024-03-08', false],
])('at 22:00 on 9 March in New York, a %s from %s to %s: %s', (type, starts, ends, expected) => {
  const options = {
    schema: schemaOf(type),
    now: new Date('2024-03-10T03:00Z'),
    timeZone: 'America/New_York',
  };
  expect(isActive({ starts, ends }, options)).toBe(expected);
});

test('one end is enough, and with no schema it is a datetime', () => {
  expect(activeWindow({ to: 'ends', now: 0 })).toEqual([
    'or',
    ['isnull', 'ends', true],
    ['gt', 'ends', '1970-01-01T00:00:00.000Z'],
  ]);
});

test.each([
  [{}, /no "from" and no "to"/],
  [{ from: null, to: 'added' }, /"from" is null/],
  [{ from: 'addde' }, /Did you mean "added"/],
  [{ to: 'title' }, /"title", is not one date/],
  [{ to: 'loans__reader__born' }, /is not one date/],
])('%j is refused', (options, message) => {
  expect(refusalOf(() => activeWindow({ ...options, schema: library })).message).toMatch(message);
});

test.each([
  ['America/New_York', '2024-03-10T05:00Z', '2024-03-11T04:00Z'],
  ['America/Santiago', '2024-09-07T12:00Z', '2024-09-08T04:00Z'],
  ['America/Santiago', '2024-04-06T12:00Z', '2024-04-07T04:00Z'],
])('in %s, the day of %s ends at %s', (timeZone, now, next) => {
  expect(nextUpdate({ ...ends, schema: schemaOf('date'), timeZone, now: Date.parse(now) })).toBe(
    Date.parse(next),
  );
});

test('no row comes or goes before the next update, and one does then', () => {
  const schema = schemaOf('datetime');
  const moment = fc
    .integer({ min: 0, max: 9999 })
    .map((micros) => `1970-01-01T00:00:00.${String(micros).padStart(6, '0')}Z`);
  const row = fc.oneof(fc.record({ starts: moment }), fc.record({ ends: moment }));
  fc.assert(
    fc.property(fc.array(row), fc.nat(10), (rows, now) => {
      const at = (time) => rows.map((each) => isActive(each, { schema, now: time }));
      const next = nextUpdate({ ...ends, schema, rows, now });
      expect(at(Math.min(next - 1, 1000))).toEqual(at(now));
      if (next < Infinity) expect(at(next)).not.toEqual(at(now));
    }),
    seeded(200),
  );
});
