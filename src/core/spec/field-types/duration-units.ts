import { writeNumber } from '../../base/values/typed-number.js';
import { DAY, HOUR, MINUTE, SECOND, type Micros } from './timedelta.js';

/** `Intl`'s name for each unit, its length, and its other names in every locale. Months and years have no fixed length. */
const UNITS = {
  week: [604_800_000_000n, 'w wk wks weeks'],
  day: [DAY, 'd days'],
  hour: [HOUR, 'h hr hrs hours'],
  minute: [MINUTE, 'min m mins minutes'],
  second: [SECOND, 's sec secs seconds'],
  millisecond: [1000n, 'ms milliseconds'],
  microsecond: [1n, 'us μs microseconds'],
} as const;

type Unit = keyof typeof UNITS;

const commonNames = (unit: Unit): string[] => [...UNITS[unit][1].split(' '), unit];

const spell = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s.,\p{Cf}]/gu, '');

function localNames(unit: Unit, locale: string): string[] {
  return (['long', 'short', 'narrow'] as const).flatMap((unitDisplay) => {
    const format = new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay });
    // One number for each plural form.
    return [1, 2, 5, 11, 1.5].flatMap((amount) =>
      format.formatToParts(amount).flatMap(({ type, value }) => (type === 'unit' ? spell(value) : [])),
    );
  });
}

const unitsByLocale = new Map<string, Map<string, Micros | undefined>>();

/** The length of the unit with this name. A name that two units share has none: in Turkish, "s" is also an hour. */
export function unitNamed(name: string, locale: string): Micros | undefined {
  if (!unitsByLocale.has(locale)) {
    const units = new Map<string, Micros | undefined>();
    for (const unit of Object.keys(UNITS) as Unit[]) {
      for (const each of new Set([...commonNames(unit), ...localNames(unit, locale)]))
        units.set(each, units.has(each) ? undefined : UNITS[unit][0]);
    }
    unitsByLocale.set(locale, units);
  }
  return unitsByLocale.get(locale)!.get(spell(name));
}

/** The days, hours, minutes and seconds that are not zero. The first carries the sign of the whole. */
function split(length: Micros): [amount: number, unit: Unit][] {
  const size = length < 0n ? -length : length;
  const all: [number, Unit][] = [
    [Number(size / DAY), 'day'],
    [Number((size % DAY) / HOUR), 'hour'],
    [Number((size % HOUR) / MINUTE), 'minute'],
    [Number(size % MINUTE) / 1e6, 'second'],
  ];
  const parts = size ? all.filter(([amount]) => amount) : all.slice(-1);
  return parts.map(([amount, unit], i) => [length < 0n && i === 0 ? -amount : amount, unit]);
}

const formats = new Map<string, Intl.NumberFormat>();

function formatOf(unit: Unit, locale: string): Intl.NumberFormat {
  const key = `${locale} ${unit}`;
  if (!formats.has(key))
    formats.set(key, new Intl.NumberFormat(locale, { style: 'unit', unit, maximumFractionDigits: 6 }));
  return formats.get(key)!;
}

/** In the locale's words, with nothing rounded: `1 hr 30 min`. */
export function showDuration(length: Micros, locale: string): string {
  return split(length)
    .map(([amount, unit]) => formatOf(unit, locale).format(amount))
    .join(' ');
}

/** With the locale's names for the units, and a number before each: `1 Std. 30 Min.` */
export function typeLocalDuration(length: Micros, locale: string): string {
  return split(length)
    .map(([amount, unit]) => {
      // In Arabic, two days are one word with no number, so the name is then that for many.
      const [own, many] = [Math.abs(amount), 100].map((count) => formatOf(unit, locale).formatToParts(count));
      const parts = own!.some(({ type }) => type === 'integer') ? own! : many!;
      const name = parts.findLast(({ type }) => type === 'unit')?.value;
      return `${writeNumber(amount, locale)} ${name}`;
    })
    .join(' ');
}

/** As a person could type it in any locale: `1h 30min`. */
export function typeDuration(length: Micros, locale: string): string {
  return split(length)
    .map(
      ([amount, unit]) =>
        writeNumber(amount, locale) + commonNames(unit).find((name) => unitNamed(name, locale)),
    )
    .join(' ');
}
