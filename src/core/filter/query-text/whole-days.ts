import { coded } from '../../base/text/codes.js';
import { parseDate } from '../../base/values/iso.js';
import { lookupFault } from '../../spec/check/rule.js';
import { SpecError } from '../../spec/format/error.js';
import type { Lookup } from '../../spec/format/lookups.js';
import type { Argument, Scalar, Spec } from '../../spec/format/types.js';
import type { RelationField } from '../../spec/schema/types.js';
import { partPath, type Path } from './paths.js';

// On a datetime, a bare day is its midnight in a spec, and the whole day in text.

export const isDay = (value: unknown): value is string =>
  typeof value === 'string' && parseDate(value) !== undefined;

/** "From" and "before" a day say the same of its midnight. */
export const asksOfStart = (lookup: Lookup): boolean => lookup === 'gte' || lookup === 'lt';

/** A spec's datetime, so that it cannot be taken for a whole day. */
export const withMidnight = (value: unknown): unknown => (isDay(value) ? `${value}T00:00` : value);

const withLastMoment = (value: unknown): unknown => (isDay(value) ? `${value}T23:59:59.999999` : value);

function dayPath(from: RelationField, path: string, lookup: Lookup): Path | undefined {
  const days = partPath(from, path, 'date');
  return days && !lookupFault(lookup, days.target) ? days : undefined;
}

export function requireDayPath(from: RelationField, path: string, lookup: Lookup): Path {
  const days = dayPath(from, path, lookup);
  if (days) return days;
  throw new SpecError(
    'The schema does not allow asking this field for a whole day. Use >= and <=, or add a time such as T00:00.',
    [],
    coded('whole_days_off'),
  );
}

/** A rule on a datetime, in which each bare day is the whole of that day. */
export function byWholeDays(lookup: Lookup, path: string, argument: Argument, from: RelationField): Spec {
  const values = [argument].flat() as Scalar[];
  const days = values.filter(isDay);
  const moments = values.filter((value) => value !== null && !isDay(value));
  if (!days.length || asksOfStart(lookup)) return [lookup, path, argument];
  if (lookup === 'exact' || lookup === 'in') {
    const whole: Spec = [lookup, requireDayPath(from, path, lookup).path, moments.length ? days : argument];
    return moments.length ? ['or', whole, [lookup, path, moments]] : whole;
  }
  const whole = moments.length ? undefined : dayPath(from, path, lookup);
  if (whole) return [lookup, whole.path, argument];
  const end = withLastMoment(values.at(-1)) as Scalar;
  return [lookup, path, lookup === 'range' ? [values[0]!, end] : end];
}
