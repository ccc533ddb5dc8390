import { hasPart } from '../../base/values/date-parts.js';
import { resultField, type Measure } from '../../spec/check/aggregate.js';
import { comparisonFault } from '../../spec/check/comparison.js';
import {
  findTarget,
  isToMany,
  pathOf,
  targetOf,
  withPart,
  type Step,
  type Target,
} from '../../spec/schema/path.js';
import type { RelationField } from '../../spec/schema/types.js';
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
