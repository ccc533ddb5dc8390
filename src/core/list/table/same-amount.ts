import { valueTypes } from '../../base/values/value-types.js';
import { UTC } from '../../base/values/zone.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import { findTarget, rootOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import { heldAt } from './cell.js';

/** Reads a row's decimal by its value. Undefined for a path to anything else. */
export function amountReader(path: string, schema: Schema): ((row: object) => unknown) | undefined {
  const target = findTarget(rootOf(schema), path);
  if (target?.type !== 'decimal') return undefined;
  const names = target.steps.map(({ name }) => name);
  const read = cellReader(target.scalar) ?? ((cell: unknown) => cell);
  return (row) => {
    const [held, ...more] = heldAt(row, names);
    const value = held?.kind === 'value' && !more.length ? read(held.value) : null;
    return value == null ? undefined : valueTypes.decimal.read(value, UTC);
  };
}

/** A decimal shows the places that it came with. This gives the first row with a row's amount, so 9.9 and 9.90 can share a group. */
export function firstWithSameAmount<Row extends object>(
  rows: readonly Row[],
  path: string,
  schema: Schema,
): (row: Row) => Row {
  const amountOf = amountReader(path, schema);
  if (!amountOf) return (row) => row;
  const firsts = new Map(rows.toReversed().map((row) => [amountOf(row), row]));
  firsts.delete(undefined);
  return (row) => firsts.get(amountOf(row)) ?? row;
}
