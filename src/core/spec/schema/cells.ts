import { isNumeric, type ScalarType } from '../../base/values/value-types.js';
import { readWrittenDate, readWrittenTime } from '../../base/values/written-date.js';
import { readWrittenNumber } from '../../base/values/written-number.js';
import type { Field, ScalarField, Written } from './types.js';

export const isBlank = (cell: unknown): boolean => typeof cell === 'string' && !cell.trim();

// What spreadsheets, R, pandas, databases and statistics offices write for a missing value.
const MISSING = /^(?:#?n\/?a|n\.a\.|<na>|nan|nat|null|none|nil|\\N|[-–—]{1,2}|\.{1,3}|\?)?$/i;

export const standsForMissing = (cell: unknown): boolean =>
  typeof cell === 'string' && MISSING.test(cell.trim());

/** Ledgers write zero as `$ -`, whole amounts as `12,-`, and a minus after the cents. */
export function withoutLedgerDashes(text: string, decimal: string): string {
  if (!text.includes('-')) return text;
  return text
    .trim()
    .replace(/^(\p{Sc}) *-$|^-( +\p{Sc})$/u, (_, prefix = '', suffix = '') => `${prefix}0${suffix}`)
    .replace(/(?<=\d)([.,])--?(?!\d)/, (dash, mark) => (mark === decimal ? '' : dash))
    .replace(/^([^-]*\d[.,]\d+)-$/, '-$1');
}

/** A cell's text as a server would send its value, or undefined where it is not written that way. */
export function readCell(text: string, type: ScalarType, written: Written): string | boolean | undefined {
  if (isNumeric(type)) {
    const read = readWrittenNumber(withoutLedgerDashes(text, written.decimal ?? '.'), written.decimal ?? '.');
    const unit = (read?.unit.prefix ?? read?.unit.suffix)?.trim();
    // Euros are not dollars.
    return !unit || unit === (written.prefix ?? written.suffix)?.trim() ? read?.digits : undefined;
  }
  if (type === 'boolean') return /^(?:true|false)$/i.test(text.trim()) ? /t/i.test(text) : undefined;
  if (type === 'time') return readWrittenTime(text);
  const moment = type === 'text' ? text : readWrittenDate(text, written);
  return type === 'date' && moment?.includes('T') ? undefined : moment;
}

// Each keystroke in a filter reads every cell again.
const MOST_REMEMBERED = 250_000;

const readers = new WeakMap<ScalarField, (cell: unknown) => unknown>();

function createReader(type: ScalarType, written: Written): (cell: unknown) => unknown {
  if (type === 'text') return (cell) => (isBlank(cell) ? null : cell);
  const remembered = new Map<string, unknown>();
  return (cell) => {
    if (typeof cell !== 'string') return cell;
    const known = remembered.get(cell);
    if (known !== undefined) return known;
    // A cell that does not fit is passed on, for an error to name.
    const value = standsForMissing(cell) ? null : (readCell(cell, type, written) ?? cell);
    if (remembered.size < MOST_REMEMBERED) remembered.set(cell, value);
    return value;
  };
}

/** Turns a field's cells into values as a server would send them. Undefined where they already are. */
export function cellReader(field: Field): ((cell: unknown) => unknown) | undefined {
  if (!('written' in field) || !field.written) return undefined;
  const scalar = field as ScalarField;
  if (!readers.has(scalar)) readers.set(scalar, createReader(scalar.type, field.written));
  return readers.get(scalar);
}
