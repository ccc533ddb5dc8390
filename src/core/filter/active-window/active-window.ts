import { pathGetter } from '../../backends/evaluate/row-access.js';
import { coded } from '../../base/text/codes.js';
import { quote } from '../../base/text/quote.js';
import { DAY_SECONDS } from '../../base/values/calendar.js';
import { formatDate, readInstant } from '../../base/values/iso.js';
import { getZone } from '../../base/values/zone.js';
import { SpecError } from '../../spec/format/error.js';
import { todayIn, type NowOptions } from '../../spec/format/period.js';
import type { Spec } from '../../spec/format/types.js';
import { crossesToMany, resolvePath, rootOf, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { and, or } from '../../spec/write/combine.js';

export interface ActiveWindowOptions extends NowOptions {
  /** The path of the start. A row is active from then on, and always where it is null. */
  from?: string;
  /** The path of the end: a datetime is the first moment outside, a date is the last day inside, and null never comes. */
  to?: string;
  /** Says which ends are `date` fields. @default none: both are datetimes */
  schema?: Schema;
  /** The moment that the window must hold. @default the clock's */
  now?: Date | number;
}

const MINUTE = 60_000;

interface End {
  side: 'from' | 'to';
  path: string;
  isDate: boolean;
  target: Target | undefined;
}

function endsOf(options: ActiveWindowOptions): End[] {
  const { schema } = options;
  const ends = (['from', 'to'] as const).flatMap((side) => {
    const path = options[side];
    if (path === undefined) return [];
    if (typeof path !== 'string' || !path)
      throw new SpecError(
        `The window's "${side}" is ${quote(path)}. Write the path of a field.`,
        [],
        coded('bad_setup'),
      );
    const target = schema && resolvePath(rootOf(schema), path);
    if (target && (!target.type.startsWith('date') || crossesToMany(target.steps))) {
      throw new SpecError(
        `The window's "${side}", ${quote(path)}, is not one date or datetime a row. Name a field that is.`,
        [],
        coded('bad_setup'),
      );
    }
    return { side, path, target, isDate: target?.type === 'date' };
  });
  if (!ends.length)
    throw new SpecError(
      'The window has no "from" and no "to". Name at least one field.',
      [],
      coded('bad_setup'),
    );
  return ends;
}

/** The rows whose publication window holds now. The spec is for one moment: make a new one later, and do not save it. */
export function activeWindow(options: ActiveWindowOptions): Spec {
  const { now = Date.now(), timeZone } = options;
  const today = formatDate(todayIn({ now, timeZone }));
  return and(
    ...endsOf(options).map(({ side, path, isDate }) =>
      or(
        ['isnull', path, true],
        [side === 'from' ? 'lte' : isDate ? 'gte' : 'gt', path, isDate ? today : new Date(now).toISOString()],
      ),
    ),
  );
}

/** A spec that selects no row, and needs no lookup that the window does not. */
export function closedWindow(options: ActiveWindowOptions): Spec {
  const { path } = endsOf(options)[0]!;
  return and(['isnull', path, true], ['isnull', path, false]);
}

interface UpdateOptions extends ActiveWindowOptions {
  schema: Schema;
  now: number;
  rows?: readonly object[];
  maxAge?: number;
}

/** The first millisecond after `now` at which a row may come or go: a datetime in `rows`, or midnight for a date. */
export function nextUpdate(options: UpdateOptions): number {
  const { schema, now, rows, maxAge } = options;
  const zone = getZone(options.timeZone);
  let next = now + (maxAge ?? Infinity);
  function consider(moment: number): void {
    if (moment > now) next = Math.min(next, moment);
  }
  for (const { isDate, target } of endsOf(options)) {
    if (isDate) {
      const midnight = zone.fromWall((todayIn(options) + 1) * DAY_SECONDS) * 1000;
      // Where the clocks go back over midnight, its first coming is already past.
      consider(midnight > now ? midnight : now + MINUTE);
      continue;
    }
    const get = pathGetter({ relation: rootOf(schema), path: '' }, target!.steps);
    if (!rows) consider(now + (maxAge ?? MINUTE));
    for (const row of rows ?? []) {
      const instant = readInstant(get(row), zone);
      if (instant) consider(instant.seconds * 1000 + Math.ceil(instant.micros / 1000));
    }
  }
  return next;
}
