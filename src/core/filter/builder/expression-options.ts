import { shapeOfOperator } from '../../backends/describe/operators.js';
import { totalFault, type Measure } from '../../spec/check/aggregate.js';
import { operandFault } from '../../spec/check/comparison.js';
import type { AggregateName } from '../../spec/format/types.js';
import { isToMany, keyName, targetOf, withPart, type Step, type Target } from '../../spec/schema/path.js';
import type { RelationField, Schema } from '../../spec/schema/types.js';
import { counterpart } from './expressions.js';
import type { FilterRule } from './nodes.js';

// Relations that refer to one another lead to more fields than anyone would look through.
const MOST_OPERANDS = 2000;

const operands = new WeakMap<Schema, (readonly Step[])[]>();

/** The fields that each row has one of, nearest first. A path may come back to a kind of row once. */
function operandsIn(fields: Schema): (readonly Step[])[] {
  const below = (schema: Schema, before: readonly Step[]): Step[][] =>
    Object.entries(schema).flatMap(([name, field]) =>
      isToMany(field) ? [] : [[...before, { name, field }]],
    );
  if (!operands.has(fields)) {
    const paths = below(fields, []);
    for (const steps of paths) {
      const met = [fields, ...steps.map((step) => (step.field as RelationField).fields)];
      const related = met.pop();
      if (related && paths.length < MOST_OPERANDS && met.filter((each) => each === related).length < 2)
        paths.push(...below(related, steps));
    }
    operands.set(fields, paths);
  }
  return operands.get(fields)!;
}

/** Whether a rule's value may be switched to another field. */
export function canCompare({ scope, target, aggregate, operator }: FilterRule): boolean {
  const takesOne = ['value', 'text'].includes(shapeOfOperator(operator));
  if (!scope.allowExpressions || !target || aggregate || !takesOne || operandFault(target)) return false;
  return operandsIn(scope.relation.fields).some((steps) => counterpart(target, steps));
}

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
