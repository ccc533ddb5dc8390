import { isNumeric, type ScalarType } from '../../base/values/value-types.js';
import { readWrittenDate, readWrittenTime } from '../../base/values/written-date.js';
import { readWrittenNumber } from '../../base/values/written-number.js';
import type { Written } from './types.js';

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
