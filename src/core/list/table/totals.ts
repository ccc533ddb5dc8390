import { createFormatter, type FormatContext } from '../../backends/describe/format.js';
import { decimalText, parseDecimal } from '../../base/values/decimal.js';
import { isNumeric } from '../../base/values/value-types.js';
import { resultField } from '../../spec/check/aggregate.js';
import { cellReader } from '../../spec/schema/cell-reader.js';
import { rootOf, resolvePath, targetOf, type Target } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import type { TallyAsk, TallyGroup } from '../../spec/tally/types.js';
import { heldAt } from './cell.js';

export type Total = NonNullable<TallyAsk['totals']>[number];

/** An average has endless digits. Two places, or three that count, are enough at a glance. */
const rounded = (average: number): number =>
  Number(Math.abs(average) < 1 ? average.toPrecision(3) : average.toFixed(2));

/** The most places that the cells show: `"47.80"` has two. */
function placesShown({ steps, scalar }: Target, rows: readonly object[]): number {
  const read = cellReader(scalar) ?? ((cell: unknown) => cell);
  const names = steps.map(({ name }) => name);
  const cells = rows
    .flatMap((row) => heldAt(row, names))
    .map((held) => (held.kind === 'value' ? read(held.value) : null));
  return Math.max(
    0,
    ...cells.map((cell) => (typeof cell === 'string' ? (/\.(\d+)$/.exec(cell)?.[1]!.length ?? 0) : 0)),
  );
}

function tidied(
  name: Total[0],
  value: number | string,
  of: Target,
  rows: readonly object[],
): number | string {
  if (name === 'avg') return rounded(Number(value));
  // Past 15 digits, a sum of floats holds only their rounding errors.
  if (of.type === 'float') return name === 'sum' ? Number(Number(value).toPrecision(15)) : value;
  const decimal = parseDecimal(String(value));
  const places = of.parts.length ? 0 : placesShown(of, rows);
  if (!decimal || !places) return value;
  const [whole, fraction = ''] = decimalText(decimal).split('.');
  return `${whole}.${fraction.padEnd(places, '0')}`;
}

/** A column's total, as the cells of `rows` are shown. Null is empty text. */
export function totalText(
  [name, path]: Total,
  value: TallyGroup['totals'][number],
  schema: Schema,
  context: FormatContext,
  rows: readonly object[],
): string {
  const of = resolvePath(rootOf(schema), path);
  const field = resultField({ name, of });
  // The total is a plain value, and is not written as the cells are. It has only their unit.
  const { prefix, suffix } = field.written ?? {};
  const plain = { ...field, written: field.written && { prefix, suffix } };
  const shown = value === null || field.format || !isNumeric(of.type) ? value : tidied(name, value, of, rows);
  const isOwnValue = (name === 'min' || name === 'max') && !field.written && !of.parts.length;
  return createFormatter(
    isOwnValue ? of : targetOf([{ name: of.steps.at(-1)!.name, field: plain }]),
    context,
  )(shown);
}
