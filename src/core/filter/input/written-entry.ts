import { formatDate, parseInstant, wallDay } from '../../base/values/iso.js';
import { marksOf, readNumber, type NumberReading } from '../../base/values/typed-number.js';
import { isNumeric, type ScalarType } from '../../base/values/value-types.js';
import { orderOf, readWrittenDate, readWrittenTime, type DateOrder } from '../../base/values/written-date.js';
import { plainNumber, splitUnit, type Unit } from '../../base/values/written-number.js';
import { getZone, UTC } from '../../base/values/zone.js';
import { valueFault } from '../../spec/check/argument.js';
import type { Scalar } from '../../spec/format/types.js';
import { readCell } from '../../spec/schema/cells.js';
import { targetOf } from '../../spec/schema/path.js';
import type { Field, Written } from '../../spec/schema/types.js';
import { isRejected, readEntry, typingOf, type Entry, type EntryMessages, type Question } from './entry.js';

/** What is known of the place where text was typed or pasted. */
export interface EntryContext {
  field: Field;
  /** The type of the value wanted, which a date part or a text lookup may make other than the field's. */
  type: ScalarType;
  locale: string;
  timeZone: string;
  messages: EntryMessages;
}

const LONGEST_QUESTION = 60;

export function ask(text: string, readings: Question['readings'], messages: EntryMessages): Question {
  const start = text.length > LONGEST_QUESTION ? `${text.slice(0, LONGEST_QUESTION)}…` : text;
  return { text, message: messages.whichReading!(start), readings };
}

/** The one value that fits, or a question where there are more. */
function settle(text: string, values: readonly (Scalar | undefined)[], context: EntryContext): Entry {
  const fitting = [...new Set(values)].filter((value): value is Scalar => !valueFault(value, context.type));
  const readings = fitting.map((value) => [value]);
  return fitting.length > 1 ? ask(text, readings, context.messages) : fitting[0];
}

function writtenOf({ field, type }: EntryContext): Written | undefined {
  const { scalar } = targetOf([{ name: '', field }]);
  // The year of a date is not written as its column is.
  return isNumeric(type) === isNumeric(scalar.type) ? scalar.written : undefined;
}

const signOf = (unit: Unit | undefined): string | undefined =>
  (unit?.prefix ?? unit?.suffix)?.normalize('NFKC').trim();

/** The signs that a field's `format` may be written with, the one that it shows first. */
function signsIn(format: Intl.NumberFormatOptions | undefined, locale: string): string[] {
  if (format?.style === 'percent' || (format?.style === 'unit' && format.unit === 'percent')) return ['%'];
  if (format?.style !== 'currency') return [];
  return (['symbol', 'narrowSymbol', 'code'] as const).map((currencyDisplay) => {
    const parts = new Intl.NumberFormat(locale, { ...format, currencyDisplay }).formatToParts(1);
    return parts.find(({ type }) => type === 'currency')!.value.normalize('NFKC');
  });
}

const valueIn = (reading: NumberReading): Scalar | undefined =>
  'value' in reading ? reading.value : undefined;

function readAmount(text: string, context: EntryContext): Entry {
  const { locale, messages } = context;
  const written = writtenOf(context);
  const split = splitUnit(plainNumber(text, marksOf(locale).decimal));
  if (!split) return undefined;
  const { format } = targetOf([{ name: '', field: context.field }]).scalar;
  const sign = signOf(split.unit);
  const own = signOf(written) ? [signOf(written)!] : signsIn(format, locale);
  if (sign && own.length && !own.includes(sign))
    return { text, message: messages.otherUnit!(text.trim(), own[0]!) };
  // In a column that has no percent sign, 5% could be 5 or 0.05.
  if (sign === '%' && !own.length) return undefined;
  // This style shows 0.05 as 5%.
  if (sign === '%' && format?.style === 'percent' && !signOf(written))
    return valueIn(readNumber(`${split.number}e-2`, locale));

  // It may have been copied from the screen, which follows the locale, or from the file.
  const byLocale = readNumber(split.number, locale);
  const digits = written && readCell(split.number, 'decimal', written);
  const byColumn = digits ? valueIn(readNumber(String(digits), 'en')) : undefined;
  const entry = settle(text, [valueIn(byLocale), byColumn], context);
  if (entry !== undefined || !('mark' in byLocale)) return entry;
  return { text, message: messages.ambiguousNumber(text.trim(), byLocale.mark, byLocale.decimal) };
}

/** A date in one order of day, month and year. Where a day is wanted, a moment gives the day that it is on. */
function readInOrder(text: string, order: DateOrder, context: EntryContext): string | undefined {
  const { type, locale, timeZone } = context;
  const language = writtenOf(context)?.locale;
  const moment =
    readWrittenDate(text, { order, locale }) ??
    (language && readWrittenDate(text, { order, locale: language }));
  if (type === 'datetime' || !moment?.includes('T')) return moment;
  const zone = /T.*[Z+-]/.test(moment) ? getZone(timeZone) : UTC;
  const instant = parseInstant(moment, zone);
  return instant && formatDate(wallDay(instant, zone));
}

/** Dates that come together have one order: the column's or the locale's, unless another fits more of them. */
function readDates(texts: readonly string[], context: EntryContext): Entry[] {
  const inOrder = (order: DateOrder): (string | undefined)[] =>
    texts.map((text) => readInOrder(text, order, context));
  const countOf = (dates: readonly unknown[]): number => dates.filter(Boolean).length;
  const usual = inOrder(writtenOf(context)?.order ?? orderOf(context.locale));
  const others = usual.includes(undefined) ? (['dmy', 'mdy', 'ymd'] as const).map(inOrder) : [];
  const most = Math.max(...others.map(countOf));
  const best = countOf(usual) >= most ? [usual] : others.filter((dates) => countOf(dates) === most);
  return texts.map((text, index) =>
    settle(
      text,
      best.map((dates) => dates[index]),
      context,
    ),
  );
}

/** Reads values as people and their spreadsheets write them, and gives them as a server reads them. */
export function readWrittenEntries(texts: readonly string[], context: EntryContext): Entry[] {
  const { field, type, locale, messages } = context;
  const typing = typingOf(field);
  const dates = type === 'date' || type === 'datetime' ? readDates(texts, context) : [];
  return texts.map((text, index) => {
    const plain = readEntry(text, type, locale, messages, typing);
    if (typing) return plain;
    if (isNumeric(type)) return readAmount(text, context) ?? plain;
    if (!isRejected(plain)) return plain;
    return (type === 'time' ? readWrittenTime(text) : dates[index]) ?? plain;
  });
}

export const readWrittenEntry = (text: string, context: EntryContext): Entry =>
  readWrittenEntries([text], context)[0];

/** A day with its month in words, so that it can be read in only one way. */
export function dayInWords(value: Scalar, locale: string): string {
  const { seconds } = parseInstant(String(value).replace(/[T ].*/i, ''), UTC)!;
  const style = { dateStyle: 'long', timeZone: 'UTC', calendar: 'gregory' } as const;
  return new Intl.DateTimeFormat(locale, style).format(seconds * 1000);
}

/** The day that text was taken for, in words, where it was not written plainly. */
export function dayTakenFor(
  text: unknown,
  entry: Entry,
  { type, locale }: Pick<EntryContext, 'type' | 'locale'>,
): string | undefined {
  const isDate = type === 'date' || type === 'datetime';
  const isRewritten =
    isDate && typeof text === 'string' && typeof entry === 'string' && entry !== text.trim();
  return isRewritten ? dayInWords(entry, locale) : undefined;
}
