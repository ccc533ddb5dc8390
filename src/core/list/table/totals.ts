import { createFormatter, type FormatContext } from '../../backends/describe/format.js';
import { resultField } from '../../spec/check/aggregate.js';
import { rootOf, resolvePath, targetOf } from '../../spec/schema/path.js';
import type { Schema } from '../../spec/schema/types.js';
import type { TallyAsk, TallyGroup } from '../../spec/tally/types.js';

export type Total = NonNullable<TallyAsk['totals']>[number];

/** An average has endless digits. Two places, or three that count, are enough at a glance. */
const rounded = (average: number): number =>
  Number(Math.abs(average) < 1 ? average.toPrecision(3) : average.toFixed(2));

/** A column's total, as its cells are shown. Null is empty text. */
export function totalText(
  [name, path]: Total,
  value: TallyGroup['totals'][number],
  schema: Schema,
  context: FormatContext,
): string {
  const of = resolvePath(rootOf(schema), path);
  const field = resultField({ name, of });
  // The total is a plain value, and is not written as the cells are. It has only their unit.
  const { prefix, suffix } = field.written ?? {};
  const plain = { ...field, written: field.written && { prefix, suffix } };
  const shown = name === 'avg' && value !== null && !field.format ? rounded(Number(value)) : value;
  const isOwnValue = (name === 'min' || name === 'max') && !field.written && !of.parts.length;
  return createFormatter(
    isOwnValue ? of : targetOf([{ name: of.steps.at(-1)!.name, field: plain }]),
    context,
  )(shown);
}
