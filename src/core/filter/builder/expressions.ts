import { shapeOfOperator } from '../../backends/describe/operators.js';
import { hasPart } from '../../base/values/date-parts.js';
import { resultField, type Measure } from '../../spec/check/aggregate.js';
import { comparisonFault, operandFault } from '../../spec/check/comparison.js';
import {
  findTarget,
  isToMany,
  pathOf,
  targetOf,
  withPart,
  type Step,
  type Target,
} from '../../spec/schema/path.js';
import type { RelationField, Schema } from '../../spec/schema/types.js';
import type { FilterRule, Scope } from './nodes.js';

/** What a rule counts or totals, or undefined where that is not in the schema. */
export function measureAt(
  scope: Scope,
  path: string,
  { name, of }: NonNullable<FilterRule['aggregate']>,
): Measure | undefined {
  const target = findTarget(scope.relation, path);
  if (!target || !isToMany(target.field)) return undefined;
  if (of === undefined) return { name, target, of };
  const totalled = findTarget(target.field as RelationField, of);
  return totalled && { name, target, of: totalled };
}

export const resultTarget = (measure: Measure): Target =>
  targetOf([{ name: measure.name, field: resultField(measure) }]);

/** The field at `steps`, read so that it can be compared with `target`. Undefined where no reading makes sense. */
export function counterpart(target: Target, steps: readonly Step[]): Target | undefined {
  const whole = targetOf(steps);
  // A key is a number too, but nobody means to compare it with a price.
  const isAlike = (target.field.type === 'relation') === (whole.field.type === 'relation');
  if (!isAlike || pathOf(steps) === pathOf(target.steps)) return undefined;
  const part = target.parts.at(-1) ?? (target.type === 'date' ? 'date' : undefined);
  const other = part && hasPart(whole.type, part) ? withPart(whole, part) : whole;
  return comparisonFault(target, other) ? undefined : other;
}

// Relations that refer to one another lead to more fields than anyone would look through.
const MOST_OPERANDS = 2000;

const operands = new WeakMap<Schema, (readonly Step[])[]>();

/** The fields that each row has one of, nearest first. A path may come back to a kind of row once. */
export function operandsIn(fields: Schema): (readonly Step[])[] {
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
