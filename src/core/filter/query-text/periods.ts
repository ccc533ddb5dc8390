import { coded } from '../../base/text/codes.js';
import { nearestTo, suggest } from '../../base/text/suggest.js';
import { PERIOD_UNITS, periodFault, type Period, type PeriodUnit } from '../../spec/format/period.js';
import { QueryError } from './error.js';
import type { Reader } from './reader.js';

// Each by its offset from the current unit, plus one.
const DAYS = ['yesterday', 'today', 'tomorrow'];
const SIDES = ['last', 'this', 'next'];

const isCount = (word: string): boolean => /^\d+$/.test(word);
const unitOf = (word: string): PeriodUnit | undefined =>
  PERIOD_UNITS.find((unit) => word === unit || word === `${unit}s`);

export function isAtPeriod(reader: Reader): boolean {
  const word = reader.keyword();
  return [...DAYS, ...SIDES, 'the'].includes(word) || (isCount(word) && Boolean(unitOf(reader.keyword(1))));
}

function readUnit(reader: Reader): PeriodUnit {
  const word = reader.keyword();
  reader.expect({ kind: 'keyword', words: PERIOD_UNITS.map((unit) => `${unit}s`) });
  const unit =
    unitOf(word) ??
    reader.refuse('unit', 'a unit of time', {
      near: nearestTo(word, PERIOD_UNITS),
      advice: suggest(word, PERIOD_UNITS),
    });
  reader.take();
  return unit;
}

function readStretch(reader: Reader): Period {
  reader.accept('the');
  reader.expect({ kind: 'period' });
  const word = reader.keyword();
  const day = DAYS.indexOf(word) - 1;
  const side = SIDES.indexOf(word) - 1;
  if (day < -1 && side < -1 && !isCount(word)) {
    const near = nearestTo(word, [...DAYS, ...SIDES]);
    reader.refuse('period', 'a period, such as today, this month or last 7 days', { near });
  }
  reader.take();
  if (day >= -1) return ['day', day, day];
  if (isCount(word)) {
    const unit = readUnit(reader);
    reader.expect({ kind: 'keyword', words: ['ago', 'ahead'] });
    const isPast = reader.accept('ago');
    if (!isPast && !reader.accept('ahead')) reader.refuse(['ago', 'ahead'], '"ago" or "ahead"');
    const offset = isPast ? 0 - Number(word) : Number(word);
    return [unit, offset, offset];
  }
  if (side === 0 || !isCount(reader.keyword())) return [readUnit(reader), side, side];
  if (Number(reader.keyword()) === 0) reader.refuse('count', 'a count of 1 or more');
  const others = Number(reader.take().text) - 1;
  return side < 0 ? [readUnit(reader), 0 - others, 0] : [readUnit(reader), 0, others];
}

export function readPeriod(reader: Reader): Period {
  const { start } = reader.peek();
  const first = readStretch(reader);
  // In `due in today to=Ann`, it is a field.
  const last = reader.peek(1).kind !== 'symbol' && reader.accept('to') ? readStretch(reader) : first;
  const period: Period = [first[0], first[1], last[2]];
  const span = reader.since(start);
  if (first[0] !== last[0])
    throw new QueryError(
      `Count both ends in one unit: ${first[0]}s or ${last[0]}s.`,
      span,
      coded('mixed_units'),
    );
  if (period[1] > period[2])
    throw new QueryError('This period ends before it starts. Swap its ends.', span, coded('backwards_range'));
  if (periodFault(period))
    throw new QueryError(
      'This period reaches too far. Keep within 4,000 units, or 1,000 years.',
      span,
      coded('period_too_far'),
    );
  return period;
}

export function writePeriod([unit, from, to]: Period): string {
  const one = (offset: number): string => {
    if (Math.abs(offset) > 1) return `${Math.abs(offset)} ${unit}s ${offset < 0 ? 'ago' : 'ahead'}`;
    return unit === 'day' ? DAYS[offset + 1]! : `${SIDES[offset + 1]} ${unit}`;
  };
  if (from === to) return one(from);
  if (from !== 0 && to !== 0) return `${one(from)} to ${one(to)}`;
  return `${to === 0 ? 'last' : 'next'} ${to - from + 1} ${unit}s`;
}
