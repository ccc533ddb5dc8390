import { choiceIndex } from '../../backends/describe/choice-index.js';
import { choicesAt } from '../../backends/describe/choices.js';
import type { FormatContext } from '../../backends/describe/format.js';
import { writeComposite } from '../../backends/describe/label.js';
import { decimalText, parseDecimal } from '../../base/values/decimal.js';
import { formatDate, formatTime } from '../../base/values/iso.js';
import { partReader } from '../../base/values/part-reader.js';
import { valueTypes, type Key, type ScalarType } from '../../base/values/value-types.js';
import { getZone, type Zone } from '../../base/values/zone.js';
import type { Scalar } from '../../spec/format/types.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import type { Target } from '../../spec/schema/path.js';

export function decimalMarkIn(locale: string): ',' | '.' {
  return new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5).includes(',') ? ',' : '.';
}

const PLAIN_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/;

/** Every digit, with no exponent. A decimal keeps the places that it came with. */
function digitsOf(key: Key, value: unknown): string {
  if (typeof value === 'string' && PLAIN_NUMBER.test(value)) return value;
  const text = String(key);
  return text.includes('e') ? decimalText(parseDecimal(text)!) : text;
}

const clockOf = (time: number): string => formatTime(time).padEnd(8, ':00');

/** ISO, but with no "T" or offset, for which Excel would take it for text. */
function wallClockOf(micros: bigint, zone: Zone): string {
  const fraction = ((micros % 1_000_000n) + 1_000_000n) % 1_000_000n;
  const wall = zone.toWall(Number((micros - fraction) / 1_000_000n));
  const text = new Date(wall * 1000).toISOString().slice(0, -5).replace('T', ' ');
  return fraction ? `${text}.${String(fraction).padStart(6, '0').replace(/0+$/, '')}` : text;
}

function writersIn(zone: Zone, mark: string): Record<ScalarType, (key: Key, value: unknown) => string> {
  const number = (key: Key, value: unknown): string => digitsOf(key, value).replace('.', mark);
  return {
    text: (key) => String(key),
    integer: (key) => digitsOf(key, undefined),
    decimal: number,
    float: number,
    boolean: (key) => String(Boolean(key)),
    date: (key) => formatDate(Number(key)),
    time: (key) => clockOf(Number(key)),
    datetime: (key) => wallClockOf(BigInt(key), zone),
  };
}

/** As `createFormatter`, but for a spreadsheet to read: ISO dates, and numbers with no group marks or units. */
export function createPlainFormatter(
  target: Target,
  { locale, timeZone }: FormatContext,
): (value: unknown) => string {
  const { special, type, scalar } = target;
  const zone = getZone(timeZone);
  const part = target.parts.at(-1);
  const read = part
    ? partReader(scalar.type, part, zone)
    : (value: unknown) => valueTypes[type].read(value, zone);
  const choices = choicesAt(target, locale);
  const choiceFor = choices && choiceIndex(choices, type);
  const write = writersIn(zone, decimalMarkIn(locale))[type];
  const readCell = cellReader(scalar);
  function format(cell: unknown): string {
    const value = readCell ? readCell(cell) : cell;
    if (value == null || (special && value === '')) return '';
    const key = read(value);
    const label = choiceFor?.((part ? key : value) as Scalar)?.label ?? special?.show(value, locale);
    return label ?? (key === undefined ? String(value) : write(key, part ? key : value));
  }
  return (value) => writeComposite(value, format);
}
