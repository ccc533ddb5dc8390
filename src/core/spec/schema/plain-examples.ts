import { DAY_SECONDS } from '../../base/values/calendar.js';
import { parseDate, parseInstant } from '../../base/values/iso.js';
import { UTC } from '../../base/values/zone.js';
import { standsForMissing } from './cells.js';

const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;

function endOfDigits(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= NINE) at++;
  return at;
}

/** For text such as `-12` or `0.5`. On short text, a loop is quicker than a regular expression. */
function formOfNumber(text: string): string | undefined {
  if (!text || text.length > 40) return undefined;
  const first = text.charCodeAt(0) === MINUS ? 1 : 0;
  const point = endOfDigits(text, first);
  if (point === first) return undefined;
  const startsWithZero = text.charCodeAt(first) === ZERO;
  // A leading zero makes a column a code.
  if (startsWithZero && point > first + 1) return undefined;
  if (point === text.length) return startsWithZero ? 'zero' : 'digits';
  const places = text.length - point - 1;
  if (text.charCodeAt(point) !== POINT || !places || endOfDigits(text, point + 1) < text.length)
    return undefined;
  const couldGroup = places === 3 && point - first <= 3 && !startsWithZero;
  if (!couldGroup) return 'decimal point';
  return text.endsWith('0') ? 'padded, with a point that could group' : 'a point that could group';
}

function formOfDate(text: string): string | undefined {
  if (text.length > 10) return parseInstant(text, UTC) && 'ISO datetime';
  return text && parseDate(text) !== undefined ? 'ISO day' : undefined;
}

/** Cells of one form fit the same readings, and say the same about their column. */
function formOf(cell: unknown): string | undefined {
  if (typeof cell === 'string')
    return formOfNumber(cell) ?? formOfDate(cell) ?? (standsForMissing(cell) ? cell : undefined);
  if (typeof cell === 'boolean') return 'boolean';
  if (typeof cell === 'bigint' || Number.isSafeInteger(cell)) return 'whole number';
  if (Number.isFinite(cell)) return Number.isInteger(cell) ? undefined : 'fraction';
  if (cell instanceof Date) return +cell % (DAY_SECONDS * 1000) === 0 ? 'Date at midnight' : 'Date';
  return undefined;
}

/**
 * The first cell of each form, where every cell is missing, or is a boolean, a number or a date as programs write them.
 * A reading fits these few just where it fits the whole column, and gives the same type and notes.
 */
export function plainExamples(cells: readonly unknown[]): unknown[] | undefined {
  const examples = new Map<string, unknown>();
  let last: string | undefined;
  for (let at = 0; at < cells.length; at++) {
    const form = formOf(cells[at]);
    if (form === undefined) return undefined;
    if (form !== last && !examples.has(form)) examples.set(form, cells[at]);
    last = form;
  }
  return [...examples.values()];
}
