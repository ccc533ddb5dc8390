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
import { readWrittenNumber } from '../../base/values/written-number.js';
import { UTC } from '../../base/values/zone.js';
import { isBlank, readCell, standsForMissing } from './cells.js';
import type { ScalarField, Written } from './types.js';

export interface ColumnContext {
  name: string;
  locale: string;
  note(message: string): void;
}

type Typed = Pick<ScalarField, 'type' | 'written'>;

/** One way to read a column. */
interface Reading {
  /** Ends the sentence "It is not …". */
  noun: string;
  fits(cell: unknown): boolean;
  /** Called with cells that all fit. */
  settle(cells: readonly unknown[]): Typed;
}

const isText = (cell: unknown): cell is string => typeof cell === 'string';

const isNumber = (cell: unknown): boolean => typeof cell === 'bigint' || Number.isFinite(cell);

const isSent = (type: ScalarType) => (cell: unknown) => valueTypes[type].read(cell, UTC) !== undefined;

const CODE_WORDS =
  'zip|zipcode|postal|postcode|plz|phone|telephone|tel|mobile|fax|version|(?<!of )code|isbn|issn|ssn|sku|ean|upc|fips|iban|pin|ip';

const CODE_NAME = new RegExp(`(?:^| )(?:${CODE_WORDS})(?: (?:number|no|nr|address))? ?\\d*$`);

function namesACode(name: string): boolean {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[^\p{L}\d]+/gu, ' ');
  return CODE_NAME.test(words.trim().toLowerCase());
}

/** "02134" and "+4930123456" would lose something as numbers. */
const looksLikeCode = (cell: unknown): boolean => isText(cell) && /^\s*(?:-?0\d|\+\d{7,}\s*$)/.test(cell);

const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?$/;

function numbers(cells: readonly unknown[], decimal: '.' | ','): Reading {
  const read = (cell: string): ReturnType<typeof readWrittenNumber> => readWrittenNumber(cell, decimal);
  const withUnit = cells.find(
    (cell): cell is string =>
      isText(cell) && /[^\d\s.,e+-]/i.test(cell) && Object.keys(read(cell)?.unit ?? {}).length > 0,
  );
  const unit = withUnit === undefined ? {} : read(withUnit)!.unit;
  const written: Written = { ...(decimal === ',' && { decimal }), ...unit };
  const isPercent = (unit.prefix ?? unit.suffix)?.trim() === '%';
  const isPlain = (cell: unknown): boolean =>
    isNumber(cell) || (decimal === '.' && PLAIN_NUMBER.test(cell as string));
  const digitsOf = (cell: unknown): unknown =>
    isPlain(cell) ? cell : readCell(cell as string, 'decimal', written);
  return {
    noun: withUnit === undefined ? 'a number' : `a number like ${quote(withUnit)}`,
    fits(cell) {
      const digits = isText(cell) || isNumber(cell) ? digitsOf(cell) : undefined;
      // Beside 50%, a bare 0.5 could be either half or half a percent.
      return digits !== undefined && (!isPercent || /[%％٪]/.test(String(cell)) || Number(digits) === 0);
    },
    settle(all) {
      const isWhole = all
        .map(digitsOf)
        .every((digits) => isSent('integer')(digits) && !/\./.test(String(digits)));
      const type = isWhole ? 'integer' : all.some(isText) ? 'decimal' : 'float';
      return all.every(isPlain) ? { type } : { type, written };
    },
  };
}

function dates(order: DateOrder, { locale, note }: ColumnContext): Reading {
  const read = (cell: unknown, style: Written = { order, locale }): string | undefined =>
    isText(cell) ? readWrittenDate(cell, style) : undefined;
  const isIso = isSent('datetime');
  return {
    noun: 'a date',
    fits: (cell) => isIso(cell) || read(cell) !== undefined,
    settle(cells) {
      const odd = cells.filter((cell) => !isIso(cell));
      const isDay = (cell: unknown): boolean =>
        cell instanceof Date ? +cell % 86_400_000 === 0 : isSent('date')(cell) || read(cell)?.length === 10;
      const type = cells.every(isDay) ? 'date' : 'datetime';
      // With `written`, a rule on the day of a datetime also fits a column of `Date`s that turned out to be days.
      if (!odd.length) return type === 'date' && !cells.every(isText) ? { type, written: {} } : { type };

      const ordered = odd.filter((cell) => read(cell, { locale }) === undefined);
      const other = { order: order === 'dmy' ? 'mdy' : 'dmy', locale } as const;
      const unclear =
        ordered.every((cell) => read(cell, other)) &&
        ordered.find((cell) => read(cell, other) !== read(cell));
      if (unclear) {
        note(
          `could have its day or its month first. ${quote(unclear)} is read as ${read(unclear)}. ` +
            `If that is wrong, give inferSchema the file's locale, or set the field's written.order to "${other.order}".`,
        );
      }
      const short = odd.find((cell) => !/\p{Nd}{4}/u.test(cell as string));
      if (short) {
        note(
          `has years of two digits, which are read as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}: ` +
            `${quote(short)} is ${read(short)}. If that is wrong, save the file with whole years.`,
        );
      }
      const isEnglish = odd.every((cell) => read(cell, { order }) === read(cell));
      return { type, written: { ...(ordered.length > 0 && { order }), ...(!isEnglish && { locale }) } };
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
    ...(isCode || cells.some(looksLikeCode) ? [] : marks.map((mark) => numbers(cells, mark))),
    ...(isCode ? [{ ...days[0]!, fits: isSent('datetime') }] : days),
    simple('time', 'a time of day', (cell) => isText(cell) && isSent('time')(cell), readWrittenTime),
  ];
}

// A type that this share of the different cells fit was probably meant.
const NEARLY_ALL = 0.8;

/** The cells that do not fit, or undefined once there are more than a few. */
function misfitsOf(cells: readonly unknown[], { fits }: Reading): unknown[] | undefined {
  const most = Math.floor(cells.length * (1 - NEARLY_ALL) + 1e-9);
  const misfits: unknown[] = [];
  for (const cell of cells) {
    if (!fits(cell)) misfits.push(cell);
    if (misfits.length > most) return undefined;
  }
  return misfits;
}

/** The one type that every cell fits, and how they are written. Undefined where they fit none, not even text. */
export function inferColumn(
  values: readonly unknown[],
  context: ColumnContext,
): (Typed & { hasGaps: boolean }) | undefined {
  const distinct = [...new Set(values)];
  const cells = distinct.filter((cell) => !standsForMissing(cell));
  let nearest: { reading: Reading; misfits: unknown[] } | undefined;
  for (const reading of cells.length ? readingsOf(cells, context) : []) {
    const misfits = misfitsOf(cells, reading);
    if (misfits?.length === 0) {
      const { type, written } = reading.settle(cells);
      const hasGaps = cells.length < distinct.length;
      // An empty string is null in any field but text. Among whole numbers, stored rules may ask for it as text.
      const hasWords = distinct.some((cell) => cell !== '' && standsForMissing(cell));
      const isWritten = hasWords || (hasGaps && type === 'integer' && cells.some(isText));
      return { type, written: written ?? (isWritten ? {} : undefined), hasGaps };
    }
    if (misfits && misfits.length < (nearest?.misfits.length ?? Infinity)) nearest = { reading, misfits };
  }
  if (!distinct.every(isSent('text'))) return undefined;
  if (nearest) {
    const { reading, misfits } = nearest;
    const examples = misfits.slice(0, 3).map(quote).join(', ');
    const which =
      misfits.length > 3
        ? `${examples} and ${misfits.length - 3} more are`
        : misfits[1] === undefined
          ? `${examples} is`
          : `${examples} are`;
    context.note(
      `is read as text, since ${which} not ${reading.noun}, as its other cells are. Mend or empty those cells to compare and sort it by value.`,
    );
  }
  const hasGaps = distinct.some(isBlank);
  return { type: 'text', written: hasGaps ? {} : undefined, hasGaps };
}
