import { createFormatter, type FormatContext } from '../../backends/describe/format.js';
import { isComposite, labelIn } from '../../backends/describe/label.js';
import type { FieldPlan } from './fields.js';
import { keyIn } from './values.js';

/** A read-only field's value for people. A nested row is shown by its name. */
export function displayValue(plan: FieldPlan, context: FormatContext): string {
  const format = createFormatter(plan.target, context);
  function show(held: unknown): string {
    if (!isComposite(held) || labelIn(held) !== undefined) return format(held);
    const key = keyIn(plan, held);
    return typeof key === 'object' || key === undefined
      ? JSON.stringify(held, (_, value) => (typeof value === 'bigint' ? String(value) : value))
      : format(key);
  }
  return [plan.held].flat().map(show).join(', ');
}
