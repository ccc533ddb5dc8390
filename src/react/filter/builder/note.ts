import type { FilterRule } from '../../../core/filter/builder/nodes.js';
import { pathLabel } from '../../../core/spec/schema/labels.js';
import { isToMany } from '../../../core/spec/schema/path.js';
import type { FilterBuilderMessages } from './messages.js';

/** What the controls alone do not say: why the rule is not applied, or what it means. */
export function noteOn(
  { problem, target, negated, operator, values, other }: FilterRule,
  messages: FilterBuilderMessages,
): string | undefined {
  if (problem?.reason === 'invalid') return messages.errorText?.(problem) ?? problem.message;
  if (problem?.isProposed) return messages.notAccepted;
  if (problem || !target)
    return problem?.reason === 'value' && !other ? messages.needsValue : messages.needsField;
  if (operator === 'in' && values.length === 0) return messages.emptyList;
  const lastMany = target.steps.slice(0, -1).findLastIndex((step) => isToMany(step.field));
  return negated && lastMany >= 0
    ? messages.noneRelated(pathLabel(target.steps.slice(0, lastMany + 1)))
    : undefined;
}
