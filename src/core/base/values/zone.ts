import { quote } from '../text/quote.js';
import { DAY_SECONDS } from './calendar.js';

/** Converts between seconds since 1970 in UTC and the same count as read on a local clock. */
export interface Zone {
  toWall(seconds: number): number;
  fromWall(wall: number): number;
}

interface DayOffsets {
  before: number;
  changesAt: number;
  after: number;
}

const REMEMBERED_DAYS = 100_000;

export const UTC: Zone = { toWall: (seconds) => seconds, fromWall: (wall) => wall };

function offsetReader(timeZone: string): (seconds: number) => number {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', year: 'numeric' });
  } catch {
    throw new RangeError(`Unknown time zone ${quote(timeZone)}. Use an IANA name, such as "Europe/Paris".`);
  }
  return (at) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(at * 1000)) ?? [];
    return (sign === '+' ? 1 : -1) * (+hours * 3600 + +minutes * 60 + +seconds);
  };
}

function createZone(timeZone: string): Zone {
  const ask = offsetReader(timeZone);
  // Asking Intl costs microseconds, so it is asked about each day once and not about each row.
  const days = new Map<number, DayOffsets>();

  function survey(day: number): DayOffsets {
    let low = day * DAY_SECONDS;
    let high = low + DAY_SECONDS;
    const before = days.get(day - 1)?.after ?? ask(low);
    const after = days.get(day + 1)?.before ?? ask(high);
    while (before !== after && high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (ask(middle) === before) low = middle;
      else high = middle;
    }
    const offsets = { before, changesAt: high, after };
    if (days.size >= REMEMBERED_DAYS) days.clear();
    days.set(day, offsets);
    return offsets;
  }

  function offsetAt(seconds: number): number {
    const day = Math.floor(seconds / DAY_SECONDS);
    const { before, changesAt, after } = days.get(day) ?? survey(day);
    return seconds < changesAt ? before : after;
  }

  return {
    toWall: (seconds) => seconds + offsetAt(seconds),
    // As in Python: a time that the clocks skip or repeat takes the offset from before the change.
    fromWall(wall) {
      const before = offsetAt(wall - DAY_SECONDS);
      const after = offsetAt(wall + DAY_SECONDS);
      const isAfter = offsetAt(wall - before) !== before && offsetAt(wall - after) === after;
      return wall - (isAfter ? after : before);
    },
  };
}

const zones = new Map<string, Zone>();

export function getZone(timeZone = 'UTC'): Zone {
  if (timeZone === 'UTC') return UTC;
  if (!zones.has(timeZone)) zones.set(timeZone, createZone(timeZone));
  return zones.get(timeZone)!;
}
