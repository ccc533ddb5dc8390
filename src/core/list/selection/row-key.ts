import { quote } from '../../base/text/quote.js';
import type { RowKey } from '../table/selection.js';

/** Undefined where the row holds nothing that tells it from others. A number past 2^53 may be its neighbour's. */
export function keyIn(row: object, idField: string): RowKey | undefined {
  const value = (row as Record<string, unknown>)[idField];
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'string') return value === '' ? undefined : value;
  return Number.isSafeInteger(value) ? (value as number) : undefined;
}

/** The rows' keys. It throws unless each row has one of its own, since a row's place would come to mean another row. */
export function keysIn(rows: readonly object[], idField: string): RowKey[] {
  const advice = 'Set idField to the field that holds the primary key.';
  const seen = new Set<string>();
  return rows.map((row) => {
    const key = keyIn(row, idField);
    if (key === undefined) {
      const value = (row as Record<string, unknown>)[idField];
      const found = value == null ? `no ${quote(idField)}` : `${quote(value)} as its ${quote(idField)}`;
      throw new TypeError(`A row has ${found}, where text or a whole number is needed. ${advice}`);
    }
    if (seen.has(String(key)))
      throw new TypeError(`Two rows have the ${quote(idField)} ${quote(key)}. ${advice}`);
    seen.add(String(key));
    return key;
  });
}
