import { asciiDigits } from '../text/ascii-digits.js';
import { dayNumber } from './calendar.js';
import { parseTime } from './iso.js';

/** The order of day, month and year, where all three are numbers. A first number of four digits is always the year. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

export interface DateStyle {
  order?: DateOrder;
  /** The language of month names. English ones are always read. */
  locale?: string;
}

const ordersByLocale = new Map<string, DateOrder>();

export function orderOf(locale: string): DateOrder {
  const known = ordersByLocale.get(locale);
  if (known) return known;
  const parts = new Intl.DateTimeFormat(locale, { calendar: 'gregory' }).formatToParts(0);
  const first = parts.find(({ type }) => type === 'day' || type === 'month' || type === 'year')?.type;
  const order = first === 'year' ? 'ymd' : first === 'day' ? 'dmy' : 'mdy';
  ordersByLocale.set(locale, order);
  return order;
}

const WORD = /[\p{L}\p{M}]+/gu;

const wordsOf = (text: string): string[] => text.normalize('NFKC').toLowerCase().match(WORD) ?? [];

interface Names {
  months: Map<string, number>;
  /** Weekdays, and words such as "de" that stand between the parts. */
  others: Set<string>;
}

const namesByLocale = new Map<string, Names>();

function namesOf(locale: string): Names {
  const known = namesByLocale.get(locale);
  if (known) return known;
  const names: Names = {
    months: new Map([['sept', 9]]),
    others: new Set([...'年月日년월일', 'of', 'st', 'nd', 'rd', 'th']),
  };
  // A month's name may change its ending beside a day.
  const styles = (['long', 'short'] as const).flatMap((month) => [
    { month },
    { month, weekday: month, day: 'numeric', year: 'numeric' } as const,
  ]);
  for (const [language, style] of ['en', locale].flatMap((each) =>
    styles.map((one) => [each, one] as const),
  )) {
    const format = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC', calendar: 'gregory' });
    // The firsts of the months of a year fall on all seven weekdays.
    for (let month = 1; month <= 12; month++) {
      for (const { type, value } of format.formatToParts(Date.UTC(2001, month - 1))) {
        const words = wordsOf(value);
        const name = type === 'month' && !/\p{Nd}/u.test(value) ? words.pop() : undefined;
        if (name) names.months.set(name, month);
        for (const word of words) names.others.add(word);
      }
    }
  }
  namesByLocale.set(locale, names);
  return names;
}

/** As POSIX has it, 69 is 1969 and 68 is 2068. */
export const FIRST_SHORT_YEAR = 1969;

function toDay(year: string, month: string | number, day: string): string | undefined {
  if ((year.length !== 2 && year.length !== 4) || String(month).length > 2 || day.length > 2)
    return undefined;
  const whole =
    year.length === 4 ? +year : FIRST_SHORT_YEAR + ((+year + 100 - (FIRST_SHORT_YEAR % 100)) % 100);
  if (dayNumber(whole, +month, +day) === undefined) return undefined;
  return `${String(whole).padStart(4, '0')}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
}

function readDay(text: string, { order, locale = 'en' }: DateStyle): string | undefined {
  if (/[^\p{L}\p{M}\d\s,./'’-]/u.test(text)) return undefined;
  const { months, others } = namesOf(locale);
  const words = /^[\d ./-]*$/.test(text) ? [] : wordsOf(text);
  // A weekday comes first, and may be cut as short as a month is: "mar" in Spanish.
  const at = words.findLastIndex((word) => months.has(word));
  if (words.some((word, index) => index !== at && !others.has(word))) return undefined;
  const [a = '', b = '', c, ...more] = text.match(/\d+/g) ?? [];
  if (at >= 0) {
    const month = months.get(words[at]!)!;
    return c ? undefined : a.length === 4 ? toDay(a, month, b) : a ? toDay(b, month, a) : undefined;
  }
  const mark = /\d([./-]) ?\d+\1 ?\d|\d ?[年년]/.exec(text);
  if (!c || more.length || !mark) return undefined;
  if (a.length === 4) return toDay(a, b, c);
  // 1.2.10 is more likely a version, and 3-1-10 a score.
  if (c.length < 4 && mark[1] !== '/' && (a.length < 2 || b.length < 2)) return undefined;
  if (order === 'ymd') return toDay(a, b, c);
  return order && (order === 'dmy' ? toDay(c, b, a) : toDay(c, a, b));
}

function clean(text: string): string {
  if (/^[ -~]*$/.test(text)) return text.trim();
  // Arabic has its own comma and halves of the day, and marks of direction around the numbers.
  return asciiDigits(text)
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace('،', ',')
    .trim()
    .replace(/(:\d\d) ?([صم])$/, (_, clock: string, half: string) => clock + (half === 'م' ? 'pm' : 'am'));
}

const CLOCK = /^(\d\d?)((?::\d\d){0,2}(?:[.,]\d+)?) ?(?:([ap])\.?m\.?)?$/i;

/** A time of day, on either clock, as ISO. */
export function readWrittenTime(text: string): string | undefined {
  const [, hour, rest, half] = CLOCK.exec(clean(text)) ?? [];
  if (!hour || (half ? +hour < 1 || +hour > 12 : !rest)) return undefined;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hour;
  const time = `${String(hours).padStart(2, '0')}${rest || ':00'}`;
  return parseTime(time) === undefined ? undefined : time;
}

const WITH_TIME =
  /^(.+?)(?:T|,? (?:at )?)(\d\d?:[\d:.,]+(?: ?[ap]\.?m\.?)?) ?(?:(Z|UTC|GMT)|(?:UTC|GMT)?([+-]\d\d(?::?\d\d)?)(?: \(.*\))?)?$/i;

/** A date, with or without a time and an offset, as ISO. */
export function readWrittenDate(text: string, style: DateStyle): string | undefined {
  if (text.length > 100) return undefined;
  const whole = clean(text);
  const [, date = whole, clock, utc, offset = ''] = WITH_TIME.exec(whole) ?? [];
  const day = readDay(date, style);
  if (!clock) return day;
  const time = readWrittenTime(clock);
  return day && time && `${day}T${time}${utc ? 'Z' : offset}`;
}
