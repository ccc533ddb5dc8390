import { DAY_SECONDS } from '../../base/values/calendar.js';
import { partReader } from '../../base/values/part-reader.js';
import { valueTypes, type ScalarType, type Key } from '../../base/values/value-types.js';
import { getZone } from '../../base/values/zone.js';
import type { Scalar } from '../../spec/format/types.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import type { Target } from '../../spec/schema/path.js';
import type { Written } from '../../spec/schema/types.js';
import { choicesAt } from './choices.js';
import { choiceIndex } from './choice-index.js';
import { writeComposite } from './label.js';
import { formatAt, groupingAt, withoutRounding } from './number-format.js';

export interface FormatContext {
  locale: string;
  timeZone: string;
  yes: string;
  no: string;
  /** Marks plain text, as with quotes. */
  text?(value: string): string;
}

type Write = (key: Key, value: unknown) => string;

function dates(locale: string, options: Intl.DateTimeFormatOptions, toMillis: number): Write {
  const format = new Intl.DateTimeFormat(locale, options);
  // Engines differ in the space before AM, which would upset hydration.
  return (key) => format.format(Number(key) * toMillis).replace(/\u202f(?=[AP]M)/, ' ');
}

/** A decimal keeps the places that it came with: "9.90" is not shown as 9.9. */
function numbers({ locale }: FormatContext, target: Target): Write {
  const useGrouping = groupingAt(target);
  const format = formatAt(target);
  if (format) {
    const own = new Intl.NumberFormat(locale, { useGrouping, ...format });
    return (key) => own.format(key as number);
  }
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

type Writers = Record<ScalarType, (context: FormatContext, target: Target) => Write>;

const CELL: Writers = {
  text:
    ({ text = String }) =>
    (key) =>
      text(String(key)),
  integer: numbers,
  decimal: numbers,
  float: numbers,
  boolean:
    ({ yes, no }) =>
    (key) =>
      key ? yes : no,
  date: ({ locale }) => dates(locale, { dateStyle: 'medium', timeZone: 'UTC' }, DAY_SECONDS * 1000),
  datetime: ({ locale, timeZone }) =>
    dates(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone }, 1 / 1000),
  time: ({ locale }) => dates(locale, { timeStyle: 'short', timeZone: 'UTC' }, 1 / 1000),
};

/** No group mark in four digits, which are often a year. */
function everyDigit({ locale }: FormatContext, target: Target): Write {
  const useGrouping = groupingAt(target) && 'min2';
  const plain = new Intl.NumberFormat(locale, { useGrouping, maximumSignificantDigits: 21 });
  const format = formatAt(target);
  const own =
    format && new Intl.NumberFormat(locale, { useGrouping: groupingAt(target), ...withoutRounding(format) });
  return (key) => {
    if (own && !/e|\.\d{21}/.test(String(key))) return own.format(key as number);
    return typeof key === 'number' ? plain.format(key) : String(key);
  };
}

const asWritten = (): Write => (_, value) => String(value).replace('T', ' ');
const asSent = (): Write => (_, value) => String(value);

const EXACT: Writers = { ...CELL, integer: everyDigit, decimal: everyDigit, float: everyDigit };

const STYLES = {
  /** A row's value, to read at a glance. */
  cell: CELL,
  /** A rule's value. Nothing is rounded away. */
  argument: { ...EXACT, datetime: asWritten, time: asWritten },
  /** A row's value beside a rule that it passed or failed. Keys, dates and times stay as they were sent. */
  evidence: {
    ...EXACT,
    integer: (context, target) => (target.field.type === 'relation' ? asSent() : everyDigit(context, target)),
    date: asSent,
    datetime: asSent,
    time: asSent,
  },
} satisfies Record<string, Writers>;

/** With the currency or percent sign that the column's cells have. A minus goes before it. */
function withUnit(write: Write, { prefix = '', suffix = '' }: Written = {}): Write {
  if (!prefix && !suffix) return write;
  return (key, value) => write(key, value).replace(/\p{Nd}/u, (digit) => prefix + digit) + suffix;
}

/** Writes the values at a path for people. Null is empty text, and a value that does not fit is shown as it is. */
export function createFormatter(
  target: Target,
  context: FormatContext,
  style: keyof typeof STYLES = 'cell',
): (value: unknown) => string {
  const { special, type } = target;
  const zone = getZone(context.timeZone);
  // A row holds the whole date, where a rule holds only its part.
  const part = style === 'argument' ? undefined : target.parts.at(-1);
  const read = part
    ? partReader(target.scalar.type, part, zone)
    : (value: unknown) => valueTypes[type].read(value, zone);
  const choiceFor = choiceIndex(choicesAt(target, context.locale) ?? [], type);
  const hasOwnUnit = (formatAt(target)?.style ?? 'decimal') !== 'decimal';
  const write = withUnit(STYLES[style][type](context, target), hasOwnUnit ? {} : target.scalar.written);
  const readCell = style === 'cell' ? cellReader(target.scalar) : undefined;
  function format(cell: unknown): string {
    const value = readCell ? readCell(cell) : cell;
    if (value == null || (special && value === '')) return '';
    const key = read(value);
    const label = choiceFor((part ? key : value) as Scalar)?.label ?? special?.show(value, context.locale);
    return label ?? (key === undefined ? String(value) : write(key, value));
  }
  return (value) => writeComposite(value, format);
}
