import type { ScalarType } from '../../base/values/value-types.js';
import { isBlank, readCell, standsForMissing } from './cells.js';
import type { Field, ScalarField, Written } from './types.js';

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
