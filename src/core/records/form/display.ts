import { createFormatter, type FormatContext } from '../../backends/describe/format.js';
import { firstOf } from '../suggest/suggestion.js';
import type { FieldPlan } from './fields.js';
import { keyIn } from './values.js';

const nameOf = firstOf(['text', 'label', 'name', 'title']);

/** A read-only field's value for people. A nested row is shown by its name. */
export function displayValue(plan: FieldPlan, context: FormatContext): string {
  const format = createFormatter(plan.target, context);
  function show(held: unknown): string {
    if (typeof held !== 'object' || held === null || held instanceof Date) return format(held);
    const named = nameOf(held) ?? keyIn(plan, held);
    return typeof named === 'object' || named === undefined
      ? JSON.stringify(held, (_, value) => (typeof value === 'bigint' ? String(value) : value))
      : format(named);
  }
  return [plan.held].flat().map(show).join(', ');
}
