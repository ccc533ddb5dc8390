import {
  formatDate,
  formatTime,
  parseInstant,
  parseTime,
  readInstant,
  wallDay,
  wallTime,
} from '../../base/values/iso.js';
import { readNumber, writeNumber } from '../../base/values/typed-number.js';
import { isNumeric, valueTypes, type ScalarType } from '../../base/values/value-types.js';
import { UTC, type Zone } from '../../base/values/zone.js';
import { valueFault } from '../../spec/check/argument.js';
import type { Scalar } from '../../spec/format/types.js';
import { targetOf } from '../../spec/schema/path.js';
import type { Typing, TypingMessages } from '../../spec/schema/special.js';
import type { Field } from '../../spec/schema/types.js';

/** Text that could not be read as a value. It is kept, so that the user can mend it. */
export interface Rejected {
  text: string;
  message: string;
}

/** What an editor holds: a value, text that is none, or nothing yet. */
export type Entry = Scalar | Rejected | undefined;

export interface EntryMessages extends TypingMessages {
  /** For text that is not of the field's type. */
  unreadable: Record<ScalarType, (text: string) => string>;
  ambiguousNumber(text: string, mark: string, decimalMark: string): string;
  /** For text that has several readings, each of which is then a button. */
  whichReading?(text: string): string;
  /** For an amount whose currency or percent sign is not the field's `unit`. */
  otherUnit?(text: string, unit: string): string;
}

const notANumber = (text: string): string => `“${text}” is not a number.`;

export const entryMessages: Required<Omit<EntryMessages, keyof TypingMessages>> = {
  unreadable: {
    text: () => 'The text holds a character that cannot be searched for.',
    integer: (text) => `“${text}” is not a whole number.`,
    decimal: notANumber,
    float: notANumber,
    boolean: (text) => `“${text}” is not 1 or 0.`,
    date: (text) => `“${text}” is not a date. Write it as YYYY-MM-DD.`,
    datetime: (text) => `“${text}” is not a date and time. Write it as YYYY-MM-DD HH:MM.`,
    time: (text) => `“${text}” is not a time. Write it as HH:MM.`,
  },
  ambiguousNumber: (text, mark, decimalMark) =>
    `In “${text}”, the “${mark}” could mark decimals or thousands. Write decimals with “${decimalMark}”.`,
  whichReading: (text) => `“${text}” can be read in more than one way. Choose the one you mean.`,
  otherUnit: (text, unit) => `“${text}” is not in ${unit}, which this field uses.`,
};

export const isRejected = (entry: Entry): entry is Rejected => typeof entry === 'object';

/** Text that can be read in several ways. Each reading is one or more values. */
export interface Question extends Rejected {
  readings: readonly (readonly Scalar[])[];
}

export const isQuestion = (entry: Entry): entry is Question => isRejected(entry) && 'readings' in entry;

/** A special type's own way to be typed, for a field of that type or a relation with such a key. */
export const typingOf = (field: Field): Typing | undefined => targetOf([{ name: '', field }]).special?.typing;

/** Reads a value in its plain form, or a number in the locale's. Text stays as it is, spaces and leading zeros included. */
export function readEntry(
  text: string,
  type: ScalarType,
  locale: string,
  messages: EntryMessages,
  typing?: Typing,
): Entry {
  const trimmed = type === 'text' && !typing ? text : text.trim();
  if (!trimmed) return undefined;
  if (typing) {
    const typed = typing.read(trimmed, locale, messages);
    return 'value' in typed ? typed.value : { text, message: typed.message };
  }
  const reading = isNumeric(type) ? readNumber(trimmed, locale) : { value: trimmed };
  if ('value' in reading && !valueFault(reading.value, type)) return reading.value;
  const message =
    'mark' in reading
      ? messages.ambiguousNumber(trimmed, reading.mark, reading.decimal)
      : messages.unreadable[type](trimmed);
  return { text, message };
}

/** An entry as text that `readEntry` reads back. */
export function writeEntry(entry: Entry, type: ScalarType, locale: string, typing?: Typing): string {
  if (isRejected(entry)) return entry.text;
  if (typing && entry !== undefined) return typing.write(entry, locale);
  return isNumeric(type) && entry !== undefined ? writeNumber(String(entry), locale) : String(entry ?? '');
}

/** A value as a browser's date, time or datetime input holds it, or undefined where that would not be the same value. */
export function toNativeInput(value: Scalar, type: ScalarType, zone: Zone): string | undefined {
  if (type === 'date') return formatDate(valueTypes.date.read(value, UTC) as number);
  if (type === 'time') {
    const text = formatTime(parseTime(String(value))!);
    return text.includes('.') ? undefined : text;
  }
  const instant = readInstant(value, zone)!;
  // With no offset it is shown as written, even in an hour that the clocks skip.
  const shownIn = /:.*[Z+-]/i.test(String(value)) ? zone : UTC;
  const written = readInstant(value, shownIn)!;
  const text = `${formatDate(wallDay(written, shownIn))}T${formatTime(wallTime(written, shownIn))}`;
  return instant.micros === 0 && parseInstant(text, zone)?.seconds === instant.seconds ? text : undefined;
}
