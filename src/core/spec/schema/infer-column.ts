import { quote } from '../../base/text/quote.js';
import { marksOf } from '../../base/values/typed-number.js';
import { valueTypes, type ScalarType } from '../../base/values/value-types.js';
import {
  FIRST_SHORT_YEAR,
  orderOf,
  readWrittenDate,
  readWrittenTime,
  type DateOrder,
} from '../../base/values/written-date.js';
import { readWrittenNumber, type Unit } from '../../base/values/written-number.js';
import { UTC } from '../../base/values/zone.js';
import { isBlank, readCell, standsForMissing, withoutLedgerDashes } from './cells.js';
import type { ColumnNote } from './column-note.js';
import { markUseOf, type MarkUse } from './decimal-marks.js';
import { distinctOf } from './distinct.js';
import { misfitsOf, mixedWays, spoiltBy, unknownMonths, type Fit } from './misfits.js';
import { plainExamples } from './plain-examples.js';
import type { ScalarField, Written } from './types.js';

export interface ColumnContext {
  name: string;
  locale: string;
  /** The column's cells with each row counted once, for where their number matters. It may be slow. */
  onePerRow(): readonly unknown[];
  note(note: ColumnNote): void;
  /** Hears how a column of numbers uses points and commas, to compare it with the others. */
  onMarks(use: MarkUse): void;
}

type Typed = Pick<ScalarField, 'type' | 'written'>;

export interface Column extends Typed {
  hasGaps: boolean;
  /** The different cells of a column of text. */
  texts?: readonly unknown[];
}

/** One way to read a column. */
interface Reading extends Fit {
  kind?: 'number' | 'date';
  /** Called with cells that all fit. */
  settle(cells: readonly unknown[]): Typed;
}

interface Nearest {
  reading: Reading;
  misfits: unknown[];
}

// A larger map costs more than reading its cells again.
const MOST_REMEMBERED = 20_000;

/** A reading goes over its cells to try them, and again to settle its type. */
function remembering<Value>(read: (cell: unknown) => Value): (cell: unknown) => Value {
  const known = new Map<unknown, Value>();
  return (cell) => {
    if (known.size >= MOST_REMEMBERED) return read(cell);
    const value = known.get(cell) ?? read(cell);
    known.set(cell, value);
    return value;
  };
}

const isText = (cell: unknown): cell is string => typeof cell === 'string';

const isNumber = (cell: unknown): boolean => typeof cell === 'bigint' || Number.isFinite(cell);

function isSent(type: ScalarType): (cell: unknown) => boolean {
  const { read } = valueTypes[type];
  return (cell) => read(cell, UTC) !== undefined;
}

const CODE_WORDS =
  'zip|zipcode|postal|postcode|plz|phone|telephone|tel|mobile|fax|version|(?<!of )code|isbn|issn|ssn|sku|ean|upc|fips|iban|pin|ip';

const CODE_NAME = new RegExp(`(?:^| )(?:${CODE_WORDS})(?: (?:number|no|nr|address))? ?\\d*$`);

function namesACode(name: string): boolean {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[^\p{L}\d]+/gu, ' ');
  return CODE_NAME.test(words.trim().toLowerCase());
}

/** "02134" and "+4930123456" would lose something as numbers. */
const looksLikeCode = (cell: unknown): boolean => isText(cell) && /^\s*(?:-?0\d|\+\d{7,}\s*$)/.test(cell);

const looksLikeAddress = (cell: unknown): boolean =>
  isText(cell) && /^(?:(?:1\d\d|2[0-4]\d|25[0-5])(?:\.|$)){4}$/.test(cell);

const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;

const MOST_TRIED_FOR_UNIT = 1000;

/** The first cell with a currency or a percent sign, and that sign. */
function firstUnit(cells: readonly unknown[], decimal: '.' | ','): { withUnit?: string; unit: Unit } {
  let tried = 0;
  for (const cell of cells) {
    if (!isText(cell) || !/[^\d\s.,e+()'’−-]/i.test(cell)) continue;
    const unit = readWrittenNumber(withoutLedgerDashes(cell, decimal), decimal)?.unit;
    if (unit?.prefix ?? unit?.suffix) return { withUnit: cell, unit };
    if (++tried === MOST_TRIED_FOR_UNIT) break;
  }
  return { unit: {} };
}

function numbers(cells: readonly unknown[], decimal: '.' | ',', { onMarks }: ColumnContext): Reading {
  const { withUnit, unit } = firstUnit(cells, decimal);
  const written: Written = { ...(decimal === ',' && { decimal }), ...unit };
  const isPercent = (unit.prefix ?? unit.suffix)?.trim() === '%';
  const isPlain = (cell: unknown): boolean =>
    isNumber(cell) || (decimal === '.' && PLAIN_NUMBER.test(cell as string));
  const readDigits = remembering((cell) => readCell(cell as string, 'decimal', written));
  const digitsOf = (cell: unknown): unknown => (isPlain(cell) ? cell : readDigits(cell));
  return {
    kind: 'number',
    noun: withUnit === undefined ? 'a number' : `a number like ${quote(withUnit)}`,
    fits(cell) {
      const digits = isText(cell) || isNumber(cell) ? digitsOf(cell) : undefined;
      // Beside 50%, a bare 0.5 could be either half or half a percent.
      return digits !== undefined && (!isPercent || /[%％٪]/.test(String(cell)) || Number(digits) === 0);
    },
    settle(all) {
      const use = markUseOf(all.filter(isText), written);
      if (use) onMarks(use);
      const isWhole = all.every(
        (cell) => isSent('integer')(digitsOf(cell)) && !/\./.test(String(digitsOf(cell))),
      );
      const type = isWhole ? 'integer' : all.some(isText) ? 'decimal' : 'float';
      return all.every(isPlain) ? { type } : { type, written };
    },
  };
}

function dates(order: DateOrder, { locale, note }: ColumnContext): Reading {
  const readAs = (cell: unknown, style: Written): string | undefined =>
    isText(cell) ? readWrittenDate(cell, style) : undefined;
  const read = remembering((cell) => readAs(cell, { order, locale }));
  const isIso = isSent('datetime');
  return {
    kind: 'date',
    noun: 'a date',
    fits: (cell) => isIso(cell) || read(cell) !== undefined,
    settle(cells) {
      const odd = cells.filter((cell) => !isIso(cell));
      const isDay = (cell: unknown): boolean =>
        cell instanceof Date ? +cell % 86_400_000 === 0 : isSent('date')(cell) || read(cell)?.length === 10;
      const type = cells.every(isDay) ? 'date' : 'datetime';
      // With `written`, a rule on the day of a datetime also fits a column of `Date`s that turned out to be days.
      if (!odd.length) return type === 'date' && !cells.every(isText) ? { type, written: {} } : { type };

      const needsOrder = odd.some((cell) => readAs(cell, { locale }) === undefined);
      const other = { order: order === 'dmy' ? 'mdy' : 'dmy', locale } as const;
      const unclear =
        needsOrder &&
        odd.every((cell) => readAs(cell, other)) &&
        odd.find((cell) => readAs(cell, other) !== read(cell));
      if (unclear) {
        note({
          code: 'column_day_or_month',
          cell: String(unclear),
          readAs: read(unclear)!,
          text:
            `could have its day or its month first. ${quote(unclear)} is read as ${read(unclear)}. ` +
            `If that is wrong, give inferSchema the file's locale, or set the field's written.order to "${other.order}".`,
        });
      }
      const short = odd.find((cell) => !/\p{Nd}{4}/u.test(cell as string));
      if (short) {
        note({
          code: 'column_short_years',
          cell: String(short),
          readAs: read(short)!,
          text:
            `has years of two digits, which are read as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}: ` +
            `${quote(short)} is ${read(short)}. If that is wrong, save the file with whole years.`,
        });
      }
      const isEnglish =
        locale === 'en' ||
        odd.every((cell) => !/\p{L}/u.test(cell as string) || readAs(cell, { order }) === read(cell));
      return { type, written: { ...(needsOrder && { order }), ...(!isEnglish && { locale }) } };
    },
  };
}

function simple(
  type: 'boolean' | 'time',
  noun: string,
  isPlain: Reading['fits'],
  read: (text: string) => unknown,
): Reading {
  return {
    noun,
    fits: (cell) => isPlain(cell) || (isText(cell) && read(cell) !== undefined),
    settle: (cells) => (cells.every(isPlain) ? { type } : { type, written: {} }),
  };
}

/** In the order of preference, so the locale decides only between readings that fit equally well. */
function readingsOf(cells: readonly unknown[], context: ColumnContext): Reading[] {
  const isCode = cells.some(isText) && namesACode(context.name);
  // Digits alone need no mark, and are read quickest as a server would send them.
  const hasMarks = cells.some((cell) => isText(cell) && /[.,]/.test(cell));
  const marks =
    hasMarks && marksOf(context.locale).decimal === ',' ? ([',', '.'] as const) : (['.', ','] as const);
  const orders = new Set<DateOrder>([orderOf(context.locale), 'mdy', 'dmy', 'ymd']);
  const days = [...orders].map((order) => dates(order, context));
  return [
    simple(
      'boolean',
      'true or false',
      (cell) => typeof cell === 'boolean',
      (text) => readCell(text, 'boolean', {}),
    ),
    ...(isCode || cells.some(looksLikeCode) || cells.every(looksLikeAddress)
      ? []
      : marks.map((mark) => numbers(cells, mark, context))),
    ...(isCode ? [{ ...days[0]!, kind: undefined, fits: isSent('datetime') }] : days),
    simple('time', 'a time of day', (cell) => isText(cell) && isSent('time')(cell), readWrittenTime),
  ];
}

/** Why a column that seems meant as numbers or dates is text. */
function whyText(
  cells: readonly unknown[],
  readings: readonly Reading[],
  nearest: Nearest | undefined,
): ColumnNote | undefined {
  const days = readings.filter(({ kind }) => kind === 'date');
  const amounts = readings.filter(({ kind }) => kind === 'number');
  return (
    (days[0] && unknownMonths(cells, days[0])) ??
    (nearest && spoiltBy(nearest.misfits, nearest.reading)) ??
    mixedWays(cells, days) ??
    mixedWays(cells, amounts)
  );
}

/** The column as read by a reading that all its `cells` fit. `distinct` also holds what stands for a missing one. */
function settled(reading: Reading, cells: readonly unknown[], distinct: readonly unknown[]): Column {
  const { type, written } = reading.settle(cells);
  const hasGaps = cells.length < distinct.length;
  // An empty string is null in any field but text. Among whole numbers, stored rules may ask for it as text.
  const hasWords = hasGaps && distinct.some((cell) => cell !== '' && standsForMissing(cell));
  const isWritten = hasWords || (hasGaps && type === 'integer' && cells.some(isText));
  return { type, written: written ?? (isWritten ? {} : undefined), hasGaps };
}

/** Most columns that are not text need only one pass over their cells. */
function inferPlain(values: readonly unknown[], context: ColumnContext): Column | undefined {
  const examples = plainExamples(values) ?? [];
  const cells = examples.filter((cell) => !standsForMissing(cell));
  const reading = cells.length ? readingsOf(cells, context).find(({ fits }) => cells.every(fits)) : undefined;
  return reading && settled(reading, cells, examples);
}

/** The one type that every cell fits, and how they are written. Undefined where they fit none, not even text. */
export function inferColumn(values: readonly unknown[], context: ColumnContext): Column | undefined {
  const plain = inferPlain(values, context);
  if (plain) return plain;
  const distinct = distinctOf(values);
  const cells = distinct.filter((cell) => !standsForMissing(cell));
  const readings = cells.length ? readingsOf(cells, context) : [];
  let nearest: Nearest | undefined;
  for (const reading of readings) {
    const misfits = misfitsOf(cells, context.onePerRow, reading);
    if (misfits?.length === 0) return settled(reading, cells, distinct);
    if (misfits && misfits.length < (nearest?.misfits.length ?? Infinity)) nearest = { reading, misfits };
  }
  if (!distinct.every(isSent('text'))) return undefined;
  const reason = whyText(cells, readings, nearest);
  if (reason) context.note(reason);
  const hasGaps = cells.length < distinct.length && distinct.some(isBlank);
  return { type: 'text', written: hasGaps ? {} : undefined, hasGaps, texts: distinct };
}
