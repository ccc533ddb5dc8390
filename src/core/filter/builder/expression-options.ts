import { totalFault, type Measure } from '../../spec/check/aggregate.js';
import type { AggregateName } from '../../spec/format/types.js';
import { keyName, targetOf, withPart, type Step, type Target } from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
import { counterpart, operandsIn } from './expressions.js';
import type { FilterRule } from './nodes.js';

/** The fields that a rule's own can be compared with. */
export const counterpartsOf = ({ scope, target }: FilterRule): Target[] =>
  operandsIn(scope.relation.fields).flatMap((steps) => counterpart(target!, steps) ?? []);

/** Keys are numbers too, but their total means nothing. */
function isKey(from: RelationField, steps: readonly Step[]): boolean {
  const { name, field } = steps.at(-1)!;
  const holder = (steps.at(-2)?.field ?? from) as RelationField;
  // The one field of an array's items is its key too.
  return field.type === 'relation' || (name === keyName(holder) && name !== 'value');
}

/** The count of the to-many relation at `steps`, or each of its totals of one kind. */
export function measuresOf(steps: readonly Step[], name: AggregateName): Measure[] {
  const target = targetOf(steps);
  if (name === 'count') return [{ name, target, of: undefined }];
  const relation = target.field as RelationField;
  return operandsIn(relation.fields).flatMap((path) => {
    const whole = targetOf(path);
    // As in a plain rule, people mean whole days.
    const of = whole.type === 'datetime' ? withPart(whole, 'date') : whole;
    return isKey(relation, path) || totalFault(name, of) ? [] : { name, target, of };
  });
}
