import type { Key } from '../../base/values/value-types.js';
import type { FieldType } from '../schema/special.js';
import type { DurationField } from '../schema/types.js';
import { durationTyping } from './duration-entry.js';
import { showDuration } from './duration-units.js';
import { DAY, formatClock, parseDuration } from './timedelta.js';

/** A key is also the SQL parameter. With the plus, every `IntervalStyle` reads it alike: `-1 days +23:00:00`. */
function readKey(value: unknown): string | undefined {
  const length = parseDuration(value);
  if (length === undefined) return undefined;
  const clock = ((length % DAY) + DAY) % DAY;
  return `${(length - clock) / DAY} days +${formatClock(clock)}`;
}

/** Within one day, the clock's digits are in order as text. */
const compareKeys = (a: Key, b: Key): number =>
  parseInt(a as string) - parseInt(b as string) || Number(a > b) - Number(a < b);

export const duration: FieldType<DurationField> = {
  name: 'duration',
  bind: () => ({
    base: 'text',
    lookups: ['exact', 'in', 'gte', 'gt', 'lte', 'lt', 'range', 'isnull'],
    expects: 'a length of time, as HH:MM:SS after any days, such as 2 01:30:00',
    cast: 'interval',
    isQuantity: true,
    typing: durationTyping,
    read: readKey,
    compare: compareKeys,
    show(value, locale) {
      const length = parseDuration(value);
      return length === undefined ? String(value) : showDuration(length, locale);
    },
  }),
};
