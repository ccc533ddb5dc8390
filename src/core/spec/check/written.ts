import { parseInstant, formatDate, wallDay, wallTime } from '../../base/values/iso.js';
import { isNumeric, valueTypes } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import { lookups, type Lookup } from '../format/lookups.js';
import { readCell, standsForMissing } from '../schema/cells.js';
import type { Target } from '../schema/path.js';

/** How a target's cells are written, where its rules must read them first. */
const writtenAt = ({ scalar, parts, type }: Target): Target['scalar']['written'] =>
  parts.length || type === 'text' ? undefined : scalar.written;

/** Whether a value is what the column's cells hold in place of null, such as `NA`. */
export const meansNull = (value: unknown, target: Target): boolean =>
  writtenAt(target) !== undefined && standsForMissing(value);

function plainValue(value: unknown, target: Target): unknown {
  if (typeof value !== 'string') return value;
  const { type } = target;
  const midnight = type === 'date' ? parseInstant(value, UTC) : undefined;
  if (midnight && wallTime(midnight, UTC) === 0) return formatDate(wallDay(midnight, UTC));
  const read = readCell(value, type, writtenAt(target)!) ?? value;
  // As a number, 1.200 cannot be taken for twelve hundred when it is read again.
  return isNumeric(type) ? (valueTypes.decimal.read(read, UTC) ?? value) : read;
}

/** A rule's argument in the one spelling, where it may be written as the column's cells are. */
export function plainArgument(argument: unknown, lookup: Lookup, target: Target): unknown {
  const shape = lookups[lookup];
  if (!writtenAt(target) || (shape !== 'value' && shape !== 'list' && shape !== 'pair')) return argument;
  if (!Array.isArray(argument)) return plainValue(argument, target);
  return argument.map((value) =>
    shape === 'list' && meansNull(value, target) ? null : plainValue(value, target),
  );
}
