import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  dayNumber,
  dayOfMonth,
  isoWeekDay,
  monthOf,
  yearOf,
} from '../../../../src/core/base/values/calendar';
import { getZone } from '../../../../src/core/base/values/zone';
import { seeded } from '../../../support/arbitraries';

test('the calendar agrees with Date on every day from 1 to 9999', () => {
  const wrong = [];
  for (let days = dayNumber(1, 1, 1); days <= dayNumber(9999, 12, 31); days++) {
    const date = new Date(days * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    const agrees = yearOf(days) === year && monthOf(days) === month && dayOfMonth(days) === day;
    if (!agrees || dayNumber(year, month, day) !== days || isoWeekDay(days) % 7 !== date.getUTCDay())
      wrong.push(days);
  }
  expect(wrong).toEqual([]);
});

test.each(['America/Sao_Paulo', 'Australia/Lord_Howe', 'Pacific/Apia', 'Africa/Monrovia'])(
  '%s agrees with Intl',
  (timeZone) => {
    const zone = getZone(timeZone);
    const clock = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
    fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 2e9 }), (seconds) => {
        const wall = zone.toWall(seconds);
        expect(wall * 1000).toBe(Date.parse(`${clock.format(seconds * 1000)}Z`));
        expect(zone.toWall(zone.fromWall(wall))).toBe(wall);
      }),
      seeded(2000),
    );
  },
);
