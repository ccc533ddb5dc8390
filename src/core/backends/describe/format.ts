import { DAY_SECONDS } from '../../base/values/calendar.js';
import { partReader } from '../../base/values/date-parts.js';
import { valueTypes, type ScalarType, type Key } from '../../base/values/value-types.js';
import { getZone } from '../../base/values/zone.js';
import type { Scalar } from '../../spec/format/types.js';
import { keyName, type Target } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { choicesAt, findChoice } from './choices.js';

export interface FormatContext {
  locale: string;
  timeZone: string;
  yes: string;
  no: string;
}

type Write = (key: Key, value: unknown) => string;

function dates(locale: string, options: Intl.DateTimeFormatOptions, toMillis: number): Write {
  const format = new Intl.DateTimeFormat(locale, options);
  return (key) => format.format(Number(key) * toMillis);
}

/** A decimal keeps the places that it came with: "9.90" is not shown as 9.9. */
function numbers(locale: string, useGrouping: false | 'auto'): Write {
  const byPlaces: Intl.NumberFormat[] = [];
  return (key, value) => {
    const places = Math.min(typeof value === 'string' ? (/\.(\d+)$/.exec(value)?.[1]!.length ?? 0) : 0, 20);
    byPlaces[places] ??= new Intl.NumberFormat(locale, {
      useGrouping,
      minimumFractionDigits: places,
      maximumFractionDigits: 20,
    });
    return byPlaces[places].format(key as number);
  };
}

/** Ids and years take no group marks. */
function isCode({ steps, parts }: Target): boolean {
  const { name } = steps.at(-1)!;
  const holder = steps.at(-2)?.field as RelationField | undefined;
  return (
    parts.length > 0 ||
    /(?:^|_)(?:id|year)$/i.test(name) ||
    (holder !== undefined && name === keyName(holder))
  );
}

const WRITERS: Record<ScalarType, (context: FormatContext, target: Target) => Write> = {
  text: () => String,
  integer: ({ locale }, target) => numbers(locale, isCode(target) ? false : 'auto'),
  decimal: ({ locale }) => numbers(locale, 'auto'),
  float: ({ locale }) => numbers(locale, 'auto'),
  boolean:
    ({ yes, no }) =>
    (key) =>
      key ? yes : no,
  date: ({ locale }) => dates(locale, { dateStyle: 'medium', timeZone: 'UTC' }, DAY_SECONDS * 1000),
  datetime: ({ locale, timeZone }) =>
    dates(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone }, 1 / 1000),
  time: ({ locale }) => dates(locale, { timeStyle: 'short', timeZone: 'UTC' }, 1 / 1000),
};

/** Writes the values at a path for people. Null is empty text, and a value that does not fit is shown as it is. */
export function createFormatter(target: Target, context: FormatContext): (value: unknown) => string {
  const { special } = target;
  if (special) return (value) => (value == null || value === '' ? '' : special.show(value, context.locale));
  const zone = getZone(context.timeZone);
  const part = target.parts.at(-1);
  const read = part
    ? partReader(target.scalar.type, part, zone)
    : (value: unknown) => valueTypes[target.type].read(value, zone);
  const choices = choicesAt(target, context.locale);
  const write = WRITERS[target.type](context, target);
  return (value) => {
    const key = value == null ? undefined : read(value);
    if (key === undefined) return String(value ?? '');
    // Engines differ in the space before AM, which would upset hydration.
    return (
      (choices && findChoice(choices, (part ? key : value) as Scalar, target.type)?.label) ??
      write(key, value).replace(/\u202f(?=[AP]M)/, ' ')
    );
  };
}
